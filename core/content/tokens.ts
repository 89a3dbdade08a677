// A document as a browser's tokens, whatever the server makes of it.
import { RAW_TEXT_ELEMENTS, TEXT_ONLY_ELEMENTS } from '../html/elements';
import type { ContentKind } from '../html/raw-text';
import { Source } from '../html/source';
import { Tokenizer } from '../html/tokenizer';
import type { StartTag } from '../html/tree';
import { firstIndex } from '../text/lists';
import type { Span } from '../text/span';

export interface Token extends Span {
  readonly kind: 'start-tag' | 'end-tag' | 'text' | 'css' | 'comment' | 'unread';
  /** A tag's name, or the text of CSS. */
  readonly text: string;
  readonly tag: StartTag | undefined;
}

function contentInBrowser({ name }: StartTag): ContentKind {
  if (RAW_TEXT_ELEMENTS.has(name)) return 'raw';
  return TEXT_ONLY_ELEMENTS.has(name) ? 'escapable' : 'markup';
}

/** Throws ScanError, by when `tokens` has those before the cause. */
export function tokenize(html: string, contentOf = contentInBrowser, tokens: Token[] = []): Token[] {
  const add = (kind: Token['kind'], { start, end }: Span, text = '', tag?: StartTag): void =>
    void tokens.push({ kind, start, end, text, tag });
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
  return tokens;
}

/** The index of the first token that ends after the offset. */
export function indexAt(tokens: readonly Token[], offset: number): number {
  return firstIndex(tokens, ({ end }) => end > offset);
}
