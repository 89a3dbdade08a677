// Markup that is not a tag: comments, doctypes, CDATA sections and processing instructions.
import type { Source } from './source';
import { skipJavaMarkup } from './tag-reader';
import type { Comment, Dropped, Text } from './tree';

export type Declaration = Comment | Text | Dropped;

const COMMENT_END = /--!?>/g;
const ABRUPT_COMMENT_END = /-?>/y;
const ANY_TAG_END = />/g;
const BRACKET = /[<>]/g;
const DOCTYPE = /<!doctype/iy;
const JAVA_DOCTYPE =
  /<!doctype\s*[^\s<>[]*(?:\s+(?:public|system)(?:\s*(?:"[^"<]*"|'[^'<]*')){1,2})?[^<>[]*[>[]?/iy;
const JAVA_CDATA = /<!\[CDATA\[([^>]*)>?/iy;
const JAVA_XML_DECLARATION = /<\?xml(?![\w:.-])(?:[^"'>]+|"[^"]*"|'[^']*'|["'])*>?/iy;
const JAVA_INSTRUCTION = /<\?([\p{L}\p{N}_:.-]*)\s*([^>]*)(>?)/uy;

/** Reads what starts with `<!`, `<?`, or `</` and no letter. */
export function readDeclaration(source: Source, start: number, inForeignContent: boolean): Declaration {
  if (source.html.startsWith('<!--', start)) return readComment(source, start);
  if (source.dialect === 'java') return readAsJava(source, start);
  if (inForeignContent && source.html.startsWith('<![CDATA[', start)) {
    const close = source.find(']]>', start + 9);
    const end = Math.min(close + 3, source.html.length);
    return { kind: 'text', start, end, data: source.raw(start + 9, close), form: 'cdata' };
  }
  const close = source.find('>', start);
  const end = Math.min(close + 1, source.html.length);
  if (source.match(DOCTYPE, start)) return { what: 'doctype', start, end };
  // A browser makes a comment of the rest, but the author wrote none, so it is never kept as one.
  return { what: source.html[start + 1] === '?' ? 'instruction' : 'declaration', start, end };
}

function readComment(source: Source, start: number): Comment {
  const from = start + '<!--'.length;
  let close = source.match(ABRUPT_COMMENT_END, from);
  if (!close && !source.lacksCommentEnd) close = source.match(COMMENT_END, from);
  source.lacksCommentEnd ||= !close;
  if (!close && source.dialect === 'java') close = source.match(ANY_TAG_END, from);
  if (close)
    return {
      kind: 'comment',
      start,
      end: close.index + close[0].length,
      data: source.raw(from, close.index),
    };
  const end = source.html.length;
  return { kind: 'comment', start, end, data: source.raw(from, end).replace(/(?:--!|--?)$/, '') };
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

function readAsJava(source: Source, start: number): Declaration {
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

function readJavaInstruction(source: Source, start: number): Declaration {
  const declaration = source.match(JAVA_XML_DECLARATION, start);
  if (declaration) return { what: 'instruction', start, end: start + declaration[0].length };
  const [written = '<?', target = '', data = '', close] = source.match(JAVA_INSTRUCTION, start) ?? [];
  const end = start + written.length;
  if (target === '' || !close || /[?/]$/.test(data)) return { what: 'instruction', start, end };
  // Without its `?>`, it becomes a comment, with the target at the end.
  return { kind: 'comment', start, end, data: data.replace(/\r\n?/g, '\n') + target };
}
