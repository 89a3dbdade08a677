import type { RegexpRule } from '../../policy/model';
import { judgeValue, type Verdict } from '../values';
import type { CssContext } from './types';

export type Judge = Pick<CssContext, 'policy' | 'budget'>;

const NO_LITERALS: ReadonlySet<string> = new Set();

/** For the common regexps that AntiSamy uses by name. */
export function judgeByRegexp({ policy, budget }: Judge, regexp: RegexpRule, value: string): Verdict {
  const rule = { name: '', literals: NO_LITERALS, regexps: [regexp], place: regexp.place };
  return judgeValue(rule, value, budget, policy);
}
