import type { PolicyCheck } from '../checks/check';
import { doctype } from './doctype';
import { elementOrder } from './element-order';
import { includeCycle } from './include-cycle';
import { invalidRegexp } from './invalid-regexp';
import { malformedXml } from './malformed-xml';
import { misplacedElement } from './misplaced-element';
import { missingInclude } from './missing-include';
import { missingSection } from './missing-section';
import { missingXmlAttribute } from './missing-xml-attribute';
import { notAPolicy } from './not-a-policy';
import { obsoleteSection } from './obsolete-section';
import { policyLimit } from './policy-limit';
import { refusedRule } from './refused-rule';
import { refusedSection } from './refused-section';
import { repeatedElement } from './repeated-element';
import { strayText } from './stray-text';
import { unknownCommonAttribute } from './unknown-common-attribute';
import { unknownElement } from './unknown-element';
import { unknownRegexp } from './unknown-regexp';
import { unknownXmlAttribute } from './unknown-xml-attribute';
import { xmlDeclaration } from './xml-declaration';

/** The checks that can stop a policy from loading. */
export const LOADING_CHECKS: readonly PolicyCheck[] = [
  malformedXml,
  xmlDeclaration,
  doctype,
  notAPolicy,
  policyLimit,
  missingInclude,
  includeCycle,
  missingSection,
  obsoleteSection,
  refusedSection,
  refusedRule,
  unknownElement,
  misplacedElement,
  elementOrder,
  repeatedElement,
  unknownXmlAttribute,
  missingXmlAttribute,
  strayText,
  unknownRegexp,
  unknownCommonAttribute,
  invalidRegexp,
];
