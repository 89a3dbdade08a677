import { compileRegexp } from '../regexp/compile';
import type { JavaRegexp } from '../regexp/types';
import { isOnInvalid } from './actions';
import { derived } from '../text/memo';
import type { AttributeRule, OnInvalid, PropertyRule, RegexpRule } from './model';
import { isBound, keyOf } from './references';
import type { Traits } from './traits';
import { attributeOf, descendantsOf, placeOf, valueOf, type PolicyDocument, type XmlElement } from './xml';

type Regexps = ReadonlyMap<string, RegexpRule>;

const patternsIn = derived<PolicyDocument, Map<string, JavaRegexp>>(() => new Map());

/** The `value` of a `<regexp>`, compiled once for the builder and all checks. */
export function patternOf(element: XmlElement): JavaRegexp {
  const { document } = element;
  const source = valueOf(element, 'value');
  let pattern = patternsIn(document).get(source);
  if (!pattern) {
    pattern = compileRegexp(source, document.traits?.dotMatchesLineBreaks);
    patternsIn(document).set(source, pattern);
  }
  return pattern;
}

function writtenLiterals(element: XmlElement): string[] {
  return descendantsOf(element, 'literal').map((literal) => valueOf(literal, 'value'));
}

/** Outside `css-rules`, letter case does not count and only binding keeps an empty literal. */
export function literalsOf(element: XmlElement): Set<string> {
  const keepsEmpty = isBound(element);
  const literals = new Set(writtenLiterals(element).map((value) => value.toLowerCase()));
  if (!keepsEmpty) literals.delete('');
  return literals;
}

export function readOnInvalid(element: XmlElement): OnInvalid {
  const written = valueOf(element, 'onInvalid');
  return isOnInvalid(written) ? written : 'removeAttribute';
}

const writtenInPlace = (element: XmlElement): RegexpRule => ({
  name: undefined,
  pattern: patternOf(element),
  place: placeOf(element),
});

export function readAttributeRule(element: XmlElement, common: Regexps): AttributeRule {
  const regexps = descendantsOf(element, 'regexp').flatMap((regexp) => {
    const name = valueOf(regexp, 'name');
    if (name !== '') return common.get(name) ?? [];
    // An empty pattern accepts the empty value in a common attribute, but only binding reads it in a tag.
    const isSkipped = isBound(element)
      ? !attributeOf(regexp, 'value')
      : element.kind === 'tag-attribute' && valueOf(regexp, 'value') === '';
    return isSkipped ? [] : writtenInPlace(regexp);
  });
  return {
    name: keyOf(element),
    literals: literalsOf(element),
    regexps,
    place: placeOf(element),
    onInvalid: readOnInvalid(element),
    reference: undefined,
  };
}

export function readPropertyRule(element: XmlElement, common: Regexps, traits: Traits): PropertyRule {
  return {
    name: keyOf(element),
    literals: new Set(
      writtenLiterals(element).map((value) =>
        traits.cssLiteralCase === 'any' ? value.toLowerCase() : value,
      ),
    ),
    // Here an unknown name falls back on `value`, and no name finds a common regexp that has none.
    regexps: descendantsOf(element, 'regexp').map(
      (regexp) => common.get(valueOf(regexp, 'name')) ?? writtenInPlace(regexp),
    ),
    place: placeOf(element),
    shorthands: descendantsOf(element, 'shorthand').map(keyOf),
  };
}
