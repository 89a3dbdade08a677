import { buildPolicy } from './build';
import type { PolicyDiagnostic } from './checks/check';
import { blocksLoading, runChecks } from './checks/run-checks';
import { LOADING_CHECKS } from './loading';
import type { Policy } from './model';
import { PolicyError } from './policy-error';
import type { PolicySources } from './sources';

export { PolicyError };

/** What stops the policy from loading in its mode. Runs only the checks that can say so. */
export function loadingFaults(sources: PolicySources): PolicyDiagnostic[] {
  return runChecks(LOADING_CHECKS, sources).filter(blocksLoading);
}

/** Throws `PolicyError` for a policy that does not load. */
export function compilePolicy(sources: PolicySources): Policy {
  const causes = loadingFaults(sources);
  if (causes.length > 0) throw PolicyError.from(causes, sources);
  return buildPolicy(sources);
}
