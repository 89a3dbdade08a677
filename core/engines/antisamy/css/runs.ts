import { Outline } from '../../../css/outline';
import type { Dropped } from '../../../css/syntax';
import { LIMITS } from '../../../limits';
import { bySpan, type Span } from '../../../text/span';

const BRACKET = /[{}()[\]]/g;

/** One error often sets off others as Java stumbles on. The user needs one mark, which names the first. */
export function droppedRuns(css: string, dropped: readonly Dropped[]): Dropped[] {
  const runs: Dropped[] = [];
  if (dropped.length === 0) return runs;
  for (const next of dropped.toSorted(bySpan)) {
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
  if (span.end - span.start <= LIMITS.cssNesting.most) return;
  const text = css.slice(span.start, span.end);
  let depth = 0;
  for (BRACKET.lastIndex = 0; depth <= LIMITS.cssNesting.most && BRACKET.test(text);)
    depth += '{(['.includes(text.charAt(BRACKET.lastIndex - 1)) ? 1 : -1;
  if (depth > LIMITS.cssNesting.most) new Outline(css, span).rules();
}
