import { VOID_ELEMENTS } from '../html-elements';
import { extentOf } from '../parse/extent';
import { textNode, type Element, type Text } from '../parse/tree';
import type { ScanState } from './state';

const NAMED: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const ESCAPED_BY_JAVA =
  /[^\p{L}\p{Nd}\t-\r\x1c- \u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]|[^\0-\uffff]/gu;

/** Java escapes the names and values inside an encoded tag once more, so that readers see the references. */
function escapeAsJava(text: string): string {
  return text.replace(ESCAPED_BY_JAVA, (character) => {
    const code = character.charCodeAt(0);
    const isDropped = code < 0x20 || code >= 0x7f;
    return NAMED[character] ?? (isDropped ? '' : `&#${code};`);
  });
}

/** An element's start and end tag as the text that readers see. */
export function encodedTags(state: ScanState, element: Element, hasContent: boolean): [Text, Text] {
  const { predictsJava, encodedTagShowsAttributes, removesEmptyElements } = state.mode;
  const show = predictsJava ? escapeAsJava : (text: string): string => text;
  const attributes = encodedTagShowsAttributes ? element.attributes : [];
  const opening = `<${element.name}${attributes.map(({ name, value }) => ` ${show(name)}="${show(value)}"`).join('')}`;
  const span = element.tag ?? extentOf(element) ?? { start: 0, end: 0 };
  if (removesEmptyElements && !hasContent) return [textNode(`${opening}/>`, span), textNode('', span)];
  const hasEndTag = predictsJava || hasContent || !VOID_ELEMENTS.has(element.name);
  return [textNode(`${opening}>`, span), textNode(hasEndTag ? `</${element.name}>` : '', span)];
}
