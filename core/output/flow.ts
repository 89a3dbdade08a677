// Where whitespace can be added or changed without changing what a reader sees.
import { TEXT_ONLY_ELEMENTS } from '../scan/html-elements';
import type { Element } from '../scan/parse/tree';
import { words } from '../text/words';

/** Whitespace between two `block` tags never shows. An `unseen` element leaves the flow around it as it was. */
export type Flow = 'block' | 'inline' | 'unseen';

const BLOCKS =
  words(`address article aside blockquote caption center col colgroup dd details dir div dl dt fieldset
  figcaption figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li listing main menu nav ol p pre search
  section summary table tbody td tfoot th thead tr ul xmp`);
const UNSEEN = words('base body head html link meta script style title');
const OUT_OF_BLOCK_FLOW = /display:(?! ?(?:block|table|list-item|flex|grid)\b)|float:|position:/i;
const SHOWS_SPACE = /white-space[a-z-]*: ?(?:pre|break-spaces)/i;

export function styleOf({ attributes }: Element): string {
  for (const { name, value } of attributes) {
    if (name === 'style') return value;
  }
  return '';
}

export function flowOf({ name, namespace, attributes }: Element, style: string): Flow {
  if (namespace !== 'html') return 'inline';
  if (!BLOCKS.has(name)) return UNSEEN.has(name) ? 'unseen' : 'inline';
  const isHidden = attributes.some((attribute) => attribute.name === 'hidden');
  return isHidden || (style !== '' && OUT_OF_BLOCK_FLOW.test(style)) ? 'inline' : 'block';
}

export function keepsSpace({ name }: Element, style: string): boolean {
  return (
    name === 'pre' ||
    name === 'listing' ||
    (name !== 'title' && TEXT_ONLY_ELEMENTS.has(name)) ||
    (style !== '' && SHOWS_SPACE.test(style))
  );
}
