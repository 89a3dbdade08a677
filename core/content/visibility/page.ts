import { RAW_TEXT_ELEMENTS, TEXT_ONLY_ELEMENTS } from '../../html/elements';
import { Source } from '../../html/source';
import { Tokenizer } from '../../html/tokenizer';
import type { StartTag } from '../../html/tree';
import type { Span } from '../../text/span';

export type Piece = Span &
  (
    | { readonly kind: 'start-tag'; readonly tag: StartTag }
    | { readonly kind: 'end-tag'; readonly name: string }
    | { readonly kind: 'text' | 'css' | 'comment' | 'unread' }
  );

const RIGHT_TO_LEFT =
  /\brtl\b|&#|&rlm|[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a]/i;

const literally = (name: string): string => name.toLowerCase().replace(/\W/g, '\\$&');

/** A document as a browser cuts it up, whatever the server makes of it. */
export class Page {
  private readonly pieces: Piece[] = [];
  private readonly styledNames = new Map<string, boolean>();
  private readonly styledTags = new Map<string, boolean>();
  private rightToLeft: boolean | undefined;
  /** Its own stylesheets, in lower case and without backslashes. */
  private readonly css: string;
  /** A rule may depend on an element's parent or neighbours. */
  readonly stylesByPosition: boolean;

  constructor(readonly html: string) {
    const { pieces } = this;
    const sheets: string[] = [];
    let inStyle = false;
    new Tokenizer(new Source(html), {
      inForeignContent: false,
      startTag(tag) {
        pieces.push({ kind: 'start-tag', start: tag.start, end: tag.end, tag });
        inStyle = tag.name === 'style';
        if (RAW_TEXT_ELEMENTS.has(tag.name)) return 'raw';
        return TEXT_ONLY_ELEMENTS.has(tag.name) ? 'escapable' : 'markup';
      },
      endTag(name, { start, end }) {
        pieces.push({ kind: 'end-tag', start, end, name });
        inStyle = false;
      },
      text({ start, end, data }) {
        pieces.push({ kind: inStyle ? 'css' : 'text', start, end });
        if (inStyle) sheets.push(data);
      },
      comment: ({ start, end }) => void pieces.push({ kind: 'comment', start, end }),
      drop({ what, start, end }) {
        if (what === 'end-tag-tail') return;
        const isComment = what === 'declaration' || what === 'instruction';
        pieces.push({ kind: isComment ? 'comment' : 'unread', start, end });
      },
    }).run();
    this.css = sheets.join('\n').toLowerCase().replaceAll('\\', '');
    this.stylesByPosition = /:(?:first-|last-|only-|nth-|empty|has\()|[^-][>+~]\s*[a-z.#*[:]/.test(this.css);
  }

  get mayRunRightToLeft(): boolean {
    return (this.rightToLeft ??= RIGHT_TO_LEFT.test(this.html));
  }

  /** Those that overlap the span. */
  piecesIn({ start, end }: Span): Piece[] {
    const { pieces } = this;
    let first = 0;
    for (let past = pieces.length; first < past;) {
      const middle = (first + past) >> 1;
      if ((pieces[middle]?.end ?? 0) <= start) first = middle + 1;
      else past = middle;
    }
    let past = first;
    while ((pieces[past]?.start ?? end) < end) past++;
    return pieces.slice(first, past);
  }

  /** Whether a selector may use this attribute or class. */
  styles(name: string): boolean {
    return this.mentions(name, '[\\w-]', this.styledNames);
  }

  /** Whether a selector may match this tag without a class or an id. */
  stylesTag(name: string): boolean {
    return this.mentions(name, '[\\w.#-]', this.styledTags);
  }

  /** Whether the CSS has the name with no `neighbour` on either side. */
  private mentions(name: string, neighbour: string, known: Map<string, boolean>): boolean {
    let found = known.get(name);
    if (found === undefined) {
      found =
        this.css.includes(name.toLowerCase()) &&
        new RegExp(`(?<!${neighbour})${literally(name)}(?!${neighbour})`).test(this.css);
      known.set(name, found);
    }
    return found;
  }
}
