import type { Traits } from '../../policy/traits';
import type { EngineChoice } from '../engine';
import { cssTraitsOf } from './css/traits';
import { loadingTraitsOf } from './loading';
import type { Release } from './versions';

export function traitsOfRelease(
  release: Release,
  { mode, versionChosen, approximation }: EngineChoice,
): Traits {
  const { version, scanner } = release;
  const isDom = scanner === 'dom';
  return {
    mode,
    versionChosen,
    approximation,
    standsFor: `scan(html, policy${isDom ? '' : ', AntiSamy.SAX'}) in Java AntiSamy ${version}`,
    server: 'Java',
    predictsServer: true,
    directives: 'exact',
    ...loadingTraitsOf(release),
    policyEncodingFrom: 'declaration',
    includes: 'one-level',
    schemaFaults: 'refuse',
    onInvalidLeaks: true,
    inputSizeUnit: 'UTF-16 units',
    honoursTagsToEncode: false,
    selfClosesEmptyTags: release.has.htmlNeverSelfCloses ? 'with-useXHTML' : true,
    formattingChangesText: true,
    ...cssTraitsOf(release),
    truncateKeeps: isDom ? 'direct-text' : 'children',
    removesEmptyElements: isDom,
    styleAttributeNeedsRule: isDom,
    honoursEncodeTagOnInvalid: isDom,
    encodedTagShowsAttributes: isDom,
  };
}
