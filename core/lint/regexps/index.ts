import type { PolicyCheck } from '../../policy/checks/check';
import { accidentalRange } from './accidental-range';
import { catastrophicBacktracking } from './catastrophic-backtracking';
import { regexpStackOverflow } from './regexp-stack-overflow';
import { unmatchableCssRegexp } from './unmatchable-css-regexp';
import { upperCaseRegexp } from './upper-case-regexp';

export const REGEXP_CHECKS: readonly PolicyCheck[] = [
  upperCaseRegexp,
  accidentalRange,
  catastrophicBacktracking,
  regexpStackOverflow,
  unmatchableCssRegexp,
];
