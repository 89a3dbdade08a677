// Where whitespace can be added or changed without changing what a reader sees.
import { byTagName } from '../../../html/by-tag-name';
import { BLOCK_ELEMENTS, TEXT_ONLY_ELEMENTS } from '../../../html/elements';
import type { Element } from '../../../html/tree';
import { words } from '../../../text/words';

/** Whitespace between two `block` tags never shows. An `unseen` element leaves the flow around it as it was. */
export type Flow = 'block' | 'inline' | 'unseen';

const UNSEEN = words('base body head html link meta script style title');
const OUT_OF_BLOCK_FLOW = /display:(?! ?(?:block|table|list-item|flex|grid)\b)|float:|position:/i;
const SHOWS_SPACE = /white-space[a-z-]*: ?(?:pre|break-spaces)/i;

export interface Layout {
  readonly flow: Flow;
  readonly keepsSpace: boolean;
}

const layoutOfTag = byTagName((name): Layout => ({
  flow: BLOCK_ELEMENTS.has(name) ? 'block' : UNSEEN.has(name) ? 'unseen' : 'inline',
  keepsSpace: name === 'pre' || name === 'listing' || (name !== 'title' && TEXT_ONLY_ELEMENTS.has(name)),
}));

/** Judges by tag and attributes. */
export function layoutOf({ name, namespace, namesAndValues }: Element): Layout {
  const byTag = layoutOfTag(name);
  let { keepsSpace } = byTag;
  let flow = namespace === 'html' ? byTag.flow : 'inline';
  for (const { name, value } of namesAndValues) {
    if (flow === 'block' && (name === 'hidden' || (name === 'style' && OUT_OF_BLOCK_FLOW.test(value))))
      flow = 'inline';
    if (name === 'style' && SHOWS_SPACE.test(value)) keepsSpace = true;
  }
  return flow === byTag.flow && keepsSpace === byTag.keepsSpace ? byTag : { flow, keepsSpace };
}
