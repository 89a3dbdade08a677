import type { LoadingTraits } from '../../policy/loading-traits';
import type { Traits } from '../../policy/traits';
import type { Release } from './versions';

export function loadingTraitsOf({ version, has }: Release): LoadingTraits & Pick<Traits, 'fixedDirectives'> {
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
