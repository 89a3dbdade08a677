import { compareVersions, isVersion } from '../../../../core/text/versions';

const RANGE = /^([[\](])\s*([\d.]*)\s*,\s*([\d.]*)\s*([[\])])$/;

function admits(written: string, version: string): boolean {
  if (/^(?:latest\.\w+|LATEST|RELEASE)$/.test(written)) return true;
  if (written.endsWith('+')) return version.startsWith(written.slice(0, -1));
  const [, opening, low, high, closing] = RANGE.exec(written) ?? [];
  if (!opening) return false;
  const isAbove = !low || compareVersions(version, low) >= (opening === '[' ? 0 : 1);
  return isAbove && (!high || compareVersions(high, version) >= (closing === ']' ? 0 : 1));
}

/** The version that a build writes or, for a range, the newest known one in it, as build tools choose. */
export function resolveVersion(
  written: string | undefined,
  known: readonly string[],
): { version: string; isRange: boolean } | undefined {
  if (written === undefined) return undefined;
  const exact = written
    .replace(/(?<=^20\d\d\.\d+\.\d+)\.\d{8}T.*/, '')
    .replace(/^\[([^,]*)\]$/, '$1')
    .replace(/(?<=\d)_(?=[a-z])/i, '-');
  if (isVersion(exact)) return { version: exact, isRange: false };
  const version = known.findLast((each) => admits(written, each));
  return version === undefined ? undefined : { version, isRange: true };
}
