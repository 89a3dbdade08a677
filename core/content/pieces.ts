// A document as a browser cuts it up, whatever the server makes of it.
import { detach } from '../text/memo';
import { RAW_TEXT_ELEMENTS, TEXT_ONLY_ELEMENTS } from '../html/elements';
import type { ContentKind } from '../html/raw-text';
import { Source } from '../html/source';
import { Tokenizer } from '../html/tokenizer';
import type { StartTag } from '../html/tree';
import { ScanError } from '../scan-error';
import { firstIndex } from '../text/first-index';
import type { Span } from '../text/span';

export interface Piece extends Span {
  readonly kind: 'start-tag' | 'end-tag' | 'text' | 'css' | 'comment' | 'unread';
  /** A tag's name, or the text of CSS. */
  readonly text: string;
  /** It has the offsets of the text that it was read from. Add `start - tag.start` for those of the document. */
  readonly tag: StartTag | undefined;
}

function contentInBrowser({ name }: StartTag): ContentKind {
  if (RAW_TEXT_ELEMENTS.has(name)) return 'raw';
  return TEXT_ONLY_ELEMENTS.has(name) ? 'escapable' : 'markup';
}

/** Throws ScanError, by when `pieces` has those before the cause. */
export function cut(html: string, contentOf = contentInBrowser, pieces: Piece[] = []): Piece[] {
  const add = (kind: Piece['kind'], { start, end }: Span, text = '', tag?: StartTag): void =>
    void pieces.push({ kind, start, end, text, tag });
  let inStyle = false;
  new Tokenizer(new Source(html), {
    inForeignContent: false,
    startTag(tag) {
      add('start-tag', tag, tag.name, tag);
      inStyle = tag.name === 'style';
      return contentOf(tag);
    },
    endTag(name, span) {
      add('end-tag', span, name);
      inStyle = false;
    },
    text: (text) => (inStyle ? add('css', text, text.data) : add('text', text)),
    comment: (comment) => add('comment', comment),
    drop(dropped) {
      const isComment = dropped.what === 'declaration' || dropped.what === 'instruction';
      if (dropped.what !== 'end-tag-tail') add(isComment ? 'comment' : 'unread', dropped);
    },
  }).run();
  return pieces;
}

/** The index of the first piece that ends after the offset. */
export function indexAt(pieces: readonly Piece[], offset: number): number {
  return firstIndex(pieces, ({ end }) => end > offset);
}

interface Cut {
  readonly html: string;
  readonly pieces: readonly Piece[];
}

/** Each keystroke has its document cut for two purposes, and changes little of it. */
let last: Cut = { html: '', pieces: [] };

/** Throws ScanError. */
export function piecesOf(html: string): readonly Piece[] {
  if (html !== last.html) last = { html, pieces: cutAgain(html, last) ?? cut(html) };
  return last.pieces;
}

/** Texts are compared in blocks, which is many times quicker than by characters. */
const BLOCK = 256;

/**
 * Reads only from a start tag before the change to one after it. What follows a start tag is read in the same
 * way whatever came before. Gives nothing if the second is no longer a tag, or the texts have little in common.
 */
function cutAgain(html: string, { html: old, pieces }: Cut): Piece[] | undefined {
  const distance = html.length - old.length;
  const isSame = (at: number, shift: number): boolean =>
    old.slice(at, at + BLOCK) === html.slice(at + shift, at + shift + BLOCK);
  const shorter = Math.min(html.length, old.length);
  let [head, tail] = [0, 0];
  while (head + BLOCK <= shorter && isSame(head, 0)) head += BLOCK;
  while (head + tail + BLOCK <= shorter && isSame(old.length - tail - BLOCK, distance)) tail += BLOCK;
  if (head + tail < html.length / 2) return undefined;

  let first = Math.max(0, indexAt(pieces, head) - 1);
  while (first > 0 && !pieces[first]?.tag) first--;
  let closing = indexAt(pieces, old.length - tail) + 1;
  while (closing < pieces.length && !pieces[closing]?.tag) closing++;
  const start = first === 0 ? 0 : (pieces[first]?.start ?? 0);
  const anchor = pieces[closing];
  let middle: Piece[];
  try {
    // A copy, or each edit would keep its whole text alive.
    middle = cut(detach(html.slice(start, anchor && anchor.end + distance)));
  } catch (error) {
    if (error instanceof ScanError) return undefined;
    throw error;
  }
  const met = anchor && middle.pop();
  if (anchor && !(met?.tag && start + met.start === anchor.start + distance)) return undefined;
  return pieces.slice(0, first).concat(moved(middle, start), moved(pieces.slice(closing), distance));
}

const moved = (pieces: readonly Piece[], distance: number): Piece[] =>
  pieces.map(({ kind, start, end, text, tag }) => ({
    kind,
    start: start + distance,
    end: end + distance,
    text,
    tag,
  }));
