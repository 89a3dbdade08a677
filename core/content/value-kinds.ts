// The narrowest general kind of a value, such as "any length". No kind holds any of the value's own text or address.
import { ownMeaningsOf } from '../meanings';
import type { Policy } from '../policy/model';
import { attributeKinds, INERT_TEXT } from './value-kinds/attributes';
import { componentKinds, LATE_VALUES } from './value-kinds/css';
import { BY_NAME_ONLY } from './value-kinds/css-keywords';
import { isOfKind, type ValueKind } from './value-kinds/kind';

export type { ValueKind };

type Engine = Pick<Policy, 'mode' | 'traits'> & Partial<Pick<Policy, 'directives'>>;

/** `value` is decoded. A value that could run script has no kind, and neither has one that holds markup. */
export function kindOfAttributeValue(
  engine: Engine,
  attribute: string,
  value: string,
): ValueKind | undefined {
  return firstFitting(engine, attributeKinds(attribute, value.toLowerCase()), value);
}

/** The kind for a family such as `data-*`, whose members hold anything. */
export function kindOfFamilyValue(engine: Engine, value: string): ValueKind | undefined {
  return firstFitting(engine, [INERT_TEXT], value);
}

/** `tested` is one component as rules see it. A comma or a slash has no kind: list it as a literal. */
export function kindOfCssComponent(engine: Engine, property: string, tested: string): ValueKind | undefined {
  const late = engine.directives?.modernCss && property !== BY_NAME_ONLY ? LATE_VALUES : [];
  const kinds = [...late, ...componentKinds(engine.traits, property, tested.toLowerCase())];
  return firstFitting(engine, kinds, tested);
}

function firstFitting(engine: Engine, kinds: readonly ValueKind[], value: string): ValueKind | undefined {
  const kind = kinds.find((each) => isOfKind(each, value.toLowerCase()));
  return kind && ownMeaningsOf(engine) ? inAnyCase(kind) : kind;
}

/** Where rules have their own meaning, some of them see capitals. */
function inAnyCase(kind: ValueKind): ValueKind {
  const hasLetters = /[a-z]/.test(kind.pattern.replace(/\\p\{\w+\}|\\./g, ''));
  return hasLetters ? { ...kind, pattern: `(?i)${kind.pattern}` } : kind;
}
