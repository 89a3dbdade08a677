import type { MarkupDeclaration } from '../../../html/declarations';
import type { ContentKind } from '../../../html/raw-text';
import { Tokenizer } from '../../../html/tokenizer';
import type { StartTag } from '../../../html/tree';
import { readJavaDeclaration } from './declarations';
import { findEndOfJavaText, textPastTheEnd } from './raw-text';
import { findFalseReferences } from './references';
import type { JavaSource } from './source';

export class JavaTokenizer extends Tokenizer {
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
