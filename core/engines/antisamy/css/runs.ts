import { Outline } from '../../../css/outline';
import type { Dropped } from '../../../css/syntax';
import { LIMITS } from '../../../limits';
import type { Span } from '../../../text/span';

/** One error often sets off others as Java stumbles on. The user needs one mark, which names the first. */
export function droppedRuns(css: string, dropped: readonly Dropped[]): Dropped[] {
  const runs: Dropped[] = [];
  for (const next of dropped.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    const last = runs.at(-1);
    if (last && (next.start < last.end || continues(css, last, next)))
      runs[runs.length - 1] = join(last, next);
    else runs.push(next);
  }
  for (const run of runs) checkDepth(css, run);
  return runs;
}

function join(first: Dropped, next: Dropped): Dropped {
  const { cause, focus } = next.cause === 'fatal' || first.cause === 'stray' ? next : first;
  const isEarlierFault = next.cause === 'stray' && cause !== 'at-rule' && next.start < (focus?.end ?? 0);
  return {
    start: first.start,
    end: Math.max(first.end, next.end),
    cause,
    focus: isEarlierFault ? next : focus,
  };
}

function continues(css: string, last: Dropped, next: Dropped): boolean {
  if (next.cause !== 'skipped' || last.cause === 'fatal') return false;
  const ending = css[last.end - 1];
  const isComplete =
    last.cause === 'at-rule'
      ? ending === '}' && css[next.start] !== '}'
      : last.cause === 'unparsed' && ending === ';';
  return !isComplete && css.slice(last.end, next.start).trim() === '';
}

/** Applies the limit on nesting to text that Java skips unread. A rough count first spares tokenizing it. */
function checkDepth(css: string, span: Span): void {
  let depth = 0;
  for (let offset = span.start; offset < span.end && depth <= LIMITS.cssNesting.most; offset++) {
    const character = css[offset];
    if (character === '{' || character === '(' || character === '[') depth++;
    else if (character === '}' || character === ')' || character === ']') depth--;
  }
  if (depth > LIMITS.cssNesting.most) new Outline(css, span);
}
