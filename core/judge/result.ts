import { bySpan, sortSpans, type Span } from '../text/span';
import { isLetThrough, isLoss, type Finding, type ScanDetails } from './finding';
import { firstOfEachKind, MOST_FINDINGS } from './overflow';

export interface ScanResult {
  readonly cleanHtml: string;
  /** In the order of the source. */
  readonly findings: Finding[];
  /** The server would object, and an application that rejects on any error would reject the document. */
  readonly hasErrors: boolean;
  /** The errors that no entry of `findings` stands for, such as an implied `<tbody>` with no rule. Each has `rejects`. */
  readonly otherErrors: Finding[];
  readonly details?: ScanDetails;
}

interface Gathered {
  readonly findings: Finding[];
  readonly otherErrors?: readonly Finding[];
  readonly details: ScanDetails | undefined;
}

/** `isError` has the last word on each finding's `rejects`. */
export function resultOf(
  { findings: all, otherErrors: unmarked = [], details }: Gathered,
  cleanHtml: string,
  isError: (finding: Finding) => boolean = isLoss,
): ScanResult {
  // Set in place: the findings are this scan's own, and copying them all would cost more than making them.
  for (const finding of all) (finding as { rejects?: true }).rejects = isError(finding) || undefined;
  const otherErrors = [...unmarked];
  const findings = withoutCovered(all, otherErrors);
  const hasErrors = otherErrors.length > 0 || findings.some(({ rejects }) => rejects);
  const result = { cleanHtml, findings, hasErrors, otherErrors: otherErrors.sort(bySpan) };
  return details ? { ...result, details: survivingDetails(details, findings) } : result;
}

/** Enough that making room is seldom done. */
const SLACK = 10_000;

/** Keeps a scan's findings near the limit. Those before `from` stay where they are, since a caller may take them back. */
export function makeRoom(findings: Finding[], from: number): void {
  const start = Math.max(from, MOST_FINDINGS);
  if (findings.length < start + SLACK) return;
  const hiddenErrors: Finding[] = [];
  const shown = withoutCovered(findings.splice(start), hiddenErrors);
  for (const finding of firstOfEachKind(shown.concat(hiddenErrors))) findings.push(finding);
}

/** A crash or a hole is never hidden, and every loss in an imported stylesheet is shown on its `@import`. */
function mustShow(finding: Finding, cover: Finding): boolean {
  if (finding.code === 'java-would-throw' || isLetThrough(finding)) return cover.code !== finding.code;
  return bySpan(cover, finding) === 0 && finding.code.startsWith('css-') && cover.message !== finding.message;
}

/** Sorts in place, and leaves out what lies inside a loss: nothing there needs a second mark. */
function withoutCovered(findings: Finding[], hiddenErrors: Finding[]): Finding[] {
  const shown: Finding[] = [];
  /** For each start tag that is left out, the loss that covers it. Its end tag may lie outside. */
  const covers = new Map<number, Finding>();
  let cover: Finding | undefined;
  for (let finding of sortSpans(findings)) {
    if (cover && finding.end <= cover.end && !mustShow(finding, cover)) {
      if (finding.start > cover.start) covers.set(finding.start, cover);
      if (finding.rejects && !cover.rejects) hiddenErrors.push(finding);
      continue;
    }
    const opener = finding.closes === undefined || covers.size === 0 ? undefined : covers.get(finding.closes);
    if (opener && cover?.start === opener.start && cover.end === finding.start && shown.at(-1) === cover) {
      finding = { ...opener, end: finding.end };
      shown.pop();
    } else if (opener) finding = { ...finding, closes: opener.start };
    shown.push(finding);
    if (isLoss(finding) && finding.end > (cover?.end ?? 0)) cover = finding;
  }
  return shown;
}

/** Markup can be kept first and lost with its element later. `findings` are sorted. */
function survivingDetails({ kept, rewrites }: ScanDetails, findings: readonly Finding[]): ScanDetails {
  const losses = findings.filter(isLoss);
  const surviving = <T extends Span>(spans: T[]): T[] => {
    let next = 0;
    let coveredUntil = 0;
    return spans.sort(bySpan).filter(({ start, end }, index) => {
      for (let loss; (loss = losses[next]) && loss.start <= start; next++)
        coveredUntil = Math.max(coveredUntil, loss.end);
      const previous = spans[index - 1];
      return end > coveredUntil && !(previous?.start === start && previous.end === end);
    });
  };
  return { kept: surviving(kept), rewrites: surviving(rewrites) };
}
