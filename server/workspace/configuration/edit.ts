import { applyEdits, modify } from 'jsonc-parser';
import { lineEndOf } from '../lines';

/** The configuration's text with one top-level key set. Comments and layout stay. */
export function withChoice(text: string, key: 'policy' | 'mode', value: string): string {
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length, eol: lineEndOf(text) };
  const original = text.trim() === '' ? '{}\n' : text;
  return applyEdits(original, modify(original, [key], value, { formattingOptions }));
}
