import type { PolicyCheck } from '../checks/check';
import { faultsOfKind } from './malformed-xml';
import { failedIncludes } from './missing-include';

export const policyLimit: PolicyCheck = {
  code: 'policy-limit',
  severity: 'error',
  summary:
    'The policy is too large, is nested too deeply or has too many includes. See [the limits](limits.md).',
  run: (context) => [...faultsOfKind(context, 'limit'), ...failedIncludes(context, 'limit', 'is not read')],
};
