// How one document fares differently after a change of mode.
import { compareFindings } from '../compare/compare-content';
import { kindOfLoss } from '../content/kinds';
import { outlineContent } from '../content/fixes/same-content';
import { refusalOf, type OnErrors, type ServerRefusal } from '../content/server-refusal';
import { isLetThrough, type Finding, type HoleId } from '../judge/finding';
import type { ScanResult } from '../judge/result';
import type { Policy } from '../policy/model';
import { scanOrError } from '../probe/trial';
import { ScanError } from '../scan-error';
import { excerpt } from '../text/quote';
import type { Place, Span } from '../text/span';

/**
 * Holes first, and then the gravest. `stopped`: only the old server lets it through.
 * `accepted`: the old server throws or rejects, and the new one does not.
 */
export const OUTCOMES = [
  'let-through',
  'stopped',
  'still-let-through',
  'throws',
  'rejected',
  'lost',
  'kept',
  'accepted',
  'rewritten',
] as const;
export type Outcome = (typeof OUTCOMES)[number];

export interface ContentDifference {
  readonly outcome: Outcome;
  /** Equal for differences that a user would put down to one cause. */
  readonly cause: string;
  /** For `stopped`, `kept` and `accepted`, the code and message are the old mode's. */
  readonly code: string;
  readonly message: string;
  /** Absent when only the outputs show the difference. */
  readonly span?: Span | undefined;
  readonly rule?: Place | undefined;
  /** What it gets through by. */
  readonly hole?: HoleId | undefined;
  /** The new server lets through what can run script or add markup or declarations. */
  readonly danger?: true | undefined;
}

/** One policy, as the old and the new mode read it. */
export interface Move {
  readonly before: Policy;
  readonly after: Policy;
  readonly onErrors?: OnErrors | undefined;
}

/** A message ends in its reason, which is taken without the values that it quotes. */
function causeOf(finding: Finding): string {
  if (finding.hole) return `${finding.hole} ${finding.severity}`;
  const reason = finding.message.replace(/^.*: /s, '').replace(/"[^"]*"|<[^>]*>|\d+/g, '');
  return `${finding.code === 'css-not-parsed' ? finding.code : kindOfLoss(finding)} ${reason}`;
}

function fromFindings(outcome: Outcome, findings: readonly Finding[]): ContentDifference[] {
  return findings
    .filter(({ closes }) => closes === undefined)
    .map((finding) => {
      const { code, message, start, end, rule, hole, severity } = finding;
      const danger = (isLetThrough(finding) && severity === 'error' && outcome !== 'stopped') || undefined;
      return { outcome, cause: causeOf(finding), code, message, span: { start, end }, rule, hole, danger };
    });
}

function fromError(outcome: Outcome, { code, message, span }: ScanError): ContentDifference[] {
  return [{ outcome, cause: code, code, message, span }];
}

const linesOf = (html: string): string[] => outlineContent(html).replaceAll('\\"', '"').split('\n');

/** What a browser would read otherwise, going by the first line in which two outlines differ. */
function rewriteOf(before: string, after: string): ContentDifference {
  const [old, now] = [linesOf(before), linesOf(after)];
  const at = (old.length < now.length ? now : old).findIndex((_, index) => old[index] !== now[index]);
  const rewrite = (code: string, message: string): ContentDifference => ({
    outcome: 'rewritten',
    cause: code,
    code,
    message,
  });
  if (at < 0) return rewrite('layout', 'Only layout and spelling differ: a browser reads the same content.');

  const [was = '', is = ''] = [old[at], now[at]];
  let same = 0;
  while (same < was.length && was[same] === is[same]) same++;
  const near = (line: string): string => (same > 40 ? `…${excerpt(line.slice(same - 20))}` : excerpt(line));
  const change = `${near(was)} becomes ${near(is)}`;
  const [tag, otherTag] = [was, is].map((line) => /^<[^\s>!]+/.exec(line)?.[0]);
  if (tag !== otherTag) return rewrite('structure', `Elements are arranged differently: ${change}`);
  if (tag !== undefined) return rewrite('attributes', `Attributes are written differently: ${change}`);
  return old[at - 1]?.startsWith('<style')
    ? rewrite('stylesheet', `A stylesheet is written differently: ${change}`)
    : rewrite('text', `Text is written differently: ${change}`);
}

/** A server that gives no output lets nothing through. */
function compareLeaks(old: ScanResult | undefined, now: ScanResult | undefined): ContentDifference[] {
  const [before = [], after = []] = [old, now].map((result) => result?.findings.filter(isLetThrough));
  const { newlyLetThrough, noLongerLetThrough } = compareFindings(before, after);
  const fresh = new Set(newlyLetThrough);
  return [
    ...fromFindings('let-through', newlyLetThrough),
    ...fromFindings('stopped', noLongerLetThrough),
    ...fromFindings(
      'still-let-through',
      after.filter((finding) => !fresh.has(finding)),
    ),
  ];
}

function compareOutputs(old: ScanResult, now: ScanResult): ContentDifference[] {
  const isSame = old.cleanHtml === now.cleanHtml;
  // Where we withhold something, our two outputs can be equal although the servers' are not.
  if (isSame && ![old, now].some(({ findings }) => findings.some(({ withheld }) => withheld))) return [];
  const { newlyLost, newlyKept, newlyLetThrough, noLongerLetThrough } = compareFindings(
    old.findings,
    now.findings,
  );
  const known = new Set(old.findings.map(({ code, start }) => `${code} ${start}`));
  const added = now.findings.filter(
    (finding) => finding.effect === 'added' && !known.has(`${finding.code} ${finding.start}`),
  );
  const differences = [
    ...fromFindings('lost', newlyLost),
    ...fromFindings('kept', newlyKept),
    ...fromFindings('rewritten', added),
  ];
  const isExplained = differences.length + newlyLetThrough.length + noLongerLetThrough.length > 0;
  return isExplained || isSame ? differences : [rewriteOf(old.cleanHtml, now.cleanHtml)];
}

/** How a server refuses the document, with the causes as differences of any outcome. */
function refusalIn(
  scanned: ScanResult | ScanError,
  policy: Policy,
  onErrors: OnErrors | undefined,
): { kind: ServerRefusal['kind']; as(outcome: Outcome): ContentDifference[] } | undefined {
  if (scanned instanceof ScanError) return { kind: 'throws', as: (outcome) => fromError(outcome, scanned) };
  const refusal = refusalOf(scanned, policy, onErrors);
  return refusal && { kind: refusal.kind, as: (outcome) => fromFindings(outcome, refusal.causes) };
}

/** Undefined when both servers refuse the document, so that there is no output to compare. */
export function compareOutcomes(
  html: string,
  { before, after, onErrors }: Move,
): ContentDifference[] | undefined {
  const [old, now] = [scanOrError(html, before), scanOrError(html, after)];
  const [was, is] = [refusalIn(old, before, onErrors), refusalIn(now, after, onErrors)];
  const oldOutput = was || old instanceof ScanError ? undefined : old;
  const newOutput = is || now instanceof ScanError ? undefined : now;
  const leaks = compareLeaks(oldOutput, newOutput);
  if (is?.kind === 'throws' && was?.kind !== 'throws') return [...leaks, ...is.as('throws')];
  if (is) return was ? undefined : [...leaks, ...is.as('rejected')];
  if (was) return [...leaks, ...was.as('accepted')];
  return oldOutput && newOutput && [...leaks, ...compareOutputs(oldOutput, newOutput)];
}
