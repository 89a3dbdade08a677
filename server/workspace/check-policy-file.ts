import { checkPolicy, type PolicyDiagnostic } from '../../core/lint/check-policy';
import type { PolicyFile } from './policies/policy-file';
import { applySeverities } from './configuration/severities';
import type { PolicyContext, Workspace } from './workspace';

export interface CheckedPolicy extends PolicyContext {
  /** For every file of the set, under the user's severities. */
  readonly diagnostics: readonly PolicyDiagnostic[];
  /** The same with their own severities, which tell whether the policy loads. */
  readonly ungraded: readonly PolicyDiagnostic[];
}

const checked = new WeakMap<PolicyFile, readonly PolicyDiagnostic[]>();

/** Throws FileError if the file itself cannot be read. */
export function checkPolicyFile(workspace: Workspace, file: string): CheckedPolicy {
  const context = workspace.policyContextFor(file);
  const { policyFile, selection } = context;
  const diagnostics = checked.get(policyFile) ?? checkPolicy(policyFile.sources);
  checked.set(policyFile, diagnostics);
  return {
    ...context,
    ungraded: diagnostics,
    diagnostics: applySeverities(diagnostics, selection.severities),
  };
}
