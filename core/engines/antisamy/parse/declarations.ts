// Comments, doctypes, CDATA sections and processing instructions, as Java reads them.
import { readComment, type MarkupDeclaration } from '../../../html/declarations';
import { Source } from '../../../html/source';

const ANY_TAG_END = />/g;
const BRACKET = /[<>]/g;
const JAVA_DOCTYPE =
  /<!doctype\s*[^\s<>[]*(?:\s+(?:public|system)(?:\s*(?:"[^"<]*"|'[^'<]*')){1,2})?[^<>[]*[>[]?/iy;
const JAVA_CDATA = /<!\[CDATA\[([^>]*)>?/iy;
const JAVA_XML_DECLARATION = /<\?xml(?![\w:.-])(?:[^"'>]+|"[^"]*"|'[^']*'|["'])*>?/iy;
const JAVA_INSTRUCTION = /<\?([\p{L}\p{N}_:.-]*)\s*([^>]*)(>?)/uy;

export function readJavaDeclaration(source: Source, start: number): MarkupDeclaration {
  if (source.html.startsWith('<!--', start)) return readComment(source, start, ANY_TAG_END);
  const { html } = source;
  if (html.startsWith('<!>', start)) return { kind: 'comment', start, end: start + 3, data: '' };
  const doctype = source.match(JAVA_DOCTYPE, start);
  if (doctype) {
    const end = start + doctype[0].length;
    return { what: 'doctype', start, end: html[end - 1] === '[' ? endOfJavaDeclaration(source, end) : end };
  }
  const cdata = source.match(JAVA_CDATA, start);
  if (cdata) {
    const data = source.raw(start + 9, start + 9 + (cdata[1] ?? '').length).replace(/]]$/, '');
    return { kind: 'text', start, end: start + cdata[0].length, data, form: 'cdata' };
  }
  if (html[start + 1] === '?') return readJavaInstruction(source, start);
  const end =
    html[start + 1] === '!' ? endOfJavaDeclaration(source, start + 2) : skipJavaMarkup(html, start + 2);
  return { what: 'declaration', start, end };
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

function readJavaInstruction(source: Source, start: number): MarkupDeclaration {
  const declaration = source.match(JAVA_XML_DECLARATION, start);
  if (declaration) return { what: 'instruction', start, end: start + declaration[0].length };
  const [written = '<?', target = '', data = '', close] = source.match(JAVA_INSTRUCTION, start) ?? [];
  const end = start + written.length;
  if (target === '' || !close || /[?/]$/.test(data)) return { what: 'instruction', start, end };
  // Without its `?>`, it becomes a comment, with the target at the end.
  return { kind: 'comment', start, end, data: data.replace(/\r\n?/g, '\n') + target };
}

/** The offset after the `>` at which Java's parser ends markup that it does not read. */
export function skipJavaMarkup(html: string, from: number): number {
  const close = html.indexOf('>', from);
  return close < 0 ? html.length : close + 1;
}
