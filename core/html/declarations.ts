// Markup that is not a tag: comments, doctypes, CDATA sections and processing instructions.
import type { Source } from './source';
import type { Comment, Dropped, Text } from './tree';

export type MarkupDeclaration = Comment | Text | Dropped;

const COMMENT_END = /--!?>/g;
const ABRUPT_COMMENT_END = /-?>/y;
const DOCTYPE = /<!doctype/iy;
/** Reads what starts with `<!`, `<?`, or `</` and no letter. */
export function readDeclaration(source: Source, start: number, inForeignContent: boolean): MarkupDeclaration {
  if (source.html.startsWith('<!--', start)) return readComment(source, start);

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

/** `lastResort` ends a comment that is never closed, which otherwise runs to the end. */
export function readComment(source: Source, start: number, lastResort?: RegExp): Comment {
  const from = start + '<!--'.length;
  let close = source.match(ABRUPT_COMMENT_END, from);
  if (!close && !source.lacksCommentEnd) close = source.match(COMMENT_END, from);
  source.lacksCommentEnd ||= !close;
  if (!close && lastResort) close = source.match(lastResort, from);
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
