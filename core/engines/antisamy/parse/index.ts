import type { MarkupDeclaration } from '../../../html/declarations';
import { DocumentParser } from '../../../html/parts';
import type { ContentKind } from '../../../html/raw-text';
import { SourceTracker } from '../../../html/source-tracker';
import { Tokenizer } from '../../../html/tokenizer';
import type { ParsedDocument, StartTag } from '../../../html/tree';
import type { Dialect } from '../../../judge/context';
import type { Release } from '../versions';
import { readJavaDeclaration } from './declarations';
import { findEndOfJavaText, textPastTheEnd } from './raw-text';
import { decodeAsJava, findFalseReferences } from './references';
import { JavaSource } from './source';
import { JavaTagReader } from './tag-reader';
import { JavaTreeBuilder } from './tree-builder';

export function referenceDecoderOf({ has }: Release): Dialect['decodeReferences'] {
  return (text, inAttribute) => decodeAsJava(text, inAttribute, has);
}

export function parserOf(html: string, { has }: Release): DocumentParser {
  const tracker = new SourceTracker(html.length);
  const source = new JavaSource(html, has, tracker.dropped);
  const builder = new JavaTreeBuilder(tracker, has);
  return new DocumentParser(new JavaTokenizer(source, builder, new JavaTagReader(source)), builder, tracker);
}

export const parse = (html: string, release: Release): ParsedDocument => parserOf(html, release).finish();

class JavaTokenizer extends Tokenizer {
  declare protected readonly source: JavaSource;

  protected override startsMarkup(offset: number, next: number): boolean {
    const { html, flags } = this.source;
    const isInFalseReference =
      offset > 0 &&
      html.charCodeAt(offset - 1) === 0x26 &&
      !flags.noFalseReferences &&
      findFalseReferences(html.slice(offset - 1, offset + 34), false)[0]?.start === 0;
    return !isInFalseReference && (next === 0x2f || super.startsMarkup(offset, next));
  }

  protected override readDeclaration(start: number): MarkupDeclaration {
    return readJavaDeclaration(this.source, start);
  }

  protected override findEndOfText(tag: StartTag, kind: ContentKind): number {
    return findEndOfJavaText(this.source, tag, kind) ?? tag.end;
  }

  protected override textOnlyContent(tag: StartTag, end: number, kind: ContentKind): string {
    return super.textOnlyContent(tag, end, kind) + textPastTheEnd(this.source, end, tag.name);
  }
}
