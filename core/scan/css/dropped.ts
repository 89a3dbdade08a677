import { excerpt, quote } from '../../text/quote';
import type { Span } from '../../text/span';
import type { Finding } from '../finding';
import { makeFinding } from '../make-finding';
import { visible, type Sheet } from './sheet';
import type { Dropped, Reading } from './syntax';

const COMMENT = { kind: 'other', name: 'CSS comment' } as const;
const UNPARSED = { kind: 'other', name: 'unreadable CSS' } as const;

/** Adds the findings for what went before the policy had a say. */
export function reportDropped(sheet: Sheet, { dropped, comments }: Reading<unknown>): void {
  for (const run of joinRuns(sheet.css, dropped)) sheet.findings.push(describe(sheet, run));
  for (const comment of comments) {
    const message = 'The comment is removed: CSS comments are never kept.';
    sheet.findings.push(makeFinding('css-comment-removed', 'removed', comment, message, COMMENT));
  }
}

/** One error often sets off others as Java stumbles on. The user needs one mark, which names the first. */
function joinRuns(css: string, dropped: readonly Dropped[]): Dropped[] {
  const runs: Dropped[] = [];
  for (const next of dropped.toSorted((a, b) => a.start - b.start || b.end - a.end)) {
    const last = runs.at(-1);
    if (!last || !(next.start < last.end || continues(css, last, next))) runs.push(next);
    else if (next.cause === 'java-throws')
      runs.splice(-1, 1, { ...next, start: last.start, end: Math.max(last.end, next.end) });
    else if (next.end > last.end) runs.splice(-1, 1, { ...last, end: next.end });
  }
  return runs;
}

function continues(css: string, last: Dropped, next: Dropped): boolean {
  if (next.cause !== 'skipped' || last.cause === 'java-throws') return false;
  const isComplete =
    last.cause === 'unparsed'
      ? css[last.end - 1] === ';'
      : last.cause === 'at-rule' && css[last.end - 1] === '}' && css[next.start] !== '}';
  return !isComplete && css.slice(last.end, next.start).trim() === '';
}

function describe(sheet: Sheet, run: Dropped): Finding {
  const span = withoutOuterBrace(sheet, run);
  const text = sheet.textOf(span);
  const focus = visible(run.focus && { start: run.focus.start, end: Math.min(run.focus.end, span.end) });
  const keyword = /^@[\w-]+/.exec(text)?.[0].toLowerCase();
  const thing = quote(firstConstruct(text), 40);
  const where = focus ? `at ${quote(sheet.textOf(focus), 20)}` : 'where it ends';
  const make = (code: Finding['code'], message: string): Finding =>
    makeFinding(code, 'removed', span, message, keyword ? { kind: 'other', name: keyword } : UNPARSED, {
      focus,
    });

  if (run.cause === 'java-throws')
    return make(
      'java-would-throw',
      `${thing} is removed: Java's CSS parser throws ${where}, and the whole scan fails.`,
    );
  if (run.cause === 'after-import')
    return make(
      'css-not-parsed',
      `${thing} is removed: Java skips whatever follows an @import without a space.`,
    );
  const more =
    run.cause === 'skipped' && holdsMore(text) ? ', and Java skips the rest of this range to recover' : '';
  if (keyword === '@import' && run.cause === 'at-rule')
    return make('css-at-rule-removed', '@import is removed: it counts only at the start of a stylesheet.');
  if (keyword && keyword !== '@import' && (keyword !== '@media' || run.cause === 'at-rule')) {
    const reason =
      keyword === '@media'
        ? 'it is never kept inside another block'
        : 'at-rules other than @media are never kept';
    return make('css-at-rule-removed', `${excerpt(keyword)} is removed: ${reason}${more}.`);
  }
  const fault = run.focus ? `stops ${where}` : 'cannot read it';
  return make('css-not-parsed', `${thing} is removed: AntiSamy's CSS parser ${fault}${more}.`);
}

/** The first declaration, or the head of the first rule. */
function firstConstruct(text: string): string {
  const start = text.slice(0, 200);
  return (/^[^;{]+/.exec(start)?.[0] ?? start.slice(0, 1)).replace(/\s+/g, ' ').trim();
}

function holdsMore(text: string): boolean {
  return /[;}]\s*[^\s;}]/.test(text);
}

/** Java's recovery takes the brace of the rule that it stands in, but writes that brace all the same. */
function withoutOuterBrace({ css, inStylesheet }: Sheet, { start, end, cause }: Dropped): Span {
  const text = css.slice(start, end);
  const endsRule = inStylesheet && cause === 'skipped' && /^[^{}]+\}$/.test(text);
  return { start, end: endsRule ? start + text.slice(0, -1).trimEnd().length : end };
}
