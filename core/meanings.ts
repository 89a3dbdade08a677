// What rules mean in a policy's own engine, for checks, hovers and fixes.
import { engineOf } from './engines';
import { judgeCssValue } from './judge/css';
import type { CssValueVerdict } from './judge/css/try-value';
import type { RuleMeanings } from './judge/rule-meanings';
import type { Mode } from './mode';
import { ON_INVALID, TAG_ACTIONS } from './policy/actions';
import type { OnInvalid, Policy, TagAction } from './policy/model';

/** Absent where rules mean what the user guide says. */
export function ownMeaningsOf({ mode }: { readonly mode: Mode }): RuleMeanings | undefined {
  return engineOf(mode).meanings;
}

/** Markdown. */
export function describeAction(mode: Mode, action: TagAction | OnInvalid): string {
  return ownMeaningsOf({ mode })?.actions[action] ?? { ...TAG_ACTIONS, ...ON_INVALID }[action];
}

export function judgeCssValueInEngine(policy: Policy, property: string, value: string): CssValueVerdict {
  return (ownMeaningsOf(policy)?.judgeCssValue ?? judgeCssValue)(policy, property, value);
}
