import { textNode, type StartTag, type Text } from '../../../html/tree';
import type { Span } from '../../../text/span';
import { TEXT_CONTENT } from './elements';
import { tagName } from './names';
import type { Source } from './source';
import { TagReader } from './tag-reader';

export interface TokenSink {
  startTag(tag: StartTag): void;
  endTag(name: string, span: Span): void;
  text(text: Text): void;
  comment(comment: Span): void;
}

const MARKUP = /<(?=[a-zA-Z?%]|\/\p{L}|![^-]|!-[^])/gu;
const MARKUP_IN_TEXT = /<(?=\/[a-z]|%)/gi;
const SERVER_CODE = 'This is removed: Sling takes all from "<%" to "%>" for code on the server.';

/** Sling's tokenizer knows nothing of the tree: what follows a start tag depends on the name alone. */
export class Tokenizer {
  private readonly tags: TagReader;
  /** The open element that holds only text. */
  private textElement: string | undefined;

  constructor(
    private readonly source: Source,
    private readonly sink: TokenSink,
  ) {
    this.tags = new TagReader(source);
  }

  run(): void {
    const { html } = this.source;
    for (let position = 0; position < html.length;) {
      const markup = this.findMarkup(position);
      if (markup > position) this.readText(position, markup);
      position = markup < html.length ? this.readMarkup(markup) : markup;
    }
  }

  private findMarkup(from: number): number {
    const { html } = this.source;
    const pattern = this.textElement === undefined ? MARKUP : MARKUP_IN_TEXT;
    for (pattern.lastIndex = from; pattern.test(html);) {
      const start = pattern.lastIndex - 1;
      if (pattern === MARKUP || html[start + 1] === '%' || this.endsTextElement(start)) return start;
    }
    return html.length;
  }

  private endsTextElement(start: number): boolean {
    const { html } = this.source;
    if (this.textElement === 'plaintext') return false;
    const end = this.tags.endOfName(start + 2);
    return end < html.length && tagName(html.slice(start + 2, end)) === this.textElement;
  }

  private readText(start: number, end: number): void {
    const form =
      this.textElement === undefined ? 'decoded' : (TEXT_CONTENT.get(this.textElement) ?? 'decoded');
    this.sink.text(textNode(this.source.read(start, end, form), { start, end }, form));
  }

  /** These give the offset at which reading goes on. */
  private readMarkup(start: number): number {
    const { source } = this;
    switch (source.html[start + 1]) {
      case '/':
        return this.readEndTag(start);
      case '!':
        return source.html.startsWith('--', start + 2)
          ? this.readComment(start)
          : this.readDeclaration(start);
      case '?':
        return this.drop('instruction', start, source.after('>', start + 2));
      case '%': {
        const end = source.after('%>', start + 2);
        source.skip(start, end, 'server code', SERVER_CODE);
        return end;
      }
      default:
        return this.readStartTag(start);
    }
  }

  private readStartTag(start: number): number {
    const tag = this.tags.readTag(start, start + 1);
    if (TEXT_CONTENT.has(tag.name)) this.textElement = tag.name;
    this.sink.startTag(tag);
    return tag.end;
  }

  private readEndTag(start: number): number {
    const { html, dropped } = this.source;
    const droppedBefore = dropped.length;
    const { name, end, attributes } = this.tags.readTag(start, start + 2);
    if (dropped.length > droppedBefore || attributes.some((attribute) => attribute.name !== '/')) {
      dropped.length = droppedBefore;
      this.drop('end-tag-tail', start + 2 + name.length, html[end - 1] === '>' ? end - 1 : end);
    }
    this.textElement = undefined;
    this.sink.endTag(name, { start, end });
    return end;
  }

  /** The two dashes before the `>` need not stand together. */
  private readComment(start: number): number {
    const end = this.source.after('->', this.source.after('-', start + '<!--'.length));
    this.sink.comment({ start, end });
    return end;
  }

  private readDeclaration(start: number): number {
    const { html } = this.source;
    const end = this.source.after('>', start + (html[start + 2] === '-' ? 4 : 3));
    return this.drop(
      /^<!doctype/i.test(html.slice(start, start + 9)) ? 'doctype' : 'declaration',
      start,
      end,
    );
  }

  private drop(
    what: 'instruction' | 'doctype' | 'declaration' | 'end-tag-tail',
    start: number,
    end: number,
  ): number {
    this.source.dropped.push({ what, start, end });
    return end;
  }
}
