import { unique } from './strings';

/** A set from a space-separated list, which keeps long tables of names readable. */
export function words(list: string): ReadonlySet<string> {
  return new Set(list.trim().split(/\s+/).map(unique));
}
