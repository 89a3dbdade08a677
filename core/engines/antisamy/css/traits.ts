import type { CssVariant } from '../../../css/grammar/variant';
import type { Traits } from '../../../policy/traits';
import { compareVersions } from '../../../text/versions';
import { firstWithout, releaseOf, type DifferenceName, type Release } from '../versions';
import { CSS_DIFFERENCES } from '../versions/css';

function grammarOf({ has }: Release, name: string, successors: readonly CssVariant[] = []): CssVariant {
  const lacks = {
    mediaQueries: has.noMediaQueries,
    hyphenatedProperties: has.noHyphenatedProperties,
    functions: has.noCssFunctions,
    slashes: has.noCssSlash,
    percentColours: has.throwsOnPercentColour,
    priority: has.noImportant,
    spaceAfterAttribute: has.noSpaceAfterAttributeSelector,
  };
  return { name, lacks, quote: has.doubleQuotedCssStrings ? '"' : "'", successors };
}

/** Its successors are the releases in which one of its differences ends. */
function variantOf(release: Release): CssVariant {
  const names = Object.keys(CSS_DIFFERENCES) as DifferenceName[];
  const ends = new Set(names.filter((name) => release.has[name]).map(firstWithout));
  const successors = [...ends]
    .sort(compareVersions)
    .map((version) => grammarOf(releaseOf(version, release.scanner), version));
  return grammarOf(release, `AntiSamy ${release.version}`, successors);
}

type CssTraits = Pick<
  Traits,
  | 'cssLiteralCase'
  | 'cssSpelling'
  | 'refusedMediaKeepsRules'
  | 'cssVariant'
  | 'pseudoExclusion'
  | 'testsWholeSelector'
  | 'garblesStyleCdata'
  | 'xhtmlStylesheet'
  | 'uncountedStyleAttribute'
>;

export function cssTraitsOf(release: Release): CssTraits {
  const { has } = release;
  return {
    cssLiteralCase: 'lower',
    cssSpelling: 'normalised',
    refusedMediaKeepsRules: true,
    cssVariant: variantOf(release),
    pseudoExclusion: has.misspeltPseudoExclusion ? 'cssPsuedoElementExclusion' : 'cssPseudoElementExclusion',
    testsWholeSelector: has.testsWholeSelector,
    garblesStyleCdata: has.garbledStyleCdata,
    xhtmlStylesheet: has.transformerWrites ? undefined : has.xhtmlWrapsRawText ? 'wrapped' : 'escaped',
    uncountedStyleAttribute: has.uncountedStyleAttribute,
  };
}
