import { DEFAULT_MODE, traitsOf } from '../engines';
import type { PolicyCheck } from '../policy/checks/check';
import { severityIn } from '../policy/checks/run-checks';
import { LOADING_CHECKS } from '../policy/loading';
import { brokenInclude } from '../policy/loading/broken-include';
import type { Severity } from '../text/span';
import { DANGER_CHECKS } from './danger';
import { FEATURE_CHECKS } from './features';
import { MISTAKE_CHECKS } from './mistakes';
import { REGEXP_CHECKS } from './regexps';
import { unusedIgnore } from './unused-ignore';

const RULE_GROUPS: Readonly<Record<string, readonly PolicyCheck[]>> = {
  Structure: [...LOADING_CHECKS, brokenInclude],
  'Silent mistakes': MISTAKE_CHECKS,
  Regexps: REGEXP_CHECKS,
  'Half-enabled features': FEATURE_CHECKS,
  Danger: DANGER_CHECKS,
};

/** The catalogue of checks on policies, in the groups and the order of the manual. */
export const CHECK_GROUPS: Readonly<Record<string, readonly PolicyCheck[]>> = {
  ...RULE_GROUPS,
  Comments: [unusedIgnore(Object.values(RULE_GROUPS).flat())],
};

export const POLICY_CHECKS: readonly PolicyCheck[] = Object.values(CHECK_GROUPS).flat();

/** By code, in the shape of `CONTENT_CODES`. The severity is the usual one in `documented` mode. */
export const POLICY_CODES: Readonly<Record<string, { severity: Severity; summary: string }>> =
  Object.fromEntries(
    POLICY_CHECKS.map(({ code, severity, summary }) => [
      code,
      { severity: severityIn(traitsOf(DEFAULT_MODE), severity), summary },
    ]),
  );
