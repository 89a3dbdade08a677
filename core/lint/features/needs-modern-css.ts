import type { PolicyCheck } from '../../policy/checks/check';
import { setDirective } from '../../policy/checks/fixes';
import { fixedValue } from '../../policy/directives';
import { ruleAround } from '../../policy/kinds';
import { keyOf } from '../../policy/references';
import { placeOfValue, valueOf } from '../../policy/xml';
import { quote } from '../../text/quote';

/** Told without css-tree's parser, which a policy that does not set the directive never loads. */
const MODERN_VALUE = /^(?:#(?:[0-9a-f]{4}){1,2}|var\(--.*|(?:calc|min|max|clamp)\(.*(?: [-+] |\*).*)$/i;

export const needsModernCss: PolicyCheck = {
  code: 'needs-modern-css',
  severity: 'warning',
  needsAllFiles: true,
  summary:
    'In `documented` mode, a rule for a custom property, or a literal such as `calc(100% - 2px)`, does nothing until `modernCss` is set: without it, that CSS goes unread.',
  *run(context) {
    if (context.policy.directives.modernCss || fixedValue('modernCss', context.traits) !== undefined) return;
    const properties = context.ofKind('property').filter((element) => keyOf(element).startsWith('--'));
    const literals = context
      .ofKind('literal')
      .filter(
        (element) => ruleAround(element)?.kind === 'property' && MODERN_VALUE.test(valueOf(element, 'value')),
      );
    for (const element of [...properties, ...literals]) {
      const attribute = element.kind === 'property' ? 'name' : 'value';
      yield {
        ...placeOfValue(element, attribute),
        message: `${quote(valueOf(element, attribute))} is stripped in spite of this rule, because modernCss is off.`,
        fixes: setDirective(context, 'modernCss', 'true'),
      };
    }
  },
};
