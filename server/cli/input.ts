import { createReadStream } from 'node:fs';
import { resolve } from 'node:path';
import { quote } from '../../core/text/quote';
import { describeUnnamedFields } from '../workspace/fields/formats';
import { StoredText, type Source } from '../workspace/fields/stored-text';
import { headOf, kindOf, VAULT_NAME, whyNotHtml, type FileKind } from '../workspace/file-kind';
import { encodingNamed, isKnownEncoding } from '../workspace/files/encoding/codecs';
import { toFileError } from '../workspace/files/file-error';
import { refuseOversize } from '../workspace/files/read-file';
import type { Preferences } from '../workspace/selection';
import type { Ready } from '../workspace/setup';
import { Workspace } from '../workspace/workspace';

export const STANDARD_INPUT = '-';
const INSIST = 'pass --as-html';

/** `field` holds each `--field`. */
export function workspaceFor({
  policy,
  mode,
  encoding,
  field,
  dialect,
  asHtml,
}: Preferences & { readonly field?: readonly string[] }): Workspace {
  if (encoding !== undefined && !isKnownEncoding(encodingNamed(encoding, 'html'))) {
    throw new Error(`${quote(encoding)} is not a known encoding. Try one such as windows-1252 or shift_jis.`);
  }
  if (asHtml && (field ?? dialect))
    throw new Error(
      `${field ? '--field' : '--dialect'} cannot go with --as-html, which reads a file as one document.`,
    );
  return new Workspace({ flags: { policy, mode, encoding, fields: field, dialect, asHtml } });
}

/** Standard input is configured as a file in the working directory is. */
export function standardInputPath(): string {
  return resolve('<stdin>');
}

/** Standard input or a named pipe, read to its end or to the limit on size. Throws FileError. */
export async function readStream(file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    const stream = file === standardInputPath() ? process.stdin : createReadStream(file);
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      refuseOversize(file, (size += chunk.length), 'html');
      chunks.push(chunk);
    }
  } catch (error) {
    throw toFileError(file, error);
  }
  return Buffer.concat(chunks);
}

export function defaultPolicyNote({ selection }: Ready): string | undefined {
  if (selection.policyFrom !== 'default') return undefined;
  return `No policy is chosen, so the starter ${selection.policyName} applies. Pass --policy, or run "antisamy init".`;
}

/** What comes down a pipe is never a policy, whatever it looks like. */
export function kindOfStream(workspace: Workspace, bytes: Buffer): FileKind {
  const kind = kindOf(workspace, standardInputPath(), 'named', () => headOf(bytes));
  return kind === 'policy' ? 'text' : kind;
}

/** Why a file of this kind is not read at all. In the form of a FileError's reason. */
export function whyNotRead(workspace: Workspace, source: Source, kind: FileKind): string | undefined {
  if (kind === 'other')
    return `it is not a policy: its root element is not <anti-samy-rules>. If it is HTML, ${INSIST}`;
  if (kind !== 'data') return undefined;
  const blocks = (): Iterable<string> =>
    new StoredText(source, workspace.selectionFor(source.file).encoding).blocks();
  const advice = `Name the fields with --field or, if all of it is one HTML document, ${INSIST}`;
  return `${describeUnnamedFields(source.file, blocks)}. ${advice}`;
}

/** Why a file that is read as one document is not rewritten. In the form of a FileError's reason. */
export function whyNotRewritten(workspace: Workspace, file: string, kind: FileKind): string | undefined {
  const reason = whyNotHtml(workspace, file, kind);
  const advice = kind === 'html' || kind === 'text' ? `. To rewrite it as HTML all the same, ${INSIST}` : '';
  return reason && `${reason}, so it is left as it is${advice}`;
}

// An option that would do nothing is an error, since its user expects something else than will happen.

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
