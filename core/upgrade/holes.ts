// Which of a server's holes a change of mode closes or opens, under one policy.
import { holesOf } from '../engines';
import type { Hole } from '../engines/holes';
import type { HoleId } from '../judge/finding';
import type { Policy } from '../policy/model';
import type { Place } from '../text/span';

/** `open`: before the move and after it. */
export type HoleStatus = 'opened' | 'closed' | 'open';

export interface HoleChange extends Omit<Hole, 'openedBy'> {
  readonly fate: HoleStatus;
  /** The rule or directive that gives the hole what it needs. */
  readonly place: Place | undefined;
}

/** A policy in one mode, and the holes that some content was seen to go through there. */
export interface Exposure {
  readonly policy: Policy;
  readonly seen: ReadonlySet<HoleId>;
}

function openHoles({ policy, seen }: Exposure, fate: HoleStatus): HoleChange[] {
  return holesOf(policy.mode).flatMap(({ openedBy, ...hole }) => {
    const place = openedBy(policy);
    return place || seen.has(hole.id) ? { ...hole, fate, place } : [];
  });
}

/** Errors first. Without `before`, no server runs today, so that every hole is a new one. */
export function changedHoles(before: Exposure | undefined, after: Exposure): HoleChange[] {
  const old = before ? openHoles(before, 'closed') : [];
  // A hole that only content shows is not closed just because the new server throws on that content.
  const unexplained = old.filter(({ place }) => !place).map(({ id }) => id);
  const now = openHoles({ ...after, seen: new Set([...after.seen, ...unexplained]) }, 'opened');
  const isIn = (holes: readonly HoleChange[], { id }: HoleChange): boolean =>
    holes.some((one) => one.id === id);
  return [
    ...now.map((hole): HoleChange => (isIn(old, hole) ? { ...hole, fate: 'open' } : hole)),
    ...old.filter((hole) => !isIn(now, hole)),
  ].sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
}
