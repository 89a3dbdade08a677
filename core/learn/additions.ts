import { mayBeLeftOpen, requireClosingTag } from '../content/allow/tag';
import type { ValueKind } from '../content/value-kinds';
import type { DirectiveName } from '../policy/directives';
import { insertInto, setAttribute, type FileEdit } from '../policy/edits';
import type { PolicySources } from '../policy/sources';
import { keepAttributes } from './additions/attributes';
import { keepProperty, keepSelectors } from './additions/css';
import { Plan } from './additions/plan';
import { addToTagList, keepTag } from './additions/tags';
import { groupBy, needsOf, type Need } from './need';

export interface Additions {
  readonly edits: readonly FileEdit[];
  /** The regexps that they define, by name. */
  readonly kinds: ReadonlyMap<string, ValueKind>;
}

/** Tags come first, since what is inside or on a tag shows only once it stays. Empty tags come last, since most are only emptied. */
const STAGES: readonly ((plan: Plan, needs: readonly Need[]) => void)[] = [
  (plan, needs) => tagsIn(needs, 'tag').forEach((tag) => keepTag(plan, tag)),
  (plan, needs) => {
    keepAttributes(plan, needsOf(needs, 'attribute'));
    for (const [name, selectors] of groupBy(needsOf(needs, 'selector'), ({ regexp }) => regexp))
      keepSelectors(plan, name, new Set(selectors.map(({ pattern }) => pattern)));
    const properties = groupBy(needsOf(needs, 'property'), ({ name }) => name);
    for (const name of [...properties.keys()].sort())
      keepProperty(plan, name, properties.get(name)?.map(({ wanted }) => wanted) ?? []);
  },
  (plan, needs) => {
    const { allowedEmptyTags, requireClosingTags } = plan.policy;
    addToTagList(plan, 'allowed-empty-tags', allowedEmptyTags, tagsIn(needs, 'empty-tag'));
    const mayBeEmpty = [
      ...tagsIn(needs, 'empty-tag'),
      ...tagsIn(needs, 'tag').filter((tag) => allowedEmptyTags.names.has(tag)),
    ];
    const open = mayBeEmpty.filter(
      (tag) => mayBeLeftOpen(plan.policy, tag) && requireClosingTag(plan.sources, tag).length > 0,
    );
    addToTagList(plan, 'require-closing-tags', requireClosingTags, [
      ...new Set([...open, ...tagsIn(needs, 'closing-tag')]),
    ]);
  },
];

function tagsIn(needs: readonly Need[], of: 'tag' | 'empty-tag' | 'closing-tag'): string[] {
  return [...new Set(needsOf(needs, of).map(({ tag }) => tag))].sort();
}

/** The next edits to the main file. None when no need can be met. */
export function additionsFor(sources: PolicySources, base: PolicySources, needs: readonly Need[]): Additions {
  for (const stage of STAGES) {
    const plan = new Plan(sources, base);
    stage(plan, needs);
    const edits = plan.edits();
    if (edits.length > 0) return { edits, kinds: plan.values.defined };
  }
  return { edits: [], kinds: new Map() };
}

export function setDirective(sources: PolicySources, name: DirectiveName, value: string): FileEdit[] {
  const plan = new Plan(sources);
  const [place, { root }] = [plan.policy.directivePlaces[name], sources.main];
  if (place && plan.isOwn(place)) return [setAttribute(plan.elementAt(place), 'value', value)];
  return root ? [insertInto(root, 'directives', { name: 'directive', attributes: { name, value } })] : [];
}
