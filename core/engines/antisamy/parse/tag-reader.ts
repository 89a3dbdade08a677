import { Source } from '../../../html/source';
import { TagReader, type EndTag } from '../../../html/tag-reader';
import { isSpace, type Dropped } from '../../../html/tree';
import { skipJavaMarkup } from './declarations';

const FORM_FEED = 0x0c;
const JAVA_ONLY_SPACE = /[\v\x1c-\x1f\u1680\u2000-\u2006\u2008-\u200a\u2028\u2029\u205f\u3000]/;

const STOPS_AT_SLASH = 'The rest of the tag is removed: Java stops reading a tag at a stray "/".';

export class JavaTagReader extends TagReader {
  constructor(
    source: Source,
    private readonly dropped: Dropped[],
  ) {
    super(source);
  }

  protected override readRestOfEndTag(start: number, name: string): EndTag {
    return { start, end: skipJavaMarkup(this.html, this.position), name };
  }

  protected override skipAfterStraySlash(): boolean {
    const start = this.position - 1;
    const close = skipJavaMarkup(this.html, this.position);
    const end = (this.position = this.html[close - 1] === '>' ? close - 1 : close);
    if (/[^\s/]/.test(this.html.slice(start, end))) {
      this.dropped.push({ what: 'skipped', start, end, name: 'rest of the tag', message: STOPS_AT_SLASH });
    }
    return true;
  }

  /** Java takes a slash after a bare name for a space. */
  protected override skipAfterBareName(): void {
    if (this.html[this.position] === '/') this.position++;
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
