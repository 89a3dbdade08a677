import type { RegexpRule, ValueRule } from '../../policy/model';
import { createMatchBudget } from '../../regexp/compile';
import type { MatchBudget } from '../../regexp/types';
import { showInvisible } from '../../text/quote';
import { listNames, type ExplainContext } from './words';

const MOST_REGEXPS = 12;
const CONTEXT = 40;

/** What the rules accept, and where each of their regexps gives up on `tested`, which is the value as they see it. */
export function explainRefusedValue(
  context: ExplainContext,
  rules: readonly ValueRule[],
  tested: string,
): string[] {
  const literals = new Set(rules.flatMap((rule) => [...rule.literals]));
  const regexps = [
    ...new Map(rules.flatMap((rule) => rule.regexps).map((r) => [r.pattern.source, r])).values(),
  ];
  if (literals.size === 0 && regexps.length === 0)
    return ['The rule lists no values, so it accepts nothing.'];
  const budget = createMatchBudget();
  const attempts = regexps.slice(0, MOST_REGEXPS).map((regexp) => attempt(regexp, tested, budget));
  const items = attempts.map((tried) => describeAttempt(context, tried, tested));
  if (regexps.length > MOST_REGEXPS) items.push(`${regexps.length - MOST_REGEXPS} more regexps`);
  if (literals.size > 0) items.unshift(`the value ${listNames(context, literals, 'or')}`);
  const furthest = Math.max(-1, ...attempts.map(({ stop }) => stop ?? -1));
  return [
    ...(furthest < 0 ? [] : [context.style.block(pointAt(tested, furthest))]),
    `The rule accepts:\n${items.map((item) => `- ${item}`).join('\n')}`,
  ];
}

interface Attempt {
  readonly regexp: RegexpRule;
  /** Absent when the regexp is faulty or runs out of time. */
  readonly stop?: number;
}

function attempt(regexp: RegexpRule, tested: string, budget: MatchBudget): Attempt {
  const { pattern } = regexp;
  if (pattern.problem || pattern.test(tested, budget) !== 'no-match') return { regexp };
  return { regexp, stop: pattern.stopsAt(tested, budget) };
}

function describeAttempt({ style }: ExplainContext, { regexp, stop }: Attempt, tested: string): string {
  const { name, pattern } = regexp;
  const subject =
    (name === undefined ? '' : `${style.strong(style.text(name))} `) + style.code(pattern.source);
  if (pattern.problem) return `${subject}, which accepts nothing: ${style.text(pattern.problem.message)}`;
  if (stop === undefined) return `${subject}, which runs out of time on this value`;
  const [character] = tested.slice(stop, stop + 2);
  if (character === undefined) return `${subject}, which needs more after the end of the value`;
  const shown = character === ' ' ? 'the space' : style.code(`"${character}"`);
  return `${subject}, which stops matching at ${shown} (character ${[...tested.slice(0, stop)].length + 1})`;
}

/** The part of the value around an offset, over a caret. */
function pointAt(value: string, offset: number): string {
  const start = Math.max(0, offset - CONTEXT);
  const before = (start > 0 ? '…' : '') + showInvisible(value.slice(start, offset).toWellFormed());
  const after = showInvisible(value.slice(offset, offset + CONTEXT).toWellFormed());
  const more = offset + CONTEXT < value.length ? '…' : '';
  return `${before}${after}${more}\n${' '.repeat([...before].length)}^`;
}
