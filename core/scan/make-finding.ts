import { shiftSpan, type Span } from '../text/span';
import { CONTENT_CODES, type ContentCode } from './codes';
import type { Effect, Finding, Subject } from './finding';

type Extras = Pick<Finding, 'rule' | 'focus' | 'closes' | 'insertion'>;

/** Every finding is made here, with the same fields in the same order, which keeps the engine's code for them fast. */
export function makeFinding(
  code: ContentCode,
  effect: Effect,
  { start, end }: Span,
  message: string,
  subject: Subject,
  extras?: Extras,
): Finding {
  return {
    code,
    severity: extras?.closes === undefined ? CONTENT_CODES[code].severity : 'hint',
    message,
    start,
    end,
    effect,
    subject,
    rule: extras?.rule,
    focus: extras?.focus,
    closes: extras?.closes,
    insertion: extras?.insertion,
  };
}

/** The same finding, for text that was scanned apart from the document around it. */
export function relocateFinding(finding: Finding, locate: (span: Span) => Span): Finding {
  const { closes, focus, rule } = finding;
  return makeFinding(finding.code, finding.effect, locate(finding), finding.message, finding.subject, {
    rule,
    focus: focus && locate(focus),
    closes: closes === undefined ? undefined : locate({ start: closes, end: closes }).start,
  });
}

/** The quick case of `relocateFinding`. */
export function shiftFinding(finding: Finding, distance: number): Finding {
  const { code, severity, message, start, end, effect, subject, rule, focus, closes } = finding;
  return {
    code,
    severity,
    message,
    start: start + distance,
    end: end + distance,
    effect,
    subject,
    rule,
    focus: focus && shiftSpan(focus, distance),
    closes: closes === undefined ? undefined : closes + distance,
    insertion: undefined,
  };
}
