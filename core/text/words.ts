import { unique } from './strings';

/** A set from a space-separated list, which keeps long tables of names readable. */
export function words(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/).map(unique));
}

/** A table in which each row stands for several names. */
export function byWord<Row>(rows: Iterable<readonly [names: string, row: Row]>): Map<string, Row> {
  return new Map([...rows].flatMap(([names, row]) => [...words(names)].map((name) => [name, row] as const)));
}
