import { checkPolicy, type PolicyDiagnostic } from '../../core/lint/check-policy';
import type { PolicyFile } from './policy-file';
import type { Selection } from './selection';
import { applySeverities } from './severities';
import type { Workspace } from './workspace';

export interface CheckedPolicy {
  readonly policyFile: PolicyFile;
  readonly selection: Selection;
  /** For every file of the set, under the user's severities. */
  readonly diagnostics: readonly PolicyDiagnostic[];
}

const checked = new WeakMap<PolicyFile, readonly PolicyDiagnostic[]>();

/** Throws FileError if the file itself cannot be read. */
export function checkPolicyFile(workspace: Workspace, file: string): CheckedPolicy {
  const { policyFile, selection } = workspace.policyContextFor(file);
  const diagnostics = checked.get(policyFile) ?? checkPolicy(policyFile.sources);
  checked.set(policyFile, diagnostics);
  return { policyFile, selection, diagnostics: applySeverities(diagnostics, selection.severities) };
}
