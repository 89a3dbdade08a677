import { createReadStream } from 'node:fs';
import { resolve } from 'node:path';
import { quote } from '../../core/text/quote';
import { isKnownEncoding } from '../workspace/encoding/codecs';
import { encodingNamed } from '../workspace/encoding/detect';
import { toFileError } from '../workspace/file-error';
import { refuseOversize } from '../workspace/read-file';
import type { Preferences } from '../workspace/selection';
import type { Ready } from '../workspace/setup';
import { Workspace } from '../workspace/workspace';

export const STANDARD_INPUT = '-';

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

export const readAsHtmlNote = (name: string): string =>
  `${name} is read as one HTML document. To read the HTML in its fields, name them with --field.`;
