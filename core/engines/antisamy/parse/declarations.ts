// Comments, doctypes, CDATA sections and processing instructions, as Java reads them.
import {
  COMMENT_ENDS,
  readComment,
  type CommentEnds,
  type MarkupDeclaration,
} from '../../../html/declarations';
import type { Source } from '../../../html/source';
import { textNode } from '../../../html/tree';
import { notInLater, type HtmlFlags } from './flags';
import type { JavaSource } from './source';

const ANY_TAG_END = />/g;
const BRACKET = /[<>]/g;
const JAVA_DOCTYPE =
  /<!doctype\s*[^\s<>[]*(?:\s+(?:public|system)(?:\s*(?:"[^"<]*"|'[^'<]*')){1,2})?[^<>[]*[>[]?/iy;
const JAVA_CDATA = /<!\[CDATA\[([^>]*)>?/iy;
const PLAIN_COMMENT_END = /-->/g;
const INSTRUCTION_END = /[?/]>/g;
const JAVA_XML_DECLARATION = /<\?xml(?![\w:.-])(?:[^"'>]+|"[^"]*"|'[^']*'|["'])*>?/iy;
/** With `xml` or no name at all, it is read as a tag is. */
const TAG_LIKE_INSTRUCTION =
  /<\?(?:xml)?(?![\p{L}\p{N}_:.-])(?:[^<>=]+|(?<=\w)=\s*(?:"[^"]*"|'[^']*')|=|(?<![\s"']|<\?(?:xml)?)<)*>?/iuy;
const JAVA_INSTRUCTION = /<\?([\p{L}\p{N}_:.-]*)\s*([^>]*)(>?)/uy;

export function readJavaDeclaration(source: JavaSource, start: number): MarkupDeclaration {
  const { html, flags } = source;
  if (html.startsWith('<!--', start)) return readComment(source, start, commentEnds(flags));
  if (html.startsWith('<!>', start) && !flags.html4Comments)
    return { kind: 'comment', start, end: start + 3, data: '' };
  const doctype = source.match(JAVA_DOCTYPE, start);
  if (doctype) {
    const end = start + doctype[0].length;
    return { what: 'doctype', start, end: html[end - 1] === '[' ? endOfJavaDeclaration(source, end) : end };
  }
  const cdata = source.match(JAVA_CDATA, start);
  if (cdata && flags.longCdata) return readLongCdata(source, start);
  if (cdata) {
    const data = source.raw(start + 9, start + 9 + (cdata[1] ?? '').length).replace(/]]$/, '');
    return textNode(data, { start, end: start + cdata[0].length }, 'cdata');
  }
  if (html[start + 1] === '?') return readJavaInstruction(source, start);
  const end =
    html[start + 1] === '!' ? endOfJavaDeclaration(source, start + 2) : skipJavaMarkup(html, start + 2);
  return { what: 'declaration', start, end };
}

function commentEnds({ html4Comments, bangEndsNoComment }: HtmlFlags): CommentEnds {
  return {
    abrupt: html4Comments ? undefined : COMMENT_ENDS.abrupt,
    usual: bangEndsNoComment ? PLAIN_COMMENT_END : COMMENT_ENDS.usual,
    lastResort: ANY_TAG_END,
  };
}

function readLongCdata(source: Source, start: number): MarkupDeclaration {
  const close = source.find(']]>', start + 9);
  const data = source.raw(start + 9, close);
  if (close < source.html.length) return textNode(data, { start, end: close + 3 }, 'cdata');
  let length = data.length;
  while (data[length - 1] === ']') length--;
  return textNode(data.slice(0, length), { start, end: close }, 'cdata');
}

/** Java counts the angle brackets in a declaration that it does not know. */
function endOfJavaDeclaration(source: Source, from: number): number {
  let depth = 1;
  for (let bracket = source.match(BRACKET, from); bracket; bracket = BRACKET.exec(source.html)) {
    depth += bracket[0] === '<' ? 1 : -1;
    if (depth === 0) return bracket.index + 1;
  }
  return source.html.length;
}

function readJavaInstruction(source: JavaSource, start: number): MarkupDeclaration {
  const declaration = source.match(
    source.flags.lessThanEndsTag ? TAG_LIKE_INSTRUCTION : JAVA_XML_DECLARATION,
    start,
  );
  if (declaration) return { what: 'instruction', start, end: start + declaration[0].length };
  const [written = '<?', target = '', data = '', close] = source.match(JAVA_INSTRUCTION, start) ?? [];
  const end = start + written.length;
  if (target === '' || !close || /[?/]$/.test(data)) return { what: 'instruction', start, end };
  if (source.flags.longInstructions) return readLongInstruction(source, start);
  // Without its `?>`, it becomes a comment, with the target at the end.
  return { kind: 'comment', start, end, data: data.replace(/\r\n?/g, '\n') + target };
}

function readLongInstruction(source: JavaSource, start: number): MarkupDeclaration {
  const close = source.match(INSTRUCTION_END, start + 2);
  const end = close ? close.index + 2 : source.html.length;
  const message =
    `Everything from here to ${close ? `the next "${close[0]}"` : 'the end'} is removed: ` +
    `Java does not end a processing instruction at a bare ">". ${notInLater('longInstructions')}`;
  return { what: 'skipped', start, end, name: 'processing instruction', message };
}

/** The offset after the `>` at which Java's parser ends markup that it does not read. */
export function skipJavaMarkup(html: string, from: number): number {
  const close = html.indexOf('>', from);
  return close < 0 ? html.length : close + 1;
}
