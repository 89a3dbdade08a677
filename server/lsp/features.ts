import { checkWorkspaceFeature } from './check-workspace';
import { chooseFeature } from './choose';
import { codeActionsFeature } from './code-actions';
import { compareFeature } from './compare';
import { completionFeature } from './completion';
import { effectivePolicyFeature } from './effective-policy';
import { hoverFeature } from './hover';
import { inlayHintsFeature } from './inlay-hints';
import { learnFeature } from './learn';
import { marksFeature } from './marks';
import { navigationFeature } from './navigation';
import type { Feature } from './plumbing/feature';
import { previewsFeature } from './previews';
import { renameFeature } from './rename';
import { sanitizeFeature } from './sanitize';
import { setUpFeature } from './set-up';
import { testValueFeature } from './test-value';
import { upgradeFeature } from './upgrade';

export const FEATURES: readonly Feature[] = [
  marksFeature,
  hoverFeature,
  codeActionsFeature,
  inlayHintsFeature,
  completionFeature,
  navigationFeature,
  renameFeature,
  previewsFeature,
  sanitizeFeature,
  checkWorkspaceFeature,
  chooseFeature,
  setUpFeature,
  effectivePolicyFeature,
  testValueFeature,
  compareFeature,
  upgradeFeature,
  learnFeature,
];
