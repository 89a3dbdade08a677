// The table from a mode's name to its engine.
import type { ScanContext } from '../judge/context';
import type { Mode } from '../mode';
import { didYouMean, nearest } from '../policy/checks/wording';
import type { AttributeRule, Policy, TagRule } from '../policy/model';
import type { Traits } from '../policy/traits';
import { createMatchBudget } from '../regexp/compile';
import type { RuleModel } from '../rules/model';
import { derived } from '../text/memo';
import { listInWords, quote } from '../text/quote';
import { compareVersions, isVersion, nearestVersion } from '../text/versions';
import { javaDom, javaSax } from './antisamy';
import { documented } from './documented';
import type { Engine, EngineFamily } from './engine';
import { esapi } from './esapi';
import type { Hole } from './holes';
import { holesIn, settleLeaks } from './leaks';
import { sling } from './sling';

const FAMILIES: readonly EngineFamily[] = [documented, javaDom, javaSax, esapi, sling];

export const DEFAULT_MODE: Mode = 'documented';

/** Without versions. */
export const MODE_NAMES: readonly Mode[] = FAMILIES.map(({ name }) => name);

function split(mode: string): { family: EngineFamily | undefined; version: string | undefined } {
  const [, name, version] = /^([^@]*)(?:@(.*))?$/s.exec(mode) ?? [];
  return { family: FAMILIES.find((family) => family.name === name), version };
}

/** The versions that the mode's name takes and predicts exactly, oldest first. */
export function versionsOf(mode: Mode): readonly string[] {
  return split(mode).family?.versions ?? [];
}

export function isMode(text: unknown): text is Mode {
  if (typeof text !== 'string') return false;
  const { family, version } = split(text);
  return (
    family !== undefined && (version === undefined || (family.versions.length > 0 && isVersion(version)))
  );
}

/** For text that `isMode` refuses: why, and what would do. */
export function whyNotAMode(text: string): string {
  const { family, version = '' } = split(text);
  if (!family) {
    const suggestion = didYouMean(nearest(text.replace(/@.*/s, ''), MODE_NAMES));
    return `${quote(text)} is not a mode.${
      suggestion ||
      ` Use ${listInWords(
        MODE_NAMES.map((name) => quote(name)),
        'or',
      )}.`
    }`;
  }
  if (family.versions.length === 0) return `${quote(text)} is not a mode: ${family.name} takes no version.`;
  return `${quote(version)} is not a version of ${family.name}. The known ones are ${listInWords(family.versions)}.`;
}

interface EngineWithHoles extends Engine {
  readonly holes: readonly Hole[];
}

const engines = new Map<Mode, EngineWithHoles>();

export function engineOf(mode: Mode): EngineWithHoles {
  let engine = engines.get(mode);
  if (!engine) engines.set(mode, (engine = createEngine(mode)));
  return engine;
}

function createEngine(mode: Mode): EngineWithHoles {
  const { family, version: named } = split(mode);
  if (!family || !isMode(mode)) throw new TypeError(whyNotAMode(mode));
  const version = nearestVersion(named ?? family.defaultVersion, family.versions) ?? '';
  const isExact = named === undefined || (compareVersions(named, version) === 0 && /^[\d.]+$/.test(named));
  const approximation = isExact
    ? undefined
    : `${mode} is approximate: it is predicted as its nearest known version, ${version}.`;
  const engine = family.create({ mode, version, versionChosen: named !== undefined, approximation });
  const holes = holesIn(family, version);
  return { ...engine, holes, scan: (html, context) => settleLeaks(engine.scan(html, context), holes) };
}

/** The ways in which the mode's server writes more than a policy allows, whatever the policy. */
export function holesOf(mode: Mode): readonly Hole[] {
  return engineOf(mode).holes;
}

export function traitsOf(mode: Mode): Traits {
  return engineOf(mode).traits;
}

/** Without a version, the server may be of any. Who follows the user guide runs some release of the Java library. */
export const possibleServers = derived((traits: Traits): readonly Traits[] => {
  if (traits.versionChosen) return [traits];
  const names: readonly Mode[] = traits.predictsServer ? [traits.mode] : ['java-dom', 'java-sax'];
  const releases = names.flatMap((name) =>
    versionsOf(name).map((version) => traitsOf(`${name}@${version}` as Mode)),
  );
  return [traits, ...releases];
});

/** What rules mean to the engine of a policy, of its sources or of some traits. */
export function rulesOf({ mode }: { readonly mode: Mode }): RuleModel {
  return engineOf(mode).rules;
}

/** The rule that allows the attribute on the tag, as the policy's engine looks it up. */
export function ruleFor(policy: Policy, tag: TagRule, name: string): AttributeRule | undefined {
  return rulesOf(policy).planAttribute(policy, tag, name)?.rule;
}

export function scanContextOf(
  policy: Policy,
  {
    budget = createMatchBudget(),
    wantsDetails = false,
    wantsOutput = true,
    stylesheets,
  }: Partial<ScanContext> = {},
): ScanContext {
  return { policy, dialect: engineOf(policy.mode).dialect, budget, wantsDetails, wantsOutput, stylesheets };
}
