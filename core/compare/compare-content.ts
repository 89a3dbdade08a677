import { holesOf } from '../engines';
import { isLetThrough, isLoss, type Finding } from '../judge/finding';
import type { Policy } from '../policy/model';
import { scan } from '../scan';

export interface ContentComparison {
  /** Findings of the new policy, on content that the server now writes although the policy refuses it. */
  readonly newlyLetThrough: Finding[];
  /** Findings of the old policy, on such content that the server now stops. */
  readonly noLongerLetThrough: Finding[];
  /** Findings of the new policy, on content that the old one kept. */
  readonly newlyLost: Finding[];
  /** Findings of the old policy, on content that the new one keeps, in whole or in part. */
  readonly newlyKept: Finding[];
}

export type ContentSide = keyof ContentComparison;

interface SideWords {
  readonly side: ContentSide;
  readonly words: string;
  /** The policy whose findings these are. */
  readonly under: 'before' | 'after';
}

/** In the order in which they are shown. */
export const CONTENT_SIDES: readonly SideWords[] = [
  { side: 'newlyLetThrough', words: 'newly let through', under: 'after' },
  { side: 'noLongerLetThrough', words: 'no longer let through', under: 'before' },
  { side: 'newlyLost', words: 'newly lost', under: 'after' },
  { side: 'newlyKept', words: 'newly kept', under: 'before' },
];

/** The losses with some text that none of `others` takes. Both lists are in the order of the source. */
function notCovered(losses: readonly Finding[], others: readonly Finding[]): Finding[] {
  let next = 0;
  let coveredUntil = 0;
  return losses.filter(({ start, end }) => {
    for (let other; (other = others[next]) && other.start <= Math.max(start, coveredUntil); next++) {
      coveredUntil = Math.max(coveredUntil, other.end);
    }
    return end > coveredUntil;
  });
}

/** The findings that none of `others` overlaps. Both lists are in the order of the source. */
function apartFrom(findings: readonly Finding[], others: readonly Finding[]): Finding[] {
  let next = 0;
  return findings.filter(({ start, end }) => {
    while ((others[next]?.end ?? Infinity) <= start) next++;
    return (others[next]?.start ?? Infinity) >= end;
  });
}

/** Two parsers can end one piece in different places, so it is enough that both mark some of it, as gravely. */
function letThroughOnlyIn(findings: readonly Finding[], others: readonly Finding[]): Finding[] {
  const [own, other] = [findings.filter(isLetThrough), others.filter(isLetThrough)];
  const isError = ({ severity }: Finding): boolean => severity === 'error';
  const errors = new Set(apartFrom(own.filter(isError), other.filter(isError)));
  const rest = new Set(apartFrom(own, other));
  return own.filter((finding) => errors.has(finding) || rest.has(finding));
}

/** What the server lets through is neither lost nor kept, whatever our stricter output does with it. */
function lostOnlyIn(findings: readonly Finding[], others: readonly Finding[]): Finding[] {
  const losses = apartFrom(findings.filter(isLoss), findings.filter(isLetThrough));
  return notCovered(
    losses,
    others.filter((other) => isLoss(other) || isLetThrough(other)),
  );
}

/** For the findings of two scans of one document. */
export function compareFindings(before: readonly Finding[], after: readonly Finding[]): ContentComparison {
  const noLongerLetThrough = letThroughOnlyIn(before, after);
  // The element that carried an attack was empty without it, and is no gain.
  const isGain = ({ code }: Finding): boolean =>
    noLongerLetThrough.length === 0 || code !== 'empty-element-removed';
  return {
    newlyLetThrough: letThroughOnlyIn(after, before),
    noLongerLetThrough,
    newlyLost: lostOnlyIn(after, before),
    newlyKept: lostOnlyIn(before, after).filter(isGain),
  };
}

/** What fares differently in one document. Throws `ScanError` when either policy cannot scan it. */
export function compareContent(html: string, before: Policy, after: Policy): ContentComparison {
  const [old, now] = [scan(html, before).findings, scan(html, after).findings];
  const compared = compareFindings(old, now);
  // Where the hole stays open and nothing goes, the server writes what it wrote: the policy has come to allow it.
  const staysOpen = ({ hole }: Finding): boolean =>
    holesOf(after.mode).some(({ id, openedBy }) => id === hole && openedBy(after));
  const allowed = new Set(apartFrom(compared.noLongerLetThrough, now.filter(isLoss)).filter(staysOpen));
  return {
    ...compared,
    noLongerLetThrough: compared.noLongerLetThrough.filter((finding) => !allowed.has(finding)),
    newlyKept: [...compared.newlyKept, ...allowed].sort((a, b) => a.start - b.start),
  };
}
