import type { PolicyCheck } from '../../policy/checks/check';
import { scriptAttributeAllowed } from './script-attribute-allowed';
import { scriptTagKept } from './script-tag-kept';
import { scriptUrlAllowed } from './script-url-allowed';
import { scriptUrlInCss } from './script-url-in-css';
import { unscannedStyle } from './unscanned-style';

/** Ways for script to get through. */
export const DANGER_CHECKS: readonly PolicyCheck[] = [
  scriptTagKept,
  scriptAttributeAllowed,
  scriptUrlAllowed,
  scriptUrlInCss,
  unscannedStyle,
];
