import { spellAttribute } from '../../../html/escape';
import type { Element, NameAndValue } from '../../../html/tree';
import { isUrlAttribute, type JavaTag } from './elements';
import { HtmlWriter } from './html';

const CONTENT_TYPE = '<META http-equiv="Content-Type" content="text/html; charset=UTF-8">';
const UTF8 = new TextEncoder();

/** The first SAX scanner left writing to the JDK's HTML transformer. Its content is matched, and not its layout. */
export class TransformerWriter extends HtmlWriter {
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
