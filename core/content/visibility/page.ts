import type { Span } from '../../text/span';
import { indexAt, piecesOf, type Piece } from '../pieces';

const RIGHT_TO_LEFT =
  /\brtl\b|&#|&rlm|[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a]/i;

const literally = (name: string): string => name.toLowerCase().replace(/\W/g, '\\$&');

/** What a browser finds in a document, whatever the server makes of it. */
export class Page {
  private readonly pieces: readonly Piece[];
  private readonly styledNames = new Map<string, boolean>();
  private readonly styledTags = new Map<string, boolean>();
  private rightToLeft: boolean | undefined;
  /** Its own stylesheets, in lower case and without backslashes. */
  private readonly css: string;
  /** A rule may depend on an element's parent or neighbours. */
  readonly stylesByPosition: boolean;

  constructor(readonly html: string) {
    this.pieces = piecesOf(html);
    const sheets = this.pieces.filter(({ kind }) => kind === 'css').map(({ text }) => text);
    this.css = sheets.join('\n').toLowerCase().replaceAll('\\', '');
    this.stylesByPosition = /:(?:first-|last-|only-|nth-|empty|has\()|[^-][>+~]\s*[a-z.#*[:]/.test(this.css);
  }

  get mayRunRightToLeft(): boolean {
    return (this.rightToLeft ??= RIGHT_TO_LEFT.test(this.html));
  }

  /** Those that overlap the span. */
  piecesIn({ start, end }: Span): Piece[] {
    const { pieces } = this;
    const first = indexAt(pieces, start);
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
