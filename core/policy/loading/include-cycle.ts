import type { PolicyCheck } from '../checks/check';
import { failedIncludes } from './missing-include';

export const includeCycle: PolicyCheck = {
  code: 'include-cycle',
  severity: 'error',
  summary:
    'A policy includes itself, directly or through other files. Java follows only one level of includes, so the Java modes have no cycles.',
  run: (context) => failedIncludes(context, 'cycle', 'makes a cycle'),
};
