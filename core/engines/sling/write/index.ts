import { byTagName } from '../../../html/by-tag-name';
import { TextBuffer } from '../../../text/text-buffer';
import type { NameAndValue } from '../../../html/tree';
import { VOID } from '../parse/elements';
import { escapeContent, escapePlainText, escapeValue } from './escape';

/** Sling writes these as `pre`. */
export const isWrittenAsPre = (name: string): boolean =>
  name === 'xmp' || name === 'listing' || name === 'plaintext';

const writtenName = (name: string): string => (isWrittenAsPre(name) ? 'pre' : name);
const endTagOf = byTagName((name) => `</${writtenName(name)}>`);

/** Writes what it is given, with no layout of its own. */
export class Writer {
  private readonly output = new TextBuffer();

  startTag(name: string, attributes: readonly NameAndValue[]): void {
    let tag = `<${writtenName(name)}`;
    for (const { name, value } of attributes) tag += ` ${name}="${escapeValue(value)}"`;
    this.output.append(tag + (VOID.has(name) ? ' />' : '>'));
  }

  endTag(name: string): void {
    this.output.append(endTagOf(name));
  }

  text(text: string, parent: string | undefined): void {
    this.output.append(
      parent === 'title' || parent === 'textarea' ? escapePlainText(text) : escapeContent(text),
    );
  }

  /** The CSS must have been cleaned. */
  stylesheet(css: string): void {
    this.output.append(css);
  }

  toString(): string {
    return this.output.toString();
  }
}
