// What makes `XSSFilter.check` false: a refused tag or attribute, but no CSS, text or comment.
import type { ContentCode } from '../../../judge/codes';
import { makeFinding, type Finding } from '../../../judge/finding';
import type { TagLoss } from '../../../judge/html/tag-loss';
import type { ScanState } from '../../../judge/html/state';
import type { Span } from '../../../text/span';

const ERRORS: ReadonlySet<ContentCode> = new Set([
  'tag-not-allowed',
  'tag-filtered',
  'tag-removed',
  'tag-truncated',
  'attribute-not-allowed',
  'attribute-value-not-allowed',
  'java-would-throw',
] as const);

export function failsCheck({ code, subject }: Finding): boolean {
  return ERRORS.has(code) || (code === 'regexp-timeout' && subject.kind === 'attribute');
}

/** For a refused element that nobody wrote there. `cause` is the tag or text that it was opened for. */
export function countSupplied({ otherErrors }: ScanState, name: string, loss: TagLoss, cause: Span): void {
  if (otherErrors.at(-1)?.start === cause.start) return;
  const message = `Sling's check fails on the <${name}> that it opens here by itself. ${loss.message}`;
  otherErrors.push(
    makeFinding(loss.code, 'none', cause, message, loss.subject, { rule: loss.rule, rejects: true }),
  );
}

/** For a refused attribute that Sling adds again. */
export function countRestored({ otherErrors }: ScanState, refused: Finding): void {
  const message = `Sling's check fails on this, although Sling writes it again. ${refused.message}`;
  otherErrors.push(
    makeFinding(refused.code, 'none', refused, message, refused.subject, {
      rule: refused.rule,
      rejects: true,
    }),
  );
}

export function emptyValueError(): Finding {
  const subject = { kind: 'other', name: 'empty value' } as const;
  const message = "Sling's check fails on an empty value.";
  return makeFinding('markup-removed', 'none', { start: 0, end: 0 }, message, subject, { rejects: true });
}
