// An option that would do nothing is an error, since its user expects something else than will happen.
import { VAULT_NAME } from '../workspace/file-kind';
import type { Preferences } from '../workspace/selection';

const JSON_NAME = /\.(?:jsonl?|ndjson)$/i;

interface FieldOptions extends Pick<Preferences, 'fields' | 'dialect'> {
  readonly badRows?: string | undefined;
}

/** `withFields` are the files of this run that are read by their fields. */
export function refuseIdleOptions(options: FieldOptions, withFields: readonly string[]): void {
  const { fields, dialect, badRows } = options;
  const mayBeTable = (file: string): boolean => !JSON_NAME.test(file) && !VAULT_NAME.test(file);
  const needs = [
    ['--field', fields, withFields.length > 0, "JSON, JSON Lines, CSV and FileVault's XML"],
    ['--dialect', dialect, withFields.some(mayBeTable), 'a table with named fields'],
    ['--bad-rows', badRows, withFields.length > 0, 'an export with named fields'],
  ] as const;
  for (const [option, value, applies, subject] of needs)
    if (value !== undefined && !applies)
      throw new Error(`${option} is for ${subject}, and no such file was given.`);
}
