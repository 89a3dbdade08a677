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
export function disarm(html: string): Element {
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
