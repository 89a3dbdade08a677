import type { PolicyCheck } from '../checks/check';
import { faultsOfKind } from './malformed-xml';

export const doctype: PolicyCheck = {
  code: 'policy-doctype',
  severity: 'error',
  summary: 'The policy has a DOCTYPE. Java refuses it, and so do we: entities are never expanded.',
  run: (context) => faultsOfKind(context, 'doctype'),
};
