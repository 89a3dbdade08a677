import { applyEdits, modify } from 'jsonc-parser';
import { lineEndOf } from '../lines';

/** The configuration's text with one key set, at the top level or in one override. Comments and layout stay. */
export function withChoice(text: string, key: 'policy' | 'mode', value: string, override?: number): string {
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length, eol: lineEndOf(text) };
  const original = text.trim() === '' ? '{}\n' : text;
  return applyEdits(
    original,
    modify(original, override === undefined ? [key] : ['overrides', override, key], value, {
      formattingOptions,
    }),
  );
}
