import { disarm } from './disarm';
import { element } from './elements';

/** Stands in for the page around a fragment. It comes first, so the document's own style wins. */
const BASE_STYLE = `
  html { font-family: system-ui, sans-serif; scrollbar-width: thin; }
  @media (width < 480px) { html { zoom: 0.75; } }`;

export interface Sandbox {
  readonly frame: HTMLIFrameElement;
  show(html: string): void;
}

/**
 * A frame in which HTML is drawn and nothing else happens. It has no `allow-scripts`; `allow-same-origin`
 * lets us hand it nodes, so that the HTML is not parsed a second time, perhaps into something else.
 */
export function createSandbox(title: string): Sandbox {
  const frame = element('iframe', 'sandbox');
  frame.title = title;
  frame.sandbox.value = 'allow-same-origin';
  frame.srcdoc = '<!DOCTYPE html>';
  let html: string | undefined;
  let loaded = false;

  function draw(): void {
    const { contentDocument, contentWindow } = frame;
    if (!loaded || html === undefined || !contentDocument || !contentWindow) return;
    const { scrollX, scrollY } = contentWindow;
    Document.prototype.replaceChildren.call(contentDocument);
    const root = disarm(html);
    root.prepend(element('style', '', BASE_STYLE));
    Document.prototype.append.call(contentDocument, root);
    contentWindow.scrollTo(scrollX, scrollY);
  }

  frame.addEventListener('load', () => {
    loaded = true;
    for (const type of ['click', 'auxclick', 'submit', 'dragstart', 'drop']) {
      frame.contentWindow?.addEventListener(type, (event) => event.preventDefault(), true);
    }
    draw();
  });

  return {
    frame,
    show(next) {
      if (next === html) return;
      html = next;
      draw();
    },
  };
}
