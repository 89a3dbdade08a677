import { element } from './elements';

// The frame's sandbox stops script, and the page's Content-Security-Policy stops requests. Neither stops
// a browser from connecting ahead of a request (`preconnect`, a frame's address, a hovered link), so
// every such address is taken out as well.

/** `set` and `animate` can give an SVG link its address back. */
const DROPPED_ELEMENTS = 'script, link, meta, base, set, animate';
const DROPPED_ATTRIBUTES = new Set(
  'srcdoc srcset ping action formaction poster background data autofocus'.split(' '),
);
const ADDRESS_ATTRIBUTES = new Set(['src', 'href', 'xlink:href']);
const LINKS = 'a, area';
const IMAGES = 'img, image, input';

/**
 * Parses `html` where it can do nothing, and returns its root with every way out removed.
 * Methods come from prototypes, because `<form><input name="remove">` shadows an element's own.
 */
function disarm(html: string): Element {
  const parsed = new DOMParser().parseFromString(html, 'text/html');
  const select = (selector: string): Element[] => [
    ...Document.prototype.querySelectorAll.call(parsed, selector),
  ];

  for (const node of select(DROPPED_ELEMENTS)) node.remove();
  for (const node of select('*')) {
    for (const name of Element.prototype.getAttributeNames.call(node)) {
      const address = ADDRESS_ATTRIBUTES.has(name) ? standInAddress(node, name) : undefined;
      if (address !== undefined) Element.prototype.setAttribute.call(node, name, address);
      else if (ADDRESS_ATTRIBUTES.has(name) || DROPPED_ATTRIBUTES.has(name) || name.startsWith('on')) {
        Element.prototype.removeAttribute.call(node, name);
      }
    }
  }
  return select('html')[0] ?? document.createElement('html');
}

/** Keeps a link looking like a link and an image like an image. */
function standInAddress(node: Element, name: string): string | undefined {
  const is = (selector: string): boolean => Element.prototype.matches.call(node, selector);
  const address = Element.prototype.getAttribute.call(node, name) ?? '';
  if (is(LINKS)) return 'about:blank';
  if (is(IMAGES)) return /^data:image\//i.test(address) ? address : 'data:,';
  return is('svg *') && name !== 'src' && address.startsWith('#') ? address : undefined;
}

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
