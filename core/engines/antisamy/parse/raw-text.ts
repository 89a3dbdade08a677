// Where Java ends the content of an element that holds no markup.
import { findEndOfText, type ContentKind } from '../../../html/raw-text';
import type { StartTag } from '../../../html/tree';
import type { JavaSource } from './source';

const JAVA_READS_LOOSELY = /^(?:iframe|noembed|noframes|noscript)$/;
const JAVA_LOOSE_END_TAG = /<\/([a-z]+)(?:[\t\n\f\r >]|$)/gi;
/** Elsewhere Java wants the `>` right after the name, and never looks twice at the character after a `<`. */
const JAVA_END_TAG = /<\/([a-z]+)>|<[^/]/gi;
const JAVA_SCRIPT_LANDMARK = /<!--(?:-*>)?|--!?>|<(\/?)script(?:[\t\n\f\r >]|$)/gi;
const SCRIPT_END_OR_COMMENT = /<!--|<\/script(?:[\t\n\f\r >]|$)/gi;
const PLAIN_COMMENT_END = /-->/g;
const COMMENT_END = /--!?>/g;
const TITLE_END_TAG = /<\/title>/gi;

/** Absent when this element's content is read as markup after all. */
export function findEndOfJavaText(source: JavaSource, tag: StartTag, kind: ContentKind): number | undefined {
  const { flags } = source;
  const { name, end: from } = tag;
  if (kind === 'script' && flags.scriptCommentHidesEndTag) return findEndPastComments(source, from);
  if (kind === 'script') return findEndOfText(source, from, name, kind, JAVA_SCRIPT_LANDMARK);
  if (JAVA_READS_LOOSELY.test(name)) return findEndOfText(source, from, name, kind, JAVA_LOOSE_END_TAG);
  if (tag.selfClosing && flags.selfClosedTextIsMarkup) return undefined;
  if (name === 'title' && flags.titleNeedsEndTag && !source.findAhead(TITLE_END_TAG, from)) return undefined;
  return findEndOfText(source, from, name, kind, JAVA_END_TAG);
}

/** A `<!--` hides every `</script>` up to its `-->`, if one follows anywhere in the document. */
function findEndPastComments(source: JavaSource, from: number): number {
  const commentEnd = source.flags.html4Comments ? PLAIN_COMMENT_END : COMMENT_END;
  for (let found; (found = source.match(SCRIPT_END_OR_COMMENT, from));) {
    if (found[0] !== '<!--') return found.index;
    from = source.findAhead(commentEnd, found.index + 2)?.index ?? found.index + 4;
  }
  return source.html.length;
}

/** When the document ends at a `<` in these elements, or just before the end tag's `>`, Java reads one character more. */
export function textPastTheEnd({ html, flags }: JavaSource, end: number, name: string): string {
  if (end < html.length || !/^(?:comment|textarea|title|xmp)$/.test(name)) return '';
  if (html.slice(-name.length - 2).toLowerCase() === `</${name}`) return html.slice(-1);
  if (!/(?<!<)<$/.test(html.slice(-2))) return '';
  return flags.endOfInputIsCharacter ? '\uffff' : '\ufffd';
}
