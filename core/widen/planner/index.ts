// From needs to the edits that meet them. Whether a need may be met at all is the caller's to decide.
import type { DirectiveName } from '../../policy/directives';
import type { FileEdit } from '../../policy/edits';
import type { PolicySources } from '../../policy/sources';
import { groupBy } from '../../text/lists';
import { onlyOf, type Need, type Reach } from '../needs';
import { keepAttributes } from './attributes';
import { keepProperty, keepSelectors } from './css';
import { Plan } from './plan';
import { keepEmptyTags, keepTag } from './tags';

/** Rules and values are added in the order of the needs. */
export function planFor(
  sources: PolicySources,
  needs: readonly Need[],
  reach: Reach = 'narrowest',
  base = sources,
): Plan {
  const plan = new Plan(sources, reach, base);
  const byName = <Of extends Need['of']>(of: Of): Map<string, (Need & { of: Of })[]> =>
    groupBy(onlyOf(needs, of), ({ name }) => name);
  for (const name of byName('tag').keys()) keepTag(plan, name);
  keepAttributes(plan, onlyOf(needs, 'attribute'));
  for (const [name, selectors] of byName('selector')) keepSelectors(plan, name, selectors);
  for (const [name, values] of byName('property')) keepProperty(plan, name, values);
  keepEmptyTags(plan, [...byName('empty-tag').keys()], [...byName('closing-tag').keys()]);
  return plan;
}

export function setDirective(sources: PolicySources, name: DirectiveName, value: string): FileEdit[] {
  const plan = new Plan(sources);
  plan.set(name, value);
  return plan.edits();
}
