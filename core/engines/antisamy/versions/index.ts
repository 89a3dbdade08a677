// The table of differences between releases. Code asks a `Release` for a difference by name, never for its version.
import { compareVersions } from '../../../text/versions';
import { CSS_DIFFERENCES } from './css';
import { RELEASES, type Difference, type Scanner } from './difference';
import { HTML_DIFFERENCES } from './html';
import { POLICY_DIFFERENCES } from './policy';
import { SCANNER_DIFFERENCES } from './scanner';

export const DIFFERENCE_GROUPS: Readonly<Record<string, Readonly<Record<string, Difference>>>> = {
  'Loading a policy': POLICY_DIFFERENCES,
  'Reading HTML': HTML_DIFFERENCES,
  'Cleaning and writing': SCANNER_DIFFERENCES,
  CSS: CSS_DIFFERENCES,
};

const DIFFERENCES = {
  ...POLICY_DIFFERENCES,
  ...HTML_DIFFERENCES,
  ...SCANNER_DIFFERENCES,
  ...CSS_DIFFERENCES,
};

export type DifferenceName = keyof typeof DIFFERENCES;

/** One scanner of one release. */
export interface Release {
  /** For messages only. */
  readonly version: string;
  readonly scanner: Scanner;
  readonly has: Readonly<Record<DifferenceName, boolean>>;
}

export function releaseOf(version: string, scanner: Scanner): Release {
  const flags = Object.entries<Difference>(DIFFERENCES).map(
    ([name, { from = version, to, only = scanner }]) => [
      name,
      only === scanner && compareVersions(from, version) <= 0 && compareVersions(version, to) <= 0,
    ],
  );
  return { version, scanner, has: Object.fromEntries(flags) as Release['has'] };
}

/** The first release after those that have the difference, for messages such as "…; 1.7.8 can." */
export function firstWithout(name: DifferenceName): string {
  const { to }: Difference = DIFFERENCES[name];
  return RELEASES[RELEASES.indexOf(to) + 1] ?? to;
}
