// What a dependency means for the version of a mode.
import { isMode, versionsOf } from '../../../../core/engines';
import { antiSamyOf, ESAPI_RELEASES } from '../../../../core/engines/esapi/versions';
import { modeOfAem } from '../../../../core/engines/products';
import { excerpt, quote } from '../../../../core/text/quote';
import { compareVersions, isVersion } from '../../../../core/text/versions';
import type { Dependency, Library, Standing } from './dependency';

/** The library whose version follows the `@` of a mode. */
export type Family = Exclude<Library, 'aem'>;

export interface Release {
  readonly dependency: Dependency;
  /** The family's version, which for AEM is not the one that the build writes. */
  readonly version: string | undefined;
  /** Such as `AEM 6.5.22`. */
  readonly label: string;
  readonly reason: string;
  readonly guess: boolean;
}

const NAMES: Readonly<Record<Library, string>> = {
  antisamy: 'AntiSamy',
  esapi: 'ESAPI',
  sling: 'Sling XSS',
  aem: 'AEM',
};

const WORDS: Readonly<Record<Standing, string>> = {
  locked: 'The build is locked to',
  declared: 'The build depends on',
  jar: 'This jar is',
  profile: 'A profile that is off by default depends on',
  managed: 'No module declares it, but the build manages',
  test: 'Only tests depend on',
};

function knownVersionsOf(library: Library): readonly string[] {
  const name = library === 'antisamy' ? 'java-dom' : library;
  return isMode(name) ? versionsOf(name) : [];
}

function asWritten(dependency: Dependency): Release {
  const { library, version: written, standing } = dependency;
  const resolved = resolveVersion(written, knownVersionsOf(library));
  if (!resolved) {
    const cause =
      written === undefined
        ? 'no file that can be read gives its version'
        : `${quote(written)} is no version`;
    const reason = `${WORDS[standing]} ${NAMES[library]}, but ${cause}.`;
    return { dependency, version: undefined, label: NAMES[library], reason, guess: true };
  }
  const { version, isRange } = resolved;
  const label = `${NAMES[library]} ${version}`;
  const range = isRange ? `, the newest known release in ${excerpt(written ?? '')}` : '';
  const guess = isRange || !['locked', 'declared', 'jar'].includes(standing);
  return { dependency, version, label, reason: `${WORDS[standing]} ${label}${range}.`, guess };
}

/** Older releases have AntiSamy too, and so are nearer to this one than to the newest. */
const OLDEST_KNOWN_AEM = '6.5.0';

function slingOfAem(dependency: Dependency): Release {
  const aem = asWritten(dependency);
  if (aem.version === undefined) return aem;
  const known = modeOfAem(aem.version);
  const version = (known ?? modeOfAem(OLDEST_KNOWN_AEM))?.split('@')[1];
  const clause = known
    ? `which runs Sling XSS ${version}`
    : `which is taken for the oldest known, ${OLDEST_KNOWN_AEM}`;
  return { ...aem, version, reason: aem.reason.replace(/\.$/, `, ${clause}.`), guess: aem.guess || !known };
}

function antiSamyOfEsapi(dependency: Dependency): Release {
  const esapi = asWritten(dependency);
  if (esapi.version === undefined) return esapi;
  const version = antiSamyOf(esapi.version);
  const guess = esapi.guess || !ESAPI_RELEASES.includes(esapi.version);
  return {
    ...esapi,
    version,
    reason: esapi.reason.replace(/\.$/, `, which brings AntiSamy ${version}.`),
    guess,
  };
}

/** What the build says of a family's version, the likeliest first. */
export function releasesOf(family: Family, dependencies: readonly Dependency[]): Release[] {
  const deployed = dependencies.filter(({ standing }) => standing !== 'test');
  const of = (library: Library): Dependency[] => {
    const isOurs = (dependency: Dependency): boolean => dependency.library === library;
    return (deployed.some(isOurs) ? deployed : dependencies).filter(isOurs);
  };
  const own = of(family).map(asWritten);
  if (family === 'antisamy' && own.every(({ dependency }) => dependency.standing === 'test'))
    return [...of('esapi').map(antiSamyOfEsapi), ...own];
  // A bundle is compiled against Sling's interfaces, and runs with whichever release AEM has.
  const fromAem = family === 'sling' ? of('aem') : [];
  return fromAem.length > 0 ? fromAem.map(slingOfAem) : own;
}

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
function resolveVersion(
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
