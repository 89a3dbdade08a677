// The table from a mode's name to its engine.
import type { ScanContext } from '../judge/context';
import type { Mode } from '../mode';
import type { Policy } from '../policy/model';
import type { Traits } from '../policy/traits';
import { createMatchBudget } from '../regexp/compile';
import { javaDom, javaSax } from './antisamy';
import { documented } from './documented';
import type { Engine } from './engine';

const ENGINES: Readonly<Record<Mode, Engine>> = {
  documented,
  'java-dom': javaDom,
  'java-sax': javaSax,
};

export const DEFAULT_MODE: Mode = 'documented';

export const MODE_NAMES = Object.keys(ENGINES) as readonly Mode[];

export function isMode(name: unknown): name is Mode {
  return typeof name === 'string' && Object.hasOwn(ENGINES, name);
}

export function engineOf(mode: Mode): Engine {
  return ENGINES[mode];
}

export function traitsOf(mode: Mode): Traits {
  return engineOf(mode).traits;
}

export function scanContextOf(
  policy: Policy,
  { budget = createMatchBudget(), wantsDetails = false, stylesheets }: Partial<ScanContext> = {},
): ScanContext {
  return { policy, dialect: engineOf(policy.mode).dialect, budget, wantsDetails, stylesheets };
}
