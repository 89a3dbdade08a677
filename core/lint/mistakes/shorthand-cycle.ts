import type { PolicyCheck } from '../../policy/checks/check';
import { removal } from '../../policy/checks/fixes';
import { ruleAround } from '../../policy/kinds';
import type { Policy } from '../../policy/model';
import { keyOf } from '../../policy/references';
import { placeOfValue } from '../../policy/xml';
import { quote } from '../../text/quote';

const MOST_FOLLOWED = 200;

function leadsTo({ cssProperties }: Policy, from: string, target: string): boolean {
  const reached = new Set([from]);
  for (const name of reached) {
    if (name === target) return true;
    if (reached.size > MOST_FOLLOWED) continue;
    for (const next of cssProperties.get(name)?.shorthands ?? []) reached.add(next);
  }
  return false;
}

export const shorthandCycle: PolicyCheck = {
  code: 'shorthand-cycle',
  severity: 'warning',
  summary:
    'Shorthands lead back to the property that they start from. On a value that none of them accepts, Java overflows its stack instead of stripping the value.',
  *run(context) {
    for (const element of context.ofKind('shorthand')) {
      const property = ruleAround(element);
      const [name, owner] = [keyOf(element), property ? keyOf(property) : ''];
      if (
        !context.isInForce(property, context.policy.cssProperties.get(owner)) ||
        !leadsTo(context.policy, name, owner)
      )
        continue;
      yield {
        ...placeOfValue(element, 'name'),
        message: `This shorthand leads back to ${quote(owner)}, so Java overflows its stack on a value that should be stripped.`,
        fixes: [removal(element, 'the shorthand')],
      };
    }
  },
};
