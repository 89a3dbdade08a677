import { invisibleLosses } from '../content/visibility';
import { asDropped, isLoss, type Finding, type Kept } from '../judge/finding';
import type { Policy } from '../policy/model';
import { scanAnySize } from '../scan';
import type { Span } from '../text/span';
import { needsToLearn, type Remedy } from '../widen/from-samples';

/** `Spot` is how the caller names a place. */
export interface Sample<Spot> {
  readonly html: string;
  readonly spotOf: (span?: Span) => Spot;
}

export interface Noticed extends Finding {
  /** The author wrote an end tag for it, and so meant it as markup. */
  readonly isClosed?: boolean;
}

export interface Reading {
  /** What a reader would miss, and what the server would write wrongly. */
  readonly noticed: readonly Noticed[];
  /** How many losses change nothing on a screen. */
  readonly clutter: number;
  readonly hasErrors: boolean;
  readonly kept: readonly Kept[];
}

/** Throws ScanError. */
export function readSample(html: string, policy: Policy, details = false): Reading {
  const result = scanAnySize(html, policy, { details });
  const findings = result.findings.map(asDropped);
  const invisible = invisibleLosses(html, findings);
  const opening = findings.filter(({ closes }) => closes === undefined);
  const noticed = opening.filter((each) =>
    isLoss(each) ? !invisible.has(each) : each.severity === 'warning' || each.severity === 'error',
  );
  const closed = new Set(result.findings.map(({ closes }) => closes));
  return {
    noticed: noticed.map((each) => (closed.has(each.start) ? { ...each, isClosed: true } : each)),
    clutter: opening.filter((each) => invisible.has(each)).length,
    hasErrors: result.hasErrors,
    kept: result.details?.kept ?? [],
  };
}

/** Gives the same object for equal findings, of which samples hold many. */
export function remediesUnder(policy: Policy): (finding: Noticed) => Remedy {
  const known = new Map<string, Remedy>();
  return (finding) => {
    const key = JSON.stringify([finding.code, finding.subject, finding.rule, finding.isClosed]);
    const remedy = known.get(key) ?? needsToLearn(policy, finding, finding.isClosed);
    known.set(key, remedy);
    return remedy;
  };
}
