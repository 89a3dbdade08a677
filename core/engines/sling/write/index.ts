import { byTagName } from '../../../html/by-tag-name';
import { TextBuffer } from '../../../text/text-buffer';
import { inOnePiece } from '../../../text/strings';
import type { NameAndValue, SharedAttributes } from '../../../html/tree';
import { VOID } from '../parse/elements';
import { escapeContent, escapePlainText, escapeValue } from './escape';

/** Sling writes these as `pre`. */
export const isWrittenAsPre = (name: string): boolean =>
  name === 'xmp' || name === 'listing' || name === 'plaintext';

const writtenName = (name: string): string => (isWrittenAsPre(name) ? 'pre' : name);
const endTagOf = byTagName((name) => `</${writtenName(name)}>`);

function spell(name: string, attributes: readonly NameAndValue[]): string {
  let tag = `<${writtenName(name)}`;
  for (const { name, value } of attributes) tag += ` ${name}="${escapeValue(value)}"`;
  return inOnePiece(tag + (VOID.has(name) ? ' />' : '>'));
}

/** Writes what it is given, with no layout of its own. */
export class Writer {
  private readonly output = new TextBuffer();

  startTag(name: string, attributes: SharedAttributes): void {
    this.output.append((attributes.spelling ??= spell(name, attributes.list)) as string);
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
