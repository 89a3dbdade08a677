import type { PolicyCheck } from '../../policy/checks/check';
import { attributeAcceptsNothing } from './attribute-accepts-nothing';
import { badDirectiveValue } from './bad-directive-value';
import { DUPLICATE_CHECKS } from './duplicates';
import { ignoredAttributeRule } from './ignored-attribute-rule';
import { onInvalidLeaks } from './on-invalid-leaks';
import { regexpNameOrValue } from './regexp-name-or-value';
import { shorthandCycle } from './shorthand-cycle';
import { unknownAction } from './unknown-action';
import { unknownDirective } from './unknown-directive';
import { unknownOnInvalid } from './unknown-on-invalid';
import { unknownShorthand } from './unknown-shorthand';
import { unmatchableLiteral } from './unmatchable-literal';
import { untranslatableRegexp } from './untranslatable-regexp';
import { unusedAttribute } from './unused-attribute';
import { unusedRegexp } from './unused-regexp';
import { valueIsRegexpName } from './value-is-regexp-name';

/** Policies that load and do something other than what they seem to say. */
export const MISTAKE_CHECKS: readonly PolicyCheck[] = [
  unknownDirective,
  badDirectiveValue,
  unknownAction,
  unknownOnInvalid,
  valueIsRegexpName,
  regexpNameOrValue,
  untranslatableRegexp,
  attributeAcceptsNothing,
  unmatchableLiteral,
  ignoredAttributeRule,
  onInvalidLeaks,
  unknownShorthand,
  shorthandCycle,
  ...DUPLICATE_CHECKS,
  unusedRegexp,
  unusedAttribute,
];
