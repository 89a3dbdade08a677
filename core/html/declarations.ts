// Markup that is not a tag: comments, doctypes, CDATA sections and processing instructions.
import type { Source } from './source';
import { textNode, type Comment, type Dropped, type Text } from './tree';

export type MarkupDeclaration = Comment | Text | Dropped;

const DOCTYPE = /<!doctype/iy;
/** Reads what starts with `<!`, `<?`, or `</` and no letter. */
export function readDeclaration(source: Source, start: number, inForeignContent: boolean): MarkupDeclaration {
  if (source.html.startsWith('<!--', start)) return readComment(source, start);

  if (inForeignContent && source.html.startsWith('<![CDATA[', start)) {
    const close = source.find(']]>', start + 9);
    const end = Math.min(close + 3, source.html.length);
    return textNode(source.raw(start + 9, close), { start, end }, 'cdata');
  }
  const close = source.find('>', start);
  const end = Math.min(close + 1, source.html.length);
  if (source.match(DOCTYPE, start)) return { what: 'doctype', start, end };
  // A browser makes a comment of the rest, but the author wrote none, so it is never kept as one.
  return { what: source.html[start + 1] === '?' ? 'instruction' : 'declaration', start, end };
}

/** Each is sought only when those before it are not found. A comment with none of them runs to the end. */
export interface CommentEnds {
  /** Sticky. */
  readonly abrupt?: RegExp;
  readonly usual: RegExp;
  readonly lastResort?: RegExp;
}

export const COMMENT_ENDS: CommentEnds = { abrupt: /-?>/y, usual: /--!?>/g };

export function readComment(source: Source, start: number, ends = COMMENT_ENDS): Comment {
  const from = start + '<!--'.length;
  let close = ends.abrupt && source.match(ends.abrupt, from);
  if (!close && !source.lacksCommentEnd) close = source.match(ends.usual, from);
  source.lacksCommentEnd ||= !close;
  if (!close && ends.lastResort) close = source.match(ends.lastResort, from);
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
