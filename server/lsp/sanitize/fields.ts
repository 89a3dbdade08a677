// The edits of the two Sanitize commands in a file with fields.
import type { Fix } from '../../../core/content/fix';
import { sanitizeSelection } from '../../../core/content/sanitize-selection';
import type { Edit, Span } from '../../../core/text/span';
import type { Encoding } from '../../workspace/encoding/codecs';
import { fits, type CheckedValue } from '../../workspace/fields/check-fields';
import { replacementOf } from '../../workspace/fields/edits';
import { StoredText } from '../../workspace/fields/stored-text';
import { editsInFile, offsetInValue } from '../../workspace/fields/value';
import { FileError } from '../../workspace/file-error';

/** An editor would save a character that the file's encoding lacks as `?`. */
function savedEncoding(file: string, fallback: string | undefined): Encoding | undefined {
  try {
    return new StoredText({ file }, fallback).encoding;
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}

export function cleanValues(file: string, values: readonly CheckedValue[]): Edit[] {
  const encoding = savedEncoding(file, values[0]?.checked.selection.encoding);
  return values
    .filter(fits)
    .flatMap(({ value, checked }) => replacementOf(value, checked.result.cleanHtml, encoding));
}

/** What is selected outside the values stays as it is. */
export function cleanSelectedValues(values: readonly CheckedValue[], spans: readonly Span[]): Fix {
  const edits: Edit[] = [];
  for (const { value, checked } of values) {
    const inside = spans
      .map(({ start, end }) => ({ start: offsetInValue(value, start), end: offsetInValue(value, end) }))
      .filter(({ start, end }) => start < end);
    if (inside.length === 0) continue;
    const fix = sanitizeSelection(value.html.text, checked.policy, inside);
    if ('refusal' in fix) return fix;
    edits.push(...editsInFile(value, fix.edits));
  }
  return { edits };
}
