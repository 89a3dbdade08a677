import type { PolicyCheck } from '../../policy/checks/check';
import { directiveElement, setDirective } from '../../policy/checks/fixes';
import { placeOfValue } from '../../policy/xml';

export const formatOutput: PolicyCheck = {
  code: 'format-output-changes-text',
  severity: 'warning',
  summary:
    'With `formatOutput`, Java wraps long lines and breaks the line after an end tag. A browser shows such a break as a space, so `<b>this</b>.` reads “this .”, and text such as JSON is corrupted. Only in the Java modes.',
  *run(context) {
    const element = directiveElement(context, 'formatOutput');
    if (!element || !context.policy.directives.formatOutput || !context.traits.formattingChangesText) return;
    yield {
      ...placeOfValue(element, 'value'),
      message:
        'In Java, formatOutput changes visible text: it wraps long lines and adds line breaks after tags, so "<b>this</b>." is shown as "this .".',
      fixes: setDirective(context, 'formatOutput', 'false'),
    };
  },
};
