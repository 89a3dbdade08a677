// OWASP ESAPI's `getValidSafeHTML`, as learnt from its output.
import { nearestVersion } from '../../text/versions';
import { antiSamyEngine } from '../antisamy';
import { releaseOf } from '../antisamy/versions';
import { RELEASES } from '../antisamy/versions/difference';
import type { Engine, EngineChoice, EngineFamily } from '../engine';
import { findEscapes } from './escapes';
import { decodingsOf, scan } from './scan';
import { antiSamyOf, ESAPI_RELEASES, esapiReleaseOf } from './versions';

function create(choice: EngineChoice): Engine {
  const release = esapiReleaseOf(choice.version);
  const brought = antiSamyOf(choice.version);
  const inside = releaseOf(nearestVersion(brought, RELEASES) ?? brought, 'dom');
  const standIn = `${choice.mode} is approximate: its AntiSamy ${brought} is predicted as ${inside.version}.`;
  const approximation = choice.approximation ?? (inside.version === brought ? undefined : standIn);
  const { traits, rules, dialect } = antiSamyEngine(inside, { ...choice, approximation });
  return {
    traits: {
      ...traits,
      standsFor: `getValidSafeHTML in ESAPI ${choice.version}, which brings AntiSamy ${brought}`,
      onErrors: release.rejects ? 'reject' : undefined,
    },
    rules,
    dialect,
    decodings: (html) => decodingsOf(release.decodes ? findEscapes(html, release) : undefined),
    scan: (html, context) => scan(html, context, release, inside),
  };
}

export const esapi: EngineFamily = {
  name: 'esapi',
  versions: ESAPI_RELEASES,
  defaultVersion: '2.7.0.0',
  create,
};
