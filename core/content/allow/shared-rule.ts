// Where an engine asks the global or dynamic rule whatever a tag's own says, only that rule can be widened.
import type { AskedRule } from '../../judge/rule-meanings';
import { judgeTested } from '../../judge/values';
import { buildPolicy } from '../../policy/build';
import type { FileEdit } from '../../policy/edits';
import type { PolicySources } from '../../policy/sources';
import type { Refusal } from '../fix';
import { addList, elementOf, type Addition } from './elements';
import { riskOfAttribute } from './risks';

export function refuses({ rule, seesCapitals }: AskedRule, value: string): boolean {
  return judgeTested(rule, seesCapitals ? value : value.toLowerCase()).outcome !== 'accepted';
}

export function widenSharedRule(
  sources: PolicySources,
  { rule, seesCapitals }: AskedRule,
  name: string,
  value: string,
  addition: Addition,
): FileEdit[] | Refusal {
  const policy = buildPolicy(sources);
  const kept = [...policy.tags.values()].filter(
    ({ action }) => action === 'validate' || action === 'truncate',
  );
  const refusal = kept.map((tag) => riskOfAttribute(policy, tag.name, name, value)).find(Boolean);
  if (refusal) return { refusal: `its rule serves every tag, and ${refusal}` };
  return [addList(elementOf(sources, rule.place), addition.listFor(rule.place.file, seesCapitals))];
}
