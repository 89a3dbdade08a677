import type { Mode } from '../../../core/mode';
import type { Policy } from '../../../core/policy/model';
import { scan } from '../../../core/scan';
import { expectMarks } from '../../support/carets';
import { policyOf, type PolicyParts } from '../../support/policies';

export const checkHtml = (policy: Policy, fixture: string) =>
  expectMarks(fixture, (html) => scan(html, policy).findings);

/** Without the doctype that Java adds unless told not to. */
export const javaPolicy = (mode: Mode, parts: PolicyParts) =>
  policyOf({ ...parts, directives: { omitDoctypeDeclaration: true, ...parts.directives } }, mode);

export const clean = (policy: Policy, html: string) => scan(html, policy).cleanHtml;

export const cssProperty = (name: string, pattern = '.*') =>
  `<property name="${name}"><regexp-list><regexp value="${pattern}"/></regexp-list></property>`;

export const ANY_ELEMENT_SELECTOR =
  '<regexp name="cssElementSelector" value=".*"/><regexp name="cssElementExclusion" value=""/>';
