import { compareVersions, nearestVersion } from '../../text/versions';

/** Each release that has been run, with the AntiSamy that its POM names. */
const ANTISAMY_INSIDE: Readonly<Record<string, string>> = {
  '2.0.1': '1.4.3',
  '2.1.0': '1.4.3',
  '2.1.0.1': '1.5.3',
  '2.2.0.0': '1.5.8',
  '2.2.1.0': '1.5.10',
  '2.2.1.1': '1.5.10',
  '2.2.2.0': '1.5.11',
  '2.2.3.0': '1.6.2',
  '2.2.3.1': '1.6.3',
  '2.3.0.0': '1.6.7',
  '2.4.0.0': '1.6.8',
  '2.5.0.0': '1.7.0',
  '2.5.1.0': '1.7.2',
  '2.5.2.0': '1.7.3',
  '2.5.3.0': '1.7.4',
  '2.5.3.1': '1.7.4',
  '2.5.4.0': '1.7.5',
  '2.5.5.0': '1.7.6',
  '2.6.0.0': '1.7.7',
  '2.6.1.0': '1.7.8',
  '2.6.2.0': '1.7.8',
  '2.7.0.0': '1.7.8',
};

export const ESAPI_RELEASES: readonly string[] = Object.keys(ANTISAMY_INSIDE);

/** For a release that is not known, that of its nearest neighbour. */
export function antiSamyOf(esapiVersion: string): string {
  return ANTISAMY_INSIDE[nearestVersion(esapiVersion, ESAPI_RELEASES) ?? ''] ?? '';
}

export interface EsapiRelease {
  /** Escapes are decoded before the scan. */
  readonly decodes: boolean;
  /** A backslash goes before any character, and not only in JavaScript's escapes. */
  readonly dropsAnyBackslash: boolean;
  /** As shipped, any error of AntiSamy's is a `ValidationException`. */
  readonly rejects: boolean;
}

export function esapiReleaseOf(version: string): EsapiRelease {
  const isFrom = (first: string): boolean => compareVersions(first, version) <= 0;
  return { decodes: isFrom('2.2.0.0'), dropsAnyBackslash: !isFrom('2.2.3.0'), rejects: isFrom('2.2.1.0') };
}
