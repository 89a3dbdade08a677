import type { RegexpProblem } from '../../regexp/types';
import type { PolicyCheck, Problem } from '../checks/check';
import type { CheckContext } from '../checks/context';
import { patternOf } from '../value-rules';
import { attributeOf, placeOf, sourceSpanOf } from '../xml';

export function* patternProblems(
  context: CheckContext,
  kind: RegexpProblem['kind'],
  lead: string,
): Iterable<Problem> {
  for (const element of context.patterns) {
    const { problem, source } = patternOf(element);
    const attribute = attributeOf(element, 'value');
    if (problem?.kind !== kind || !attribute) continue;
    const start = Math.max(0, Math.min(problem.start, source.length - 1));
    const span = sourceSpanOf(element, attribute, { start, end: Math.max(problem.end, start + 1) });
    yield { ...placeOf(element, span), message: `${lead} ${problem.message}` };
  }
}

export const invalidRegexp: PolicyCheck = {
  code: 'invalid-regexp',
  severity: 'error',
  summary:
    'The pattern is not a valid Java regexp. The policy does not load, even if no rule uses the pattern.',
  run: (context) => patternProblems(context, 'invalid', 'This is not a valid Java regexp.'),
};
