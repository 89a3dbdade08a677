import type { PolicyCheck } from '../../policy/checks/check';
import type { CheckContext } from '../../policy/checks/context';
import { fix } from '../../policy/checks/fixes';
import { asTag } from '../../policy/checks/wording';
import { setAttribute } from '../../policy/edits';
import { keyOf } from '../../policy/references';
import { readOnInvalid } from '../../policy/value-rules';
import { placeOf, placeOfValue, valueOf, type XmlElement } from '../../policy/xml';
import { listInWords, quote } from '../../text/quote';

const MOST_NAMED = 3;

interface Leak {
  readonly source: XmlElement;
  readonly definition: XmlElement;
  readonly victims: XmlElement[];
}

function findLeaks(context: CheckContext): Leak[] {
  const leaks: Leak[] = [];
  const latest = new Map<XmlElement, Leak>();
  for (const reference of context.ofKind('tag-attribute')) {
    const definition = context.references.get(reference);
    if (!definition) continue;
    if (valueOf(reference, 'onInvalid') === '') {
      const tag = reference.parent && context.policy.tags.get(keyOf(reference.parent));
      if (tag?.action === 'validate' && context.isInForce(reference.parent, tag))
        latest.get(definition)?.victims.push(reference);
      continue;
    }
    const leak = { source: reference, definition, victims: [] };
    latest.set(definition, leak);
    if (readOnInvalid(reference) !== readOnInvalid(definition)) leaks.push(leak);
  }
  return leaks;
}

export const onInvalidLeaks: PolicyCheck = {
  code: 'on-invalid-leaks',
  severity: 'warning',
  summary:
    'In Java, `onInvalid` on a reference to a common attribute also applies to every later tag that refers to it, so those tags can be removed where only the attribute should go. Only in the Java modes.',
  *run(context) {
    if (!context.traits.onInvalidLeaks) return;
    for (const { source, definition, victims } of findLeaks(context)) {
      const [first] = victims;
      if (!first) continue;
      const named = victims.slice(0, MOST_NAMED);
      const tags = named.map(({ parent }) => asTag(parent ? keyOf(parent) : ''));
      if (victims.length > MOST_NAMED) tags.push(`${victims.length - MOST_NAMED} more`);
      yield {
        ...placeOfValue(source, 'onInvalid'),
        message: `Java applies this onInvalid to ${quote(keyOf(source))} on ${listInWords(tags)} too, because later references inherit it.`,
        related: named.map((victim) => ({ ...placeOf(victim), message: 'Inherits it.' })),
        fixes: [
          fix(
            'Restore onInvalid at the next reference',
            setAttribute(first, 'onInvalid', readOnInvalid(definition)),
          ),
        ],
      };
    }
  },
};
