import type { Traits } from '../../policy/traits';

const BOTH_SCANNERS = {
  server: 'Java',
  predictsServer: true,
  directives: 'exact',
  fixedDirectives: { useXHTML: false, omitXmlDeclaration: true },
  policyEncodingFrom: 'declaration',
  includes: 'one-level',
  schemaFaults: 'refuse',
  onInvalidLeaks: true,
  inputSizeUnit: 'UTF-16 units',
  honoursTagsToEncode: false,
  selfClosesEmptyTags: true,
  formattingChangesText: true,
  cssLiteralCase: 'lower',
  cssSpelling: 'normalised',
  refusedMediaKeepsRules: true,
} as const;

export const DOM_TRAITS: Traits = {
  ...BOTH_SCANNERS,
  mode: 'java-dom',
  standsFor: 'scan(html, policy) in Java AntiSamy 1.7.8',
  truncateKeeps: 'direct-text',
  removesEmptyElements: true,
  styleAttributeNeedsRule: true,
  honoursEncodeTagOnInvalid: true,
  encodedTagShowsAttributes: true,
};

export const SAX_TRAITS: Traits = {
  ...BOTH_SCANNERS,
  mode: 'java-sax',
  standsFor: 'scan(html, policy, AntiSamy.SAX) in Java AntiSamy 1.7.8',
  truncateKeeps: 'children',
  removesEmptyElements: false,
  styleAttributeNeedsRule: false,
  honoursEncodeTagOnInvalid: false,
  encodedTagShowsAttributes: false,
};
