import type { PolicyCheck } from '../../policy/checks/check';
import { changeTo, removal } from '../../policy/checks/fixes';
import { didYouMean, nearest } from '../../policy/checks/wording';
import { DIRECTIVE_NAMES, findDirective } from '../../policy/directives';
import { attributeOf, placeOfValue, valueOf } from '../../policy/xml';
import { quote } from '../../text/quote';

export const unknownDirective: PolicyCheck = {
  code: 'unknown-directive',
  severity: 'warning',
  summary:
    'No [directive](directives.md) has this name, so the line does nothing and the default applies. Java needs the exact letter case: the user guide’s `omitXMLDeclaration` is not understood.',
  *run(context) {
    for (const element of context.ofKind('directive')) {
      const name = attributeOf(element, 'name')?.value;
      if (name === undefined || findDirective(name, context.traits)) continue;
      const suggestion = nearest(name, DIRECTIVE_NAMES);
      // Renaming must not repeat a directive, which not every server loads.
      const isSet = context
        .ofKind('directive')
        .some((other) => other.document === element.document && valueOf(other, 'name') === suggestion);
      yield {
        ...placeOfValue(element, 'name'),
        message: `${quote(name)} is not a directive, so it has no effect.${didYouMean(suggestion)}`,
        fixes: [
          ...changeTo(element, 'name', isSet ? undefined : suggestion),
          removal(element, 'the directive'),
        ],
      };
    }
  },
};
