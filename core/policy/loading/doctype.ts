import type { PolicyCheck } from '../checks/check';
import { faultsOfKind } from './malformed-xml';

export const doctype: PolicyCheck = {
  code: 'policy-doctype',
  severity: 'error',
  summary:
    'The policy has a DOCTYPE. Java refuses it from 1.5.5 on. We never expand entities, so one that declares any is refused in every mode.',
  run: (context) => faultsOfKind(context, 'doctype'),
};
