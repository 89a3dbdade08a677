import type { PolicyDiagnostic } from '../../../core/policy/checks/check';
import { showInvisible } from '../../../core/text/quote';
import {
  describeHole,
  describeUpgrade,
  type PolicyOrigin,
  type UpgradeLine,
} from '../../../core/upgrade/describe';
import type { Repair } from '../../../core/upgrade/repair';
import type { Upgrade } from '../../../core/upgrade/upgrade';
import { describeAddress, type Address } from '../../workspace/fields/value';
import { toJson } from '../check/formats/json';
import type { RuleLocator } from '../rule-locator';
import { nameOf } from '../targets';
import type { Colors } from '../terminal';

/** A document, and the place in it if the difference has one. */
export interface Spot extends Address {
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
  readonly start?: number;
  readonly end?: number;
}

export interface UpgradeReport {
  readonly upgrade: Upgrade<Spot>;
  readonly origin: PolicyOrigin;
  readonly locate: RuleLocator;
  /** Absent without `--fix`. */
  readonly fixes: Repair['steps'] | undefined;
}

const MOST_CHILDREN = 3;

function textOf({ upgrade, origin, locate, fixes }: UpgradeReport, { bold, dim, red }: Colors): string {
  function wordsOf({ subject, text, danger, place, spot }: UpgradeLine<Spot>): string {
    const words = showInvisible([subject, text].filter(Boolean).join(': '));
    if (spot) {
      const at = showInvisible(
        spot.line === undefined ? spot.file : `${spot.file}:${spot.line}:${spot.column}`,
      );
      return [dim(at), describeAddress(spot), words].filter(Boolean).join('  ');
    }
    const rule = place && locate(place);
    return (danger ? red(words) : words) + (rule ? dim(` (${showInvisible(rule.file)}:${rule.line})`) : '');
  }
  function linesOf(line: UpgradeLine<Spot>): string[] {
    const { children = [] } = line;
    const shown = children.slice(0, MOST_CHILDREN).map(wordsOf);
    if (children.length > shown.length) shown.push(dim('…'));
    return [`  ${wordsOf(line)}`, ...shown.map((child) => `      ${child}`)];
  }

  const { title, summary, sections } = describeUpgrade(upgrade, origin);
  const fixed = fixes?.map(({ title: subject, mends: text }) => ({ subject, text })) ?? [];
  const blocks = [...sections, ...(fixed.length > 0 ? [{ heading: 'Fixed', lines: fixed }] : [])].map(
    ({ heading, lines }) => [bold(`${heading} (${lines.length})`), ...lines.flatMap(linesOf)].join('\n'),
  );
  return `${[bold(showInvisible(title)), ...blocks, summary].join('\n\n')}\n`;
}

function jsonOf({ upgrade, origin, locate, fixes }: UpgradeReport): object {
  const { before, after, faultsBefore, faults, warnings, rules, documents, causes } = upgrade;
  const diagnostic = (each: PolicyDiagnostic): object => ({
    code: each.code,
    message: each.message,
    rule: locate(each),
  });
  return {
    policy: nameOf(before.main.file),
    ...origin,
    from: before.mode,
    to: after.mode,
    holes: upgrade.holes.map((hole) => {
      const { id, fate, severity, advisory, example, fixedIn, place } = hole;
      const message = describeHole(hole, upgrade);
      return { id, fate, severity, message, advisory, example, fixedIn, rule: place && locate(place) };
    }),
    approximations: [before, after].flatMap(({ traits }) => traits.approximation ?? []),
    loadsBefore: faultsBefore.length === 0,
    loads: faults.length === 0,
    fixes,
    faults: faults.map(diagnostic),
    warnings: warnings.map(diagnostic),
    rules: rules.map(({ place, alike, ...rest }) => ({
      ...rest,
      rule: place && locate(place),
      alike: alike?.map(({ name }) => name),
    })),
    documents,
    refusedInBoth: upgrade.refusedInBoth,
    causes: causes.map(({ rule, files, examples, ...rest }) => ({
      ...rest,
      rule: rule && locate(rule),
      files: [...files],
      examples: examples.map(({ spot, message }) => ({ ...spot, message })),
    })),
  };
}

export const UPGRADE_FORMATS = {
  text: (reports: readonly UpgradeReport[], paints: Colors): string =>
    reports.map((report) => textOf(report, paints)).join('\n'),
  json: (reports: readonly UpgradeReport[]): string => `${toJson({ policies: reports.map(jsonOf) })}\n`,
};
