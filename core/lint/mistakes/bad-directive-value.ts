import type { PolicyCheck } from '../../policy/checks/check';
import { changeTo } from '../../policy/checks/fixes';
import { didYouMean, nearest } from '../../policy/checks/wording';
import {
  directiveChoices,
  effectiveValue,
  findDirective,
  fixedValue,
  parseDirective,
} from '../../policy/directives';
import { attributeOf, placeOfValue, valueOf } from '../../policy/xml';
import { listInWords, quote } from '../../text/quote';

function intendedNumber(written: string): string | undefined {
  const [, digits, thousands] =
    /^(\d{1,6})(k)$/i.exec(written) ?? /^(\d{1,9})$/.exec(written.replace(/[,_ ]/g, '')) ?? [];
  return digits && (thousands ? `${digits}000` : digits);
}

function intendedChoice(written: string, choices: readonly string[]): string | undefined {
  const synonym = /^(?:yes|on|1)$/i.test(written)
    ? 'true'
    : /^(?:no|off|0)$/i.test(written)
      ? 'false'
      : written.trim();
  return choices.includes(synonym) ? synonym : nearest(synonym, choices);
}

export const badDirectiveValue: PolicyCheck = {
  code: 'bad-directive-value',
  severity: 'warning',
  summary:
    'The value is not understood, and nothing says so at run time: a boolean counts as false, and anything else takes its default. In the Java modes only a lower-case `true` is true.',
  *run(context) {
    for (const element of context.ofKind('directive')) {
      const name = findDirective(valueOf(element, 'name'), context.traits);
      const written = attributeOf(element, 'value')?.value;
      if (!name || written === undefined || fixedValue(name, context.traits) !== undefined) continue;
      const place = placeOfValue(element, 'value');
      const value = parseDirective(name, written, context.traits);
      if (name === 'maxInputSize' && typeof value === 'number' && value <= 0) {
        yield { ...place, message: `With a maxInputSize of ${value}, every document is refused.` };
      }
      if (value !== undefined) continue;
      const choices = directiveChoices(name);
      const expected = choices.length > 0 ? listInWords(choices, 'or') : 'a whole number below 2³¹';
      const suggestion =
        choices.length > 0 ? intendedChoice(written, choices) : intendedNumber(written.trim());
      yield {
        ...place,
        message: `${name} takes ${expected}, so ${quote(written)} counts as ${effectiveValue(name, written, context.traits)}.${didYouMean(suggestion)}`,
        fixes: (suggestion ? [suggestion] : choices).flatMap((choice) => changeTo(element, 'value', choice)),
      };
    }
  },
};
