import type { PolicySources } from '../policy/sources';
import { POLICY_CHECKS } from './catalogue';
import type { PolicyDiagnostic } from './check';
import { runChecks } from './run-checks';

export type { PolicyDiagnostic, PolicyFix } from './check';

/** Everything that is wrong or suspect in a policy and the files that it includes. */
export function checkPolicy(sources: PolicySources): PolicyDiagnostic[] {
  return runChecks(POLICY_CHECKS, sources);
}
