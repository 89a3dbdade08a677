import { escapeRegexp } from '../../regexp/escape';
import type { Span } from '../../text/span';
import { indexAt, tokenize, type Token } from '../tokens';

const RIGHT_TO_LEFT =
  /\brtl\b|&#|&rlm|[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a]/i;

/** Whatever draws text by its language: selectors, hyphens, letter case, quotation marks, and the forms of Chinese characters. */
const BY_LANGUAGE =
  /:lang\(|\[\s*(?:xml\\:)?lang|hyphens\s*:\s*auto|text-transform|small-caps|-quote\b|<q[\s>]|[\u2e80-\u9fff\uf900-\ufaff\uff00-\uffef]|&#(?:x[2-9f][\da-f]{3}|[1-46]\d{4})\b/i;
const LANGUAGE = /\blang\s*=\s*\\?["']?([a-z-]*)/gi;
/** Fonts have letters of their own for these, although they are written in Latin. */
const WITH_OWN_LETTERS = /^(?:az|mo|ro|tr)\b/;

/** Another script brings another default font. */
function isDrawnAsEnglish(language: string): boolean {
  try {
    return !WITH_OWN_LETTERS.test(language) && new Intl.Locale(language).maximize().script === 'Latn';
  } catch {
    // Such as Word's `X-NONE`.
    return language === '' || language.startsWith('x-');
  }
}

/** A page's own stylesheets. */
class Sheets {
  /** In lower case and without backslashes. */
  private readonly css: string;
  readonly dependOnPosition: boolean;
  readonly names = new Map<string, boolean>();
  readonly tags = new Map<string, boolean>();

  constructor(source: string) {
    this.css = source.toLowerCase().replaceAll('\\', '');
    this.dependOnPosition = /:(?:first-|last-|only-|nth-|empty|has\()|[^-][>+~]\s*[a-z.#*[:]/.test(this.css);
  }

  /** Whether they have the name with no `neighbour` on either side. */
  mention(name: string, neighbour: string, known: Map<string, boolean>): boolean {
    let found = known.get(name);
    if (found === undefined) {
      found =
        this.css.includes(name.toLowerCase()) &&
        new RegExp(`(?<!${neighbour})${escapeRegexp(name.toLowerCase())}(?!${neighbour})`).test(this.css);
      known.set(name, found);
    }
    return found;
  }
}

/** What a browser finds in a document, whatever the server makes of it. */
export class Page {
  private readonly tokens: readonly Token[];
  private readonly sheets: Sheets;
  private rightToLeft: boolean | undefined;
  private byLanguage: boolean | undefined;
  private namesNumber: boolean | undefined;
  /** A rule may depend on an element's parent or neighbours. */
  readonly stylesByPosition: boolean;

  constructor(readonly html: string) {
    this.tokens = tokenize(html);
    const css = this.tokens
      .filter(({ kind }) => kind === 'css')
      .map(({ text }) => text)
      .join('\n');
    this.sheets = new Sheets(css);
    this.stylesByPosition = this.sheets.dependOnPosition;
  }

  get mayRunRightToLeft(): boolean {
    return (this.rightToLeft ??= RIGHT_TO_LEFT.test(this.html));
  }

  /** All its languages count, since text that loses one takes on that of its parent. */
  get dependsOnLanguage(): boolean {
    const languages = (): string[] => [
      ...new Set(Array.from(this.html.matchAll(LANGUAGE), ([, name = '']) => name.toLowerCase())),
    ];
    return (this.byLanguage ??= BY_LANGUAGE.test(this.html) || !languages().every(isDrawnAsEnglish));
  }

  /** Whether a link or a selector may name an id that is a number. */
  get mayNameNumber(): boolean {
    return (this.namesNumber ??= /href\s*=\s*["']?#-?\d|#-?\\3|\[\s*id\b/i.test(this.html));
  }

  /** Those that overlap the span. */
  tokensIn({ start, end }: Span): Token[] {
    const { tokens } = this;
    const first = indexAt(tokens, start);
    let past = first;
    while ((tokens[past]?.start ?? end) < end) past++;
    return tokens.slice(first, past);
  }

  /** Whether a selector may use this attribute or class. */
  styles(name: string): boolean {
    return this.sheets.mention(name, '[\\w-]', this.sheets.names);
  }

  /** Whether a selector may match this tag without a class or an id. */
  stylesTag(name: string): boolean {
    return this.sheets.mention(name, '[\\w.#-]', this.sheets.tags);
  }
}
