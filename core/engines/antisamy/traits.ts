import type { LoadingTraits } from '../../policy/loading-traits';
import type { Traits } from '../../policy/traits';
import type { EngineChoice } from '../engine';
import { cssTraitsOf } from './css/traits';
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

function loadingTraitsOf({ version, has }: Release): LoadingTraits & Pick<Traits, 'fixedDirectives'> {
  return {
    software: `Java ${version}`,
    policyReader: has.noSchema ? 'search' : 'schema',
    skippedSections: [
      ...(has.noDynamicAttributes ? (['dynamic-tag-attributes'] as const) : []),
      ...(has.noEmptyTagLists ? (['allowed-empty-tags', 'require-closing-tags'] as const) : []),
    ],
    refusedSections: has.refusesClosingTagList ? ['require-closing-tags'] : [],
    allowsDoctype: has.allowsPolicyDoctype,
    dotMatchesLineBreaks: !has.dotStopsAtLineBreak,
    fixedDirectives: {
      omitXmlDeclaration: true,
      modernCss: false,
      ...(!has.honoursUseXhtml && { useXHTML: false }),
      ...(has.noNoopener && { noopenerAndNoreferrerAnchors: false }),
      ...((has.noDynamicAttributes || has.noDynamicAttributesInDom) && { allowDynamicAttributes: false }),
    },
  };
}
