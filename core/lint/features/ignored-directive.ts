import type { PolicyCheck } from '../../policy/checks/check';
import { removal } from '../../policy/checks/fixes';
import { findDirective, fixedValue, parseDirective } from '../../policy/directives';
import { placeOfValue, valueOf } from '../../policy/xml';

export const ignoredDirective: PolicyCheck = {
  code: 'ignored-directive',
  severity: 'warning',
  summary:
    'Java 1.7.8 does not act on this directive: it never writes XHTML or an XML declaration. Only in the Java modes, and only when the value asks for something that Java does not do.',
  *run(context) {
    for (const element of context.ofKind('directive')) {
      const name = findDirective(valueOf(element, 'name'), context.traits);
      const fixed = name && fixedValue(name, context.traits);
      if (
        !name ||
        fixed === undefined ||
        (parseDirective(name, valueOf(element, 'value'), context.traits) ?? fixed) === fixed
      )
        continue;
      yield {
        ...placeOfValue(element, 'name'),
        message: `Java 1.7.8 ignores ${name}: the output is always as if it were ${fixed}.`,
        fixes: [removal(element, 'the directive')],
      };
    }
  },
};
