import { WHOLE_GRAMMAR } from '../../css/grammar/variant';
import type { LoadingTraits } from '../../policy/loading-traits';
import type { Traits } from '../../policy/traits';

/** The guide is silent on these, so they are the newest release's. */
const LOADING_TRAITS: LoadingTraits = {
  software: 'Java 1.7.8',
  policyReader: 'schema',
  skippedSections: [],
  refusedSections: [],
  allowsDoctype: false,
  dotMatchesLineBreaks: true,
};

export const TRAITS: Traits = {
  mode: 'documented',
  versionChosen: false,
  approximation: undefined,
  standsFor: "AntiSamy's user guide",
  server: 'Java',
  predictsServer: false,
  directives: 'lenient',
  fixedDirectives: {},
  ...LOADING_TRAITS,
  policyEncodingFrom: 'mark',
  includes: 'nested',
  schemaFaults: 'warn',
  onInvalidLeaks: false,
  inputSizeUnit: 'UTF-8 bytes',
  truncateKeeps: 'children',
  removesEmptyElements: false,
  honoursTagsToEncode: true,
  styleAttributeNeedsRule: true,
  honoursEncodeTagOnInvalid: true,
  encodedTagShowsAttributes: true,
  selfClosesEmptyTags: false,
  formattingChangesText: false,
  cssLiteralCase: 'any',
  cssSpelling: 'author',
  refusedMediaKeepsRules: false,
  cssVariant: WHOLE_GRAMMAR,
  pseudoExclusion: 'cssPseudoElementExclusion',
};
