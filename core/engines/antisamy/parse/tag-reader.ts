import { TagReader, type EndTag } from '../../../html/tag-reader';
import { isSpace, type Attribute } from '../../../html/tree';
import { quote } from '../../../text/quote';
import { notInLater, type HtmlDifference, type HtmlFlags } from './flags';
import { skipJavaMarkup } from './declarations';
import type { JavaSource } from './source';

const FORM_FEED = 0x0c;
const JAVA_ONLY_SPACE = /[\v\x1c-\x1f\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/;
/** The parser looks at one UTF-16 unit at a time, so no letter lies past U+FFFF. */
const PLAIN_NAME = /(?:(?![\u{10000}-\u{10ffff}])[\p{L}\p{Nd}_:.-])+/uy;

/** Spares nearly every name the cost of `PLAIN_NAME`. */
function isLettersAndDigits(name: string): boolean {
  for (let index = 0; index < name.length; index++) {
    const code = name.charCodeAt(index);
    if ((code < 0x61 || code > 0x7a) && (code < 0x30 || code > 0x39)) return false;
  }
  return true;
}

export class JavaTagReader extends TagReader {
  private readonly flags: HtmlFlags;

  constructor(private readonly document: JavaSource) {
    super(document);
    this.flags = document.flags;
  }

  protected override readRestOfEndTag(start: number, name: string): EndTag {
    return { start, end: skipJavaMarkup(this.html, this.position), name };
  }

  protected override endsTagEarly(previous: Attribute | undefined): boolean {
    const { flags } = this;
    const character = this.html[this.position];
    if (character === undefined) return this.keepsUnfinishedTag(previous);
    if (character === '/')
      return this.skipRestOfTag(
        flags.slashAfterNameEndsTag && previous && this.isBare(previous)
          ? 'slashAfterNameEndsTag'
          : undefined,
      );
    if (character === '<' && flags.lessThanEndsTag) return true;
    if (character === '=' && flags.equalsEndsTag) return this.skipRestOfTag('equalsEndsTag');
    const isOdd = flags.plainAttributeNames && !this.document.match(PLAIN_NAME, this.position);
    return isOdd && this.skipRestOfTag('plainAttributeNames');
  }

  /** The document may end between attributes, but not before it is clear where the last one ends. */
  private keepsUnfinishedTag(last: Attribute | undefined): boolean {
    const { html, flags } = this;
    if (!last || !flags.keepsUnfinishedTag) return flags.keepsUnfinishedTag;
    if (this.isBare(last)) return false;
    return (
      last.valueEnd < html.length ||
      (flags.keepsUnclosedValue && /["']/.test(html.charAt(last.valueStart - 1)))
    );
  }

  private isBare({ start, valueStart }: Attribute): boolean {
    return !this.html.slice(start + 1, valueStart).includes('=');
  }

  private skipRestOfTag(cause?: HtmlDifference): true {
    const { html, position: start } = this;
    this.position = skipJavaMarkup(html, start);
    const end = html[this.position - 1] === '>' ? this.position - 1 : this.position;
    const rest = html.slice(start, end);
    if (!/[^\s/]/.test(rest)) return true;
    const [stray = ''] = rest;
    const later = cause ? ` ${notInLater(cause)}` : '';
    const message = `The rest of the tag is removed: Java stops reading a tag at a stray ${quote(stray)}.${later}`;
    this.document.dropped.push({ what: 'skipped', start, end, name: 'rest of the tag', message });
    return true;
  }

  /** Java takes a slash after a bare name for a space. */
  protected override skipAfterBareName(): void {
    if (this.html[this.position] === '/' && !this.flags.slashAfterNameEndsTag) this.position++;
  }

  protected override readName(ofAttribute: boolean): string {
    const start = this.position;
    const name = super.readName(ofAttribute);
    const mustBePlain = ofAttribute ? this.flags.plainAttributeNames : this.flags.plainTagNames;
    if (!mustBePlain || isLettersAndDigits(name)) return name;
    const [plain = ''] = this.document.match(PLAIN_NAME, start) ?? [];
    this.position = start + plain.length;
    return plain.toLowerCase();
  }

  protected override endsName(code: number): boolean {
    return code !== FORM_FEED && isSpace(code);
  }

  protected override lowerCase(name: string): string {
    return name.toLowerCase();
  }

  protected override isSeparator(code: number): boolean {
    if (code > 0x20 && code < 0x1680) return false;
    return isSpace(code) || JAVA_ONLY_SPACE.test(String.fromCharCode(code));
  }
}
