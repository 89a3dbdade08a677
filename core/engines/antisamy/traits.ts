import type { Traits } from '../../policy/traits';
import type { EngineChoice } from '../engine';
import type { Release } from './versions';

export function traitsOfRelease(
  { version, scanner }: Release,
  { mode, versionChosen, approximation }: EngineChoice,
): Traits {
  const isDom = scanner === 'dom';
  return {
    mode,
    versionChosen,
    approximation,
    standsFor: `scan(html, policy${isDom ? '' : ', AntiSamy.SAX'}) in Java AntiSamy ${version}`,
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
    truncateKeeps: isDom ? 'direct-text' : 'children',
    removesEmptyElements: isDom,
    styleAttributeNeedsRule: isDom,
    honoursEncodeTagOnInvalid: isDom,
    encodedTagShowsAttributes: isDom,
  };
}
