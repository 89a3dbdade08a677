import type { Leftovers } from '../../css/syntax';
import { sortSpans } from '../../text/span';
import { makeFinding, type Finding, type ScanDetails } from '../finding';
import { describeComment, describeDropped } from './dropped';
import type { Sheet } from './sheet';

/** Offsets are into the CSS text that was scanned. */
export interface CssResult {
  readonly cleanCss: string;
  readonly findings: readonly Finding[];
  readonly details?: ScanDetails;
  /** The engine gives up on the stylesheet, and writes no element for it. */
  readonly removesElement?: boolean;
}

/** Results of one shape keep V8's code for them fast. */
export function cssResult(
  cleanCss: string,
  findings: readonly Finding[],
  details: ScanDetails | undefined,
  removesElement?: boolean,
): CssResult {
  return { cleanCss, findings, details, removesElement: removesElement || undefined };
}

export function finishResult(sheet: Sheet, reading: Leftovers, cleanCss: string): CssResult {
  if (reading.dropped.length + reading.comments.length === 0 && !sheet.inStylesheet) {
    markErrors(sheet, sheet.findings, sheet.errorOffsets);
    return cssResult(cleanCss, merged(sheet.findings, sheet.warnings), sheet.details);
  }
  for (const dropped of reading.dropped) sheet.findings.push(describeDropped(sheet, dropped));
  for (const comment of reading.comments) sheet.findings.push(describeComment(comment));
  const own = withoutNested(sheet.findings);
  const offsets = sheet.errorOffsets.concat(
    reading.reported ?? [],
    reading.comments.map(({ start }) => start),
  );
  markErrors(
    sheet,
    own,
    offsets.sort((a, b) => a - b),
  );
  const findings = merged(merged(own, sheet.importedFindings), sheet.warnings);
  return cssResult(cleanCss, findings, sheet.details, reading.isRefused);
}

function merged(findings: Finding[], more: readonly Finding[]): Finding[] {
  return more.length === 0 ? findings : findings.concat(more).sort((a, b) => a.start - b.start);
}

/** Each error goes to the finding that holds it, since one inside lost CSS has no finding of its own. Both lists are sorted, and the findings are the sheet's own. */
function markErrors({ traits, inStylesheet }: Sheet, findings: Finding[], offsets: readonly number[]): void {
  if (traits.uncountedStyleAttribute && !inStylesheet) return;
  let index = 0;
  for (const offset of offsets) {
    while (index + 1 < findings.length && (findings[index]?.end ?? 0) <= offset) index++;
    const finding = findings[index];
    if (finding && !finding.rejects) (finding as { rejects?: true }).rejects = true;
  }
}

/** Nothing inside a removed construct gets a second mark, but a crash is never hidden. */
function withoutNested(findings: Finding[]): Finding[] {
  const outermost: Finding[] = [];
  let covered = 0;
  for (const finding of sortSpans(findings)) {
    const { code, effect, start, end, message, subject, rule, closes, leak } = finding;
    if (start >= covered) {
      outermost.push(finding);
    } else if (end > covered) {
      outermost.push(
        makeFinding(code, effect, { start: covered, end }, message, subject, { rule, closes, leak }),
      );
    } else if (code === 'java-would-throw') {
      outermost.push(makeFinding(code, 'none', finding, message, subject, { rule }));
    }
    covered = Math.max(covered, end);
  }
  return outermost;
}
