import { resolve } from 'node:path';
import { DEFAULT_MODE, isMode, whyNotAMode } from '../../core/engines';
import type { Mode } from '../../core/mode';
import { PolicyError } from '../../core/policy/policy-error';
import { decodeText } from './files/encoding/decode';
import { FileError } from './files/file-error';
import { FileSource } from './files/file-source';
import { locatePolicy } from './policies/locate-policy';
import { PolicyFile } from './policies/policy-file';
import { describeUnreadablePolicy } from './setup';

/** Callers in plain JavaScript have no compiler to stop a misspelt mode. */
function checkedMode(mode: unknown = DEFAULT_MODE): Mode {
  if (isMode(mode)) return mode;
  throw new TypeError(whyNotAMode(String(mode)));
}

function orPolicyError(name: string, open: () => PolicyFile): PolicyFile {
  try {
    return open();
  } catch (error) {
    throw error instanceof FileError ? new PolicyError(describeUnreadablePolicy(name, error)) : error;
  }
}

/** A policy by its path or its starter's name, with no configuration involved. Throws PolicyError. */
export function openNamedPolicy(name: string, mode: Mode | undefined): PolicyFile {
  const files = new FileSource();
  const { file } = locatePolicy(name, '.', files);
  return orPolicyError(name, () => new PolicyFile(file, checkedMode(mode), files.readPolicy(file), files));
}

/** Without a path, the policy can include nothing: it may have come from anyone. Throws PolicyError. */
export function openPolicySource(
  source: string | Uint8Array,
  mode: Mode | undefined,
  path: string | undefined,
): PolicyFile {
  const file = path === undefined ? 'policy' : resolve(path);
  return orPolicyError(file, () => {
    const main =
      typeof source === 'string'
        ? { text: source.replace(/^\ufeff/, '') }
        : decodeText(source, { file, kind: 'xml' });
    return new PolicyFile(file, checkedMode(mode), main, new FileSource());
  });
}
