// The narrowest general kind of a value, such as "any length". No kind holds any of the value's own text or address.
import { rulesOf } from '../../engines';
import type { Policy } from '../../policy/model';
import { attributeKinds, INERT_TEXT } from './attributes';
import { componentKinds, LATE_VALUES } from './css';
import { BY_NAME_ONLY } from './css-keywords';
import { isOfKind, type ValueKind } from './kind';

type Settings = Pick<Policy, 'mode' | 'traits'> & Partial<Pick<Policy, 'directives'>>;

/** `value` is decoded. A value that could run script has no kind, and neither has one that holds markup. */
export function kindOfAttributeValue(
  settings: Settings,
  attribute: string,
  value: string,
): ValueKind | undefined {
  return firstFitting(settings, attributeKinds(attribute, value.toLowerCase()), value);
}

/** The kind for a family such as `data-*`, whose members hold anything. */
export function kindOfFamilyValue(settings: Settings, value: string): ValueKind | undefined {
  return firstFitting(settings, [INERT_TEXT], value);
}

/** `tested` is one component as rules see it. A comma or a slash has no kind: list it as a literal. */
export function kindOfCssComponent(
  settings: Settings,
  property: string,
  tested: string,
): ValueKind | undefined {
  const late = settings.directives?.modernCss && property !== BY_NAME_ONLY ? LATE_VALUES : [];
  const kinds = [...late, ...componentKinds(settings.traits, property, tested.toLowerCase())];
  return firstFitting(settings, kinds, tested);
}

function firstFitting(settings: Settings, kinds: readonly ValueKind[], value: string): ValueKind | undefined {
  const kind = kinds.find((each) => isOfKind(each, value.toLowerCase()));
  return kind && !rulesOf(settings).lowerCasesValues ? inAnyCase(kind) : kind;
}

/** For an engine in which some rules see capitals. */
function inAnyCase(kind: ValueKind): ValueKind {
  const hasLetters = /[a-z]/.test(kind.pattern.replace(/\\p\{\w+\}|\\./g, ''));
  return hasLetters ? { ...kind, pattern: `(?i)${kind.pattern}` } : kind;
}
