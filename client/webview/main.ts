// The script of every page. It runs in the webview, not in the extension host.
import { element } from './elements';
import { post } from './host';
import type { View } from './messages';
import { outlinePage } from './outline-page';
import { renderedPage } from './rendered-page';
import { workspacePage } from './workspace-page';

function pageFor(view: View): HTMLElement {
  switch (view.kind) {
    case 'rendered':
      return renderedPage(view.name, view.preview);
    case 'workspace':
      return workspacePage(view.report, view.paths);
    case 'outline':
      return outlinePage(view.page);
    case 'failure':
      return element(
        'main',
        '',
        element('header', '', element('h1', '', 'Not checked'), element('p', 'banner', view.reason)),
      );
  }
}

let shown: string | undefined;

window.addEventListener('message', ({ data, origin }: MessageEvent<View>) => {
  const view = JSON.stringify(data);
  // A needless redraw would swallow the click that gave the page the focus.
  if (origin !== window.origin || view === shown) return;
  shown = view;
  const page = pageFor(data);
  if (!page.isConnected) document.body.replaceChildren(page);
});
post({ kind: 'ready' });
