import type { CssVariant } from '../../css/grammar/variant';
import type { Traits } from '../../policy/traits';
import { compareVersions } from '../../text/versions';
import type { EngineChoice } from '../engine';

const standsFor = (version: string): string => `XSSFilter.filter in Sling XSS ${version}`;

/** Before 2.3: those of the AntiSamy inside, which gets its policy as a stream. */
export function traitsAroundAntiSamy(inner: Traits, { version }: EngineChoice): Traits {
  return {
    ...inner,
    standsFor: standsFor(version),
    software: `Sling XSS ${version}`,
    refusedSections: [...inner.refusedSections, 'include'],
  };
}

const CSS_VARIANT: CssVariant = {
  name: 'Sling',
  lacks: {
    mediaQueries: true,
    hyphenatedProperties: true,
    functions: true,
    slashes: true,
    percentColours: true,
  },
  quote: '"',
  successors: [],
};

export function traitsOfOwnEngine({ mode, version, versionChosen, approximation }: EngineChoice): Traits {
  return {
    mode,
    versionChosen,
    approximation,
    standsFor: standsFor(version),
    server: 'Sling',
    software: `Sling XSS ${version}`,
    predictsServer: true,
    directives: 'exact',
    // All but allowDynamicAttributes.
    fixedDirectives: {
      useXHTML: false,
      omitXmlDeclaration: true,
      omitDoctypeDeclaration: true,
      formatOutput: false,
      maxInputSize: Infinity,
      embedStyleSheets: false,
      maxStyleSheetImports: 0,
      connectionTimeout: 0,
      preserveComments: false,
      nofollowAnchors: false,
      validateParamAsEmbed: false,
      preserveSpace: true,
      onUnknownTag: 'remove',
      noopenerAndNoreferrerAnchors: false,
      entityEncodeIntlChars: false,
      modernCss: false,
    },
    policyEncodingFrom: 'declaration',
    includes: 'one-level',
    policyReader: 'binding',
    skippedSections: [],
    refusedSections: ['include', 'require-closing-tags'],
    allowsDoctype: true,
    requiresDynamicAttributes: compareVersions(version, '2.4.0') <= 0,
    dotMatchesLineBreaks: false,
    schemaFaults: 'refuse',
    onInvalidLeaks: false,
    inputSizeUnit: 'UTF-16 units',
    truncateKeeps: 'children',
    removesEmptyElements: false,
    honoursTagsToEncode: false,
    styleAttributeNeedsRule: false,
    honoursEncodeTagOnInvalid: false,
    encodedTagShowsAttributes: false,
    selfClosesEmptyTags: false,
    formattingChangesText: false,
    cssLiteralCase: 'lower',
    cssSpelling: 'normalised',
    cssVariant: CSS_VARIANT,
    refusedMediaKeepsRules: true,
    pseudoExclusion: 'cssPseudoElementExclusion',
    optionalExclusions: true,
    refusesAttributeSelectors: true,
  };
}
