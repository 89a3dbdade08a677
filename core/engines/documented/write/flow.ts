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

/** Judges by tag and attributes, and looks at each distinct style once. */
export class Layouts {
  private readonly styles = new Map<string, Layout>();

  of({ name, namespace, attributes }: Element): Layout {
    const byTag = layoutOfTag(name);
    let { keepsSpace } = byTag;
    let flow = namespace === 'html' ? byTag.flow : 'inline';
    for (const attribute of attributes) {
      const byStyle = attribute.name === 'style' ? this.ofStyle(attribute.value) : undefined;
      if (flow === 'block' && (byStyle?.flow === 'inline' || attribute.name === 'hidden')) flow = 'inline';
      if (byStyle?.keepsSpace) keepsSpace = true;
    }
    return flow === byTag.flow && keepsSpace === byTag.keepsSpace ? byTag : { flow, keepsSpace };
  }

  private ofStyle(style: string): Layout {
    let layout = this.styles.get(style);
    if (!layout) {
      layout = {
        flow: OUT_OF_BLOCK_FLOW.test(style) ? 'inline' : 'block',
        keepsSpace: SHOWS_SPACE.test(style),
      };
      this.styles.set(style, layout);
    }
    return layout;
  }
}
