import type { AttributeRule, OnInvalid, Policy, TagAction, TagRule } from '../policy/model';
import type { CssValueVerdict } from './css/try-value';

/** One rule that a value must pass. */
export interface AskedRule {
  readonly rule: AttributeRule;
  readonly scope: 'tag' | 'global' | 'dynamic';
  /** Otherwise it sees the value in lower case. */
  readonly seesCapitals: boolean;
}

/** For checks, hovers and fixes: what rules mean in an engine that gives them another meaning than the user guide. */
export interface RuleMeanings {
  /** Markdown. */
  readonly actions: Readonly<Partial<Record<TagAction | OnInvalid, string>>>;
  /** All of `tests` must accept. With no `cssPasses`, a `style` is kept unscanned. Absent when nothing allows the name. */
  planAttribute(
    policy: Policy,
    tag: TagRule,
    name: string,
  ): { readonly tests: readonly AskedRule[]; readonly cssPasses: number } | undefined;
  judgeCssValue(policy: Policy, property: string, value: string): CssValueVerdict;
}
