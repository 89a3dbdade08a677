import type { MarkupDeclaration } from '../../../html/declarations';
import { findEndOfText, type ContentKind } from '../../../html/raw-text';
import { Tokenizer } from '../../../html/tokenizer';
import type { StartTag } from '../../../html/tree';
import { readJavaDeclaration } from './declarations';
import { javaLandmarks, textPastTheEnd } from './raw-text';
import { findFalseReferences } from './references';

export class JavaTokenizer extends Tokenizer {
  protected override startsMarkup(offset: number, next: number): boolean {
    const { html } = this.source;
    const isInFalseReference =
      html.charCodeAt(offset - 1) === 0x26 &&
      findFalseReferences(html.slice(offset - 1, offset + 34), false)[0]?.start === 0;
    return !isInFalseReference && (next === 0x2f || super.startsMarkup(offset, next));
  }

  protected override readDeclaration(start: number): MarkupDeclaration {
    return readJavaDeclaration(this.source, start);
  }

  protected override findEndOfText(from: number, name: string, kind: ContentKind): number {
    return findEndOfText(this.source, from, name, kind, javaLandmarks(name, kind));
  }

  protected override textOnlyContent(tag: StartTag, end: number, kind: ContentKind): string {
    return super.textOnlyContent(tag, end, kind) + textPastTheEnd(this.source, end, tag.name);
  }
}
