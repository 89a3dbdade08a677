import { traitsOf } from '../engines';
import type { Mode } from '../mode';
import type { PolicyDiagnostic } from '../policy/checks/check';
import { runChecks } from '../policy/checks/run-checks';
import type { PolicySources } from '../policy/sources';
import { POLICY_CHECKS } from './catalogue';
import { withoutIgnored } from './ignore-comments';

export type { PolicyDiagnostic } from '../policy/checks/check';

/** Everything that is wrong or suspect in a policy and the files that it includes. Fixes suit the mode `alsoFor` too. */
export function checkPolicy(
  sources: PolicySources,
  { alsoFor }: { readonly alsoFor?: Mode } = {},
): PolicyDiagnostic[] {
  return withoutIgnored(runChecks(POLICY_CHECKS, sources, alsoFor && traitsOf(alsoFor)), sources);
}
