// What a policy's rules mean. Every engine supplies a model, and checks, hovers and fixes ask it.
import type { CssValueVerdict } from '../judge/css/try-value';
import { judgeTested } from '../judge/values';
import type { AttributeRule, OnInvalid, Policy, TagAction, TagRule } from '../policy/model';

/** One rule that a value must pass. */
export interface AttributeTest {
  readonly rule: AttributeRule;
  readonly scope: 'tag' | 'global' | 'dynamic';
  /** Otherwise it sees the value in lower case. */
  readonly seesCapitals: boolean;
}

/** How an attribute is judged on one tag. */
export interface AttributePlan {
  /** All must accept. With none, no list of values has a say. */
  readonly tests: readonly AttributeTest[];
  /** The rule that allows the name. A `style` may need none. */
  readonly rule: AttributeRule | undefined;
  /** How often the value is cleaned as CSS. With 0, a `style` is kept unscanned. */
  readonly cssPasses: number;
}

export interface RuleModel {
  /** What applies the rules, in words for users. */
  readonly appliedBy: string;

  /** `name` is lower case. Absent when nothing allows it. */
  planAttribute(policy: Policy, tag: TagRule, name: string): AttributePlan | undefined;
  /** A tag's own rule replaces the global or dynamic one. Otherwise that one is asked whatever the tag says. */
  readonly tagRuleOverrides: boolean;
  /** A global rule that lists no values accepts every value, and not none. */
  readonly emptyGlobalRuleAccepts: boolean;
  /** Every value is lower-cased before a regexp sees it. */
  readonly lowerCasesValues: boolean;

  /** What follows the prefix in the name of a dynamic attribute's rule. */
  readonly wildcard: '*' | '';
  /** How the attributes start that a dynamic rule of this name covers. */
  prefixOf(ruleName: string): string;

  /** Markdown. */
  readonly actions: Readonly<Record<TagAction | OnInvalid, string>>;
  /** What becomes of a tag, as a clause that follows its name. */
  readonly outcomes: Readonly<Record<Exclude<TagAction, 'validate'>, string>>;
  /** What each `onInvalid` really does. */
  readonly onInvalid: Readonly<Record<OnInvalid, OnInvalid>>;
  /** The action `remove` takes the element's content too. */
  readonly removesContent: boolean;
  /** An empty element can go for want of a place in `allowed-empty-tags`. */
  readonly asksEmptyTagList: boolean;

  judgeCssValue(policy: Policy, property: string, value: string): CssValueVerdict;
  /** The selectors of a `<style>` are judged even when the element goes. */
  readonly judgesRemovedStyle: boolean;
}

/** To ask what holds on a tag that has no rules of its own. */
export const PLAIN_TAG: TagRule = {
  name: 'p',
  action: 'validate',
  attributes: new Map(),
  place: { file: '', start: 0, end: 0 },
};

export function testedForm({ seesCapitals }: AttributeTest, value: string): string {
  return seesCapitals ? value : value.toLowerCase();
}

export function refuses(test: AttributeTest, value: string): boolean {
  return judgeTested(test.rule, testedForm(test, value)).outcome !== 'accepted';
}

/** Those that `allowDynamicAttributes` switches on, each written as `data-*`. */
export function listedFamilies(rules: RuleModel, { dynamicAttributes }: Policy): string[] {
  const prefixes = [...dynamicAttributes.values()].map(({ name }) => rules.prefixOf(name));
  return prefixes.flatMap((prefix) => (prefix.endsWith('*') ? [] : `${prefix}*`));
}
