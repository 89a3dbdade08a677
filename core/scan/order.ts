import type { Span } from '../text/span';
import { isLoss, type Finding, type ScanDetails } from './finding';

function bySpan(a: Span, b: Span): number {
  return a.start - b.start || b.end - a.end;
}

/** Every loss in an imported stylesheet is shown on its `@import`. */
function sharesImport(cover: Finding, finding: Finding): boolean {
  return bySpan(cover, finding) === 0 && finding.code.startsWith('css-') && cover.message !== finding.message;
}

/** Sorts in place, and leaves out what lies inside a loss: nothing there needs a second mark. */
export function withoutCovered(findings: Finding[]): Finding[] {
  const shown: Finding[] = [];
  const hiddenOpeners = new Set<number>();
  let cover: Finding | undefined;
  for (const finding of findings.sort(bySpan)) {
    const isCovered = cover !== undefined && finding.end <= cover.end && !sharesImport(cover, finding);
    if (isCovered && finding.start !== cover?.start) hiddenOpeners.add(finding.start);
    if (isCovered || (finding.closes !== undefined && hiddenOpeners.has(finding.closes))) continue;
    shown.push(finding);
    if (isLoss(finding) && finding.end > (cover?.end ?? 0)) cover = finding;
  }
  return shown;
}

/** Markup can be kept first and lost with its element later. `findings` are sorted. */
export function survivingDetails({ kept, rewrites }: ScanDetails, findings: readonly Finding[]): ScanDetails {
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
