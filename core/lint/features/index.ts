import type { PolicyCheck } from '../../policy/checks/check';
import { contentSurvives } from './content-survives';
import { doctypeAdded } from './doctype-added';
import { dynamicAttributes } from './dynamic-attributes';
import { formatOutput } from './format-output';
import { globalRuleNarrows } from './global-rule-narrows';
import { ignoredDirective } from './ignored-directive';
import { ignoredInclude } from './ignored-include';
import { ignoredOnInvalid } from './ignored-on-invalid';
import { ignoredSection } from './ignored-section';
import { missingSelectorRegexps } from './missing-selector-regexps';
import { needsModernCss } from './needs-modern-css';
import { selfClosedTag } from './self-closed-tag';
import { styleWithoutCssRules } from './style-without-css-rules';

/** Features that lack a piece, or that the mode does not have. */
export const FEATURE_CHECKS: readonly PolicyCheck[] = [
  dynamicAttributes,
  styleWithoutCssRules,
  missingSelectorRegexps,
  needsModernCss,
  ignoredDirective,
  ignoredSection,
  ignoredInclude,
  ignoredOnInvalid,
  contentSurvives,
  globalRuleNarrows,
  selfClosedTag,
  formatOutput,
  doctypeAdded,
];
