// What keeps two words from touching in a browser, other than a space.
import { BLOCK_ELEMENTS } from '../../../html/elements';
import type { Element } from '../../../html/tree';
import type { Span } from '../../../text/span';
import { words } from '../../../text/words';

/** Not blocks, but words on either side of one do not touch. */
const BOXES = words(
  'audio br button canvas embed iframe img input object option select svg textarea title video',
);
const OUT_OF_LINE = /display: ?(?! |inline\s*(?:[;!"']|$))|float: ?(?! |none)|position: ?(?:absolute|fixed)/i;
const BLOCK = /display\s*:\s*(?:block|flex|grid|list-item|table)|float\s*:\s*(?:left|right)/i;
/** The name of a tag, or a space that stands outside any. */
const TAG_OR_SPACE = /<\/?([a-z][^\s/>]*)|>\s/gi;
const CLASSES = /(?<=\s)class=(?:"([^"]*)"|'([^']*)'|([\w-]+))/gi;
const CLASS_AFTER_WORD = /class=(?<=[^\s>](?:<[^<>]{1,300}>){0,4}<[^<>]{1,300})/;
const STYLESHEET = /<style\b[^]*?(?:<\/style|$)/gi;
const UP_TO_BRACE = /([^{}]*)([{}]|$)/g;
const LAST_CLASS = /\.([\w-]+)\s*(?:,|$)/g;

const isApart = (name: string): boolean => BLOCK_ELEMENTS.has(name) || BOXES.has(name);

/** Whether words on either side of its start or end tag do not touch. */
export function partsWords({ name, attributes }: Element): boolean {
  return isApart(name) || attributes.some(({ name, value }) => name === 'style' && OUT_OF_LINE.test(value));
}

/** The same for the source between two texts, of which the clean tree may hold only a part. */
export function markupPartsWords(markup: string): boolean {
  for (const [, name] of markup.matchAll(TAG_OR_SPACE)) if (!name || isApart(name.toLowerCase())) return true;
  return OUT_OF_LINE.test(markup);
}

/** Much quicker than a walk, and false for most documents. */
export function mayPartByClass(html: string): boolean {
  return /<style/i.test(html) && CLASS_AFTER_WORD.test(html);
}

/** A `class` attribute that makes a block of its element. */
export interface BlockClass extends Span {
  /** Where the `<style>`, the selector and the declaration start that do so. */
  readonly needs: readonly number[];
}

/** The classes that a document's own rules, outside any at-rule, make blocks of. */
export class BlockClasses {
  private declared: Map<string, number[]> | undefined;

  constructor(private readonly html: string) {}

  between(start: number, end: number): BlockClass | undefined {
    if (this.declared?.size === 0 || end - start < '<a class=a>'.length) return undefined;
    for (const match of this.html.slice(start, end).matchAll(CLASSES)) {
      const declared = (this.declared ??= this.read());
      for (const name of match.slice(1).join('').split(/\s+/)) {
        const needs = declared.get(name);
        if (needs !== undefined)
          return { start: start + match.index, end: start + match.index + match[0].length, needs };
      }
    }
    return undefined;
  }

  private read(): Map<string, number[]> {
    const declared = new Map<string, number[]>();
    for (const { 0: css, index: start } of this.html.matchAll(STYLESHEET)) {
      let [depth, head, headStart] = [0, '', 0];
      for (const { 1: text = '', 2: brace, index } of css.matchAll(UP_TO_BRACE)) {
        if (brace === '{' && depth++ === 0) [head, headStart] = [text, start + index];
        const at = brace === '}' && depth > 0 && --depth === 0 ? text.search(BLOCK) : -1;
        if (at >= 0)
          for (const { 1: name = '', index: offset } of head.matchAll(LAST_CLASS))
            declared.set(name, [start, headStart + offset, start + index + at]);
      }
    }
    return declared;
  }
}
