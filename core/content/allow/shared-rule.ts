// Where an engine asks the global or dynamic rule whatever a tag's own says, only that rule can be widened.
import type { AskedRule } from '../../judge/rule-meanings';
import { judgeTested } from '../../judge/values';
import { buildPolicy } from '../../policy/build';
import { insertInto, type FileEdit } from '../../policy/edits';
import type { PolicySources } from '../../policy/sources';
import { escapeRegexp } from '../../regexp/escape';
import type { Refusal } from '../fix';
import { addValues, elementOf, regexp } from './elements';
import { riskOfAttribute } from './risks';

export function refuses({ rule, seesCapitals }: AskedRule, value: string): boolean {
  return judgeTested(rule, seesCapitals ? value : value.toLowerCase()).outcome !== 'accepted';
}

export function widenSharedRule(
  sources: PolicySources,
  { rule, seesCapitals }: AskedRule,
  name: string,
  value: string,
): FileEdit[] | Refusal {
  const policy = buildPolicy(sources);
  const kept = [...policy.tags.values()].filter(
    ({ action }) => action === 'validate' || action === 'truncate',
  );
  const refusal = kept.map((tag) => riskOfAttribute(policy, tag.name, name, value)).find(Boolean);
  if (refusal) return { refusal: `its rule serves every tag, and ${refusal}` };
  const element = elementOf(sources, rule.place);
  // A literal would make the rule see every other value in lower case.
  const edit = seesCapitals
    ? insertInto(
        element,
        'regexp-list',
        regexp([...new Set([value, value.toLowerCase()])].map(escapeRegexp).join('|')),
      )
    : addValues(element, [value.toLowerCase()]);
  return [edit];
}
