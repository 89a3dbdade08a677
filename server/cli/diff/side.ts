import { resolve } from 'node:path';
import type { Mode } from '../../../core/mode';
import { openNamedPolicy } from '../../workspace/load-policy';
import { statOf } from '../../workspace/files/paths';
import type { PolicyFile } from '../../workspace/policies/policy-file';
import { openPolicyAt } from '../../workspace/policies/revision';
import { ruleLocator, type RuleLocator } from '../rule-locator';

/** One of the two policies that are compared. */
export interface Side {
  readonly name: string;
  readonly revision?: string | undefined;
}

/** Neither a Windows drive nor a name inside a jar is a revision. A date in braces may hold colons. */
const AT_REVISION = /^(?![a-z]:[\\/]|.*!\/)((?:[^:{]|\{[^}]*\})+):(.+)$/i;

/** `REVISION:PATH`, unless there is a file of that very name. */
export function readSide(argument: string): Side {
  const [, revision, name = argument] = (statOf(argument) ? null : AT_REVISION.exec(argument)) ?? [];
  return { name, revision };
}

export function openSide({ name, revision }: Side, mode: Mode): { file: PolicyFile; locate: RuleLocator } {
  if (revision === undefined) {
    const file = openNamedPolicy(name, mode);
    return { file, locate: ruleLocator(file) };
  }
  const file = openPolicyAt(revision, resolve(name), mode);
  const locate: RuleLocator = (place) => {
    const rule = ruleLocator(file)(place);
    return rule && { ...rule, file: `${revision}:${rule.file}` };
  };
  return { file, locate };
}
