// Writes the clean tree byte for byte as Java AntiSamy does, except that `<i/>` is written `<i></i>`.
import { spellAttribute } from '../../../html/escape';
import type { Element, NameAndValue } from '../../../html/tree';
import type { Dialect } from '../../../judge/context';
import type { Finding } from '../../../judge/finding';
import type { ScanState } from '../../../judge/html/state';
import type { Release } from '../versions';
import { escapingOf, isUrlAttribute, type JavaLayout, type JavaTag } from './elements';
import { HtmlWriter } from './html';
import { mayPartByClass } from './parted-words';
import { WordSpacing } from './word-spacing';
import { XhtmlWriter } from './xhtml';

const CONTENT_TYPE = '<META http-equiv="Content-Type" content="text/html; charset=UTF-8">';
const UTF8 = new TextEncoder();

/** The first SAX scanner left writing to the JDK's HTML transformer. Its content is matched, and not its layout. */
class TransformerWriter extends HtmlWriter {
  protected override readonly doctype = undefined;

  protected override spellAttribute({ flags }: JavaTag, { name, value }: NameAndValue): string {
    if (flags?.has(name) && (value === '' || value.toLowerCase() === name)) return name;
    return spellAttribute(name, isUrlAttribute(name) ? percentEncode(value) : value, this.escaping);
  }

  protected override writeChildren(element: Element, keepsSpace: boolean): boolean {
    if (element.name === 'head') this.printer.word(CONTENT_TYPE);
    return super.writeChildren(element, keepsSpace);
  }

  protected override writeEndTag(_name: string, { closing }: JavaTag): void {
    this.printer.word(closing ?? '');
  }
}

function percentEncode(url: string): string {
  const encodeByte = (byte: number): string => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
  return url.replace(/[^ !#-~]+/g, (run) => Array.from(UTF8.encode(run), encodeByte).join(''));
}

const WRITERS = { html: HtmlWriter, xhtml: XhtmlWriter, transformer: TransformerWriter };

export function escaperOf(release: Release): Dialect['escapingOf'] {
  return (policy) => escapingOf(policy, release);
}

/** It adds to `findings` what the layout does to the words, so it may be needed where no output is. */
export function writerFor(state: ScanState, layout: JavaLayout, findings: Finding[]): HtmlWriter | undefined {
  const { formats, policy } = layout;
  const { wantsOutput } = state.context;
  const mayChangeWords = formats || !policy.directives.omitDoctypeDeclaration || mayPartByClass(state.html);
  const spacing = mayChangeWords ? new WordSpacing(state, findings) : undefined;
  return wantsOutput || spacing ? new WRITERS[layout.writer](layout, spacing, wantsOutput) : undefined;
}
