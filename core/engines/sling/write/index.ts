import { TextBuffer } from '../../../html/text-buffer';
import type { Attribute } from '../../../html/tree';
import { VOID } from '../parse/elements';
import { escapeContent, escapePlainText, escapeValue } from './escape';

/** Sling writes these as `pre`. */
export const isWrittenAsPre = (name: string): boolean =>
  name === 'xmp' || name === 'listing' || name === 'plaintext';

const writtenName = (name: string): string => (isWrittenAsPre(name) ? 'pre' : name);

/** Writes what it is given, with no layout of its own. */
export class Writer {
  private readonly output = new TextBuffer();
  /** Styles are long and repeat, so each is escaped once. */
  private readonly styles = new Map<string, string>();

  startTag(name: string, attributes: readonly Attribute[]): void {
    let tag = `<${writtenName(name)}`;
    for (const { name, value } of attributes)
      tag += ` ${name}="${name === 'style' ? this.escapeStyle(value) : escapeValue(value)}"`;
    this.output.append(tag + (VOID.has(name) ? ' />' : '>'));
  }

  endTag(name: string): void {
    this.output.append(`</${writtenName(name)}>`);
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

  private escapeStyle(css: string): string {
    let escaped = this.styles.get(css);
    if (escaped === undefined) this.styles.set(css, (escaped = escapeValue(css)));
    return escaped;
  }
}
