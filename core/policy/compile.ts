import { buildPolicy } from './build';
import { blocksLoading, runChecks } from './checks/run-checks';
import { LOADING_CHECKS } from './loading';
import type { Policy } from './model';
import { PolicyError } from './policy-error';
import type { PolicySources } from './sources';

export { PolicyError };

/** Throws `PolicyError` for a policy that does not load in its mode. Runs only the checks that can say so. */
export function compilePolicy(sources: PolicySources): Policy {
  const causes = runChecks(LOADING_CHECKS, sources).filter(blocksLoading);
  if (causes.length > 0) throw PolicyError.from(causes, sources);
  return buildPolicy(sources);
}
