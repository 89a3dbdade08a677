import type { Policy } from '../policy/model';
import { compareAttributes } from './attributes';
import { rankOf, type PolicyChange } from './change';
import { compareDirectives } from './directives';
import { compareProperties } from './properties';
import { compareImports, compareSelectors } from './stylesheets';
import { compareTagLists, compareTags } from './tags';

const COMPARISONS = [
  compareDirectives,
  compareTags,
  compareAttributes,
  compareProperties,
  compareSelectors,
  compareImports,
  compareTagLists,
];

/** What a change of policy means for content: new dangers, then what is newly allowed, newly refused, or only changed. */
export function comparePolicies(before: Policy, after: Policy): PolicyChange[] {
  return COMPARISONS.flatMap((compare) => compare(before, after)).sort((a, b) => rankOf(a) - rankOf(b));
}
