import type { Span } from '../../text/span';
import { BLANK, skipBack, skipForward, type Cut } from './cuts';

const PREFORMATTED = /<(pre|textarea|listing)[\s>][^]*?(?:<\/\1|$)/gi;

/** Cuts that would leave a line blank take the line, except where a blank line is content. */
export function dropEmptiedLines(html: string, cuts: readonly Cut[]): Cut[] {
  const preformatted = [...html.matchAll(PREFORMATTED)].map(({ 0: text, index }) => ({
    start: index,
    end: index + text.length,
  }));
  let upcoming = 0;
  return runsOnOneLine(html, cuts).flatMap((run): Cut[] => {
    const lines = linesFilledBy(html, run);
    if (!lines) return run.cuts;
    while ((preformatted[upcoming]?.end ?? Infinity) <= run.start) upcoming++;
    const isContent = (preformatted[upcoming]?.start ?? Infinity) < run.start;
    return isContent ? run.cuts : [{ ...lines, within: 'whole-lines' }];
  });
}

interface Run {
  readonly start: number;
  end: number;
  readonly cuts: Cut[];
}

/** Cuts with nothing but spaces between them. */
function runsOnOneLine(html: string, cuts: readonly Cut[]): Run[] {
  const runs: Run[] = [];
  for (const cut of cuts) {
    const run = runs.at(-1);
    if (run && skipForward(html, run.end, BLANK) >= cut.start) {
      run.cuts.push(cut);
      run.end = cut.end;
    } else runs.push({ start: cut.start, end: cut.end, cuts: [cut] });
  }
  return runs;
}

function linesFilledBy(html: string, run: Run): Span | undefined {
  // The last item of a list takes the comma on the line before it instead.
  if (run.cuts.some(({ within }) => within === 'css-list')) return undefined;
  const start = skipBack(html, run.start, BLANK);
  const end = skipForward(html, run.end, BLANK);
  const lineBreak = /^(?:\r\n|\n|\r|$)/.exec(html.slice(end, end + 2));
  const startsLine = start === 0 || /[\n\r]/.test(html.charAt(start - 1));
  return startsLine && lineBreak ? { start, end: end + lineBreak[0].length } : undefined;
}
