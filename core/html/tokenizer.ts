// Our own tokenizer, because parse5's costs as much as a server's whole scan, hides repeated attributes,
// and cannot be taught another dialect. This class reads as a browser does, and a test holds it to parse5's.
import type { Span } from '../text/span';
import { codeAt, endOfRun, sliceOf } from '../text/strings';
import { readDeclaration, type MarkupDeclaration } from './declarations';
import { findEndOfText, type ContentKind } from './raw-text';
import type { Source } from './source';
import { TagReader } from './tag-reader';
import { indentationNode, textNode, type Comment, type Dropped, type StartTag, type Text } from './tree';

export interface TokenSink {
  /** Inside SVG or MathML, where a browser reads CDATA sections. */
  readonly inForeignContent: boolean;
  startTag(tag: StartTag): ContentKind;
  endTag(name: string, span: Span): void;
  text(text: Text): void;
  comment(comment: Comment): void;
  drop(dropped: Dropped): void;
}

const SPACES = /[\t\n ]*/y;

function isLetter(code: number): boolean {
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x7a;
}

export class Tokenizer {
  private position = 0;

  constructor(
    protected readonly source: Source,
    private readonly sink: TokenSink,
    private readonly tags = new TagReader(source),
  ) {}

  /** Reads on for at least `count` characters, and gives whether any are left. */
  run(count = this.source.html.length): boolean {
    const { html } = this.source;
    const { length } = html;
    let { position } = this;
    for (const stop = Math.min(position + count, length); position < stop;) {
      const code = codeAt(html, position);
      const afterSpaces = code <= 0x20 ? endOfRun(SPACES, html, position) : position;
      const markup = this.findMarkup(afterSpaces);
      if (markup > afterSpaces) this.readText(position, markup);
      // Most text is only indentation, which needs no decoding.
      else if (markup > position)
        this.sink.text(indentationNode(sliceOf(html, position, markup), position, markup));
      position = markup < length ? this.readMarkup(markup) : markup;
    }
    this.position = position;
    return position < length;
  }

  private findMarkup(from: number): number {
    const { html } = this.source;
    if (from === html.length) return from;
    const first = codeAt(html, from) === 0x3c ? from : html.indexOf('<', from);
    for (let offset = first; offset >= 0; offset = html.indexOf('<', offset + 1)) {
      if (offset + 1 === html.length) break;
      if (this.startsMarkup(offset, html.charCodeAt(offset + 1))) return offset;
    }
    return html.length;
  }

  /** A `<` that starts nothing is text. */
  protected startsMarkup(offset: number, next: number): boolean {
    if (next === 0x2f) return offset + 2 < this.source.html.length;
    return isLetter(next) || next === 0x21 || next === 0x3f;
  }

  protected readDeclaration(start: number): MarkupDeclaration {
    return readDeclaration(this.source, start, this.sink.inForeignContent);
  }

  protected findEndOfText(tag: StartTag, kind: ContentKind): number {
    return findEndOfText(this.source, tag.end, tag.name, kind);
  }

  protected textOnlyContent({ end: start }: StartTag, end: number, kind: ContentKind): string {
    return kind === 'escapable' ? this.source.escapable(start, end) : this.source.raw(start, end);
  }

  private readText(start: number, end: number): void {
    const written = this.source.html.slice(start, end);
    if (this.source.losesNullIn(written) && !this.sink.inForeignContent) {
      for (const { 0: run, index } of written.matchAll(/\0+|[^\0]+/g)) {
        const span = { start: start + index, end: start + index + run.length };
        if (run.startsWith('\0')) this.sink.drop({ what: 'null', ...span });
        else this.emitDecoded(span.start, span.end);
      }
    } else this.emitDecoded(start, end);
  }

  private emitDecoded(start: number, end: number): void {
    this.sink.text(textNode(this.source.decoded(start, end, false), { start, end }, 'decoded'));
  }

  /** These return the offset at which reading goes on. */
  private readMarkup(start: number): number {
    const { html } = this.source;
    const next = html.charCodeAt(start + 1);
    if (isLetter(next)) return this.readStartTag(start);
    if (next === 0x2f && isLetter(html.charCodeAt(start + 2))) return this.readEndTag(start);
    const declaration = this.readDeclaration(start);
    if ('what' in declaration) this.sink.drop(declaration);
    else if (declaration.kind === 'text') this.sink.text(declaration);
    else this.sink.comment(declaration);
    return declaration.end;
  }

  private readStartTag(start: number): number {
    const tag = this.tags.readStartTag(start);
    if (!tag) return this.dropUnfinished(start);

    const kind = this.sink.startTag(tag);
    if (kind === 'markup') return tag.end;
    const end = this.findEndOfText(tag, kind);
    if (end === tag.end) return end;
    const data = this.textOnlyContent(tag, end, kind);
    this.sink.text(textNode(data, { start: tag.end, end }, kind === 'escapable' ? 'decoded' : 'raw'));
    return end;
  }

  private readEndTag(start: number): number {
    const tag = this.tags.readEndTag(start);
    if (!tag) return this.dropUnfinished(start);
    const tail = { start: start + '</'.length + tag.name.length, end: tag.end - 1 };
    if (tail.end > tail.start && /[^\s/]/.test(this.source.html.slice(tail.start, tail.end))) {
      this.sink.drop({ what: 'end-tag-tail', ...tail });
    }
    this.sink.endTag(tag.name, tag);
    return tag.end;
  }

  private dropUnfinished(start: number): number {
    const end = this.source.html.length;
    this.sink.drop({ what: 'unfinished-tag', start, end });
    return end;
  }
}
