import type { PolicyDiagnostic } from '../policy/checks/check';
import { runChecks } from '../policy/checks/run-checks';
import type { PolicySources } from '../policy/sources';
import { POLICY_CHECKS } from './catalogue';

export type { PolicyDiagnostic } from '../policy/checks/check';

/** Everything that is wrong or suspect in a policy and the files that it includes. */
export function checkPolicy(sources: PolicySources): PolicyDiagnostic[] {
  return runChecks(POLICY_CHECKS, sources);
}
