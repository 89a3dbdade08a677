// From the build's dependencies and the code's calls to a mode.
import { isMode } from '../../../core/engines';
import { antiSamyOf } from '../../../core/engines/esapi/versions';
import type { Mode } from '../../../core/mode';
import { evidenceAt, type Evidence } from './evidence';
import type { Call } from './source/calls';
import type { Dependency } from './versions/dependency';
import { releasesOf, type Family, type Release } from './versions/releases';

export interface ModeConclusion {
  readonly mode: Mode;
  readonly family: Family;
  readonly release: Release | undefined;
  readonly evidence: readonly Evidence[];
}

const FAMILY_OF_CALL = { dom: 'antisamy', sax: 'antisamy', esapi: 'esapi', sling: 'sling' } as const;

/** A call decides, and the library's own comes first. ESAPI is often there only for its encoders, so it comes last. */
function chooseFamily(dependencies: readonly Dependency[], calls: readonly Call[]): Family | undefined {
  const called = new Set(calls.map(({ scanner }) => FAMILY_OF_CALL[scanner]));
  const deployed = dependencies.filter(({ standing }) => standing !== 'test');
  const named = new Set(deployed.map(({ library }) => (library === 'aem' ? 'sling' : library)));
  return (
    (['antisamy', 'esapi', 'sling'] as const).find((family) => called.has(family)) ??
    (['sling', 'antisamy', 'esapi'] as const).find((family) => named.has(family))
  );
}

function chooseScanner(calls: readonly Call[]): { name: string; evidence: Evidence[] } | undefined {
  const weight = (list: readonly Call[]): number =>
    list.reduce((sum, { guess }) => sum + (guess ? 1 : 10), 0);
  const [most = [], fewer = []] = (['dom', 'sax'] as const)
    .map((scanner) => calls.filter((call) => call.scanner === scanner))
    .sort((a, b) => weight(b) - weight(a));
  const call = most.find(({ guess }) => !guess) ?? most[0];
  if (!call) return undefined;
  const other = fewer.find(({ guess }) => !guess);
  const evidence = [evidenceAt(call, 'scanner', `Here ${call.reason}.`, call.guess || other !== undefined)];
  if (other) evidence.push(evidenceAt(other, 'scanner', `Here, though, ${other.reason}.`));
  return { name: `java-${call.scanner}`, evidence };
}

function nameOfMode(
  family: Family,
  calls: readonly Call[],
  release: Release | undefined,
): { name: string; evidence: Evidence[] } {
  const guessed = (message: string): Evidence[] =>
    release ? [evidenceAt(release.dependency, 'scanner', message, true)] : [];
  if (family === 'antisamy')
    return (
      chooseScanner(calls) ?? {
        name: 'java-dom',
        evidence: guessed('No call to scan was found. Most use the DOM scanner.'),
      }
    );
  const call = calls.find(({ scanner }) => scanner === family);
  if (call) return { name: family, evidence: [evidenceAt(call, 'scanner', `Here ${call.reason}.`)] };
  return {
    name: family,
    evidence: family === 'esapi' ? guessed('No call to getValidSafeHTML was found.') : [],
  };
}

/** A build may replace the AntiSamy inside ESAPI, which no mode can say. */
function replacedInside(esapi: Release | undefined, dependencies: readonly Dependency[]): Evidence[] {
  if (esapi?.dependency.library !== 'esapi' || esapi.version === undefined) return [];
  const [{ dependency, version, label } = esapi] = releasesOf('antisamy', dependencies);
  const usual = antiSamyOf(esapi.version);
  if (dependency.library !== 'antisamy' || version === undefined || version === usual) return [];
  const message = `The build has ${label}, but the mode predicts ESAPI with its own, ${usual}.`;
  return [evidenceAt(dependency, 'version', message, true)];
}

export function concludeMode(
  dependencies: readonly Dependency[],
  calls: readonly Call[],
): ModeConclusion | undefined {
  const family = chooseFamily(dependencies, calls);
  if (!family) return undefined;
  const [release, ...others] = releasesOf(family, dependencies);
  const { name, evidence } = nameOfMode(family, calls, release);
  const mode = [`${name}@${release?.version}`, name].find(isMode);
  if (!mode) return undefined;
  const rival = others.find(({ version }) => version !== undefined && version !== release?.version);
  const isTie = rival?.dependency.standing === release?.dependency.standing;
  const [call] = evidence;
  const versions = release
    ? [evidenceAt(release.dependency, 'version', release.reason, release.guess || isTie)]
    : call && [
        evidenceAt(call, 'version', 'No build file or jar names the version that runs this call.', true),
      ];
  const also = rival
    ? [evidenceAt(rival.dependency, 'version', `Also named, but not chosen: ${rival.label}.`)]
    : [];
  return {
    mode,
    family,
    release,
    evidence: [...(versions ?? []), ...also, ...replacedInside(release, dependencies), ...evidence],
  };
}
