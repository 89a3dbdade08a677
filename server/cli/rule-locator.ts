import type { Place } from '../../core/text/span';
import { Lines, type LineColumn } from '../workspace/files/lines';
import type { PolicyFile } from '../workspace/policies/policy-file';
import { nameOf } from './targets';

/** From a place in a policy or its includes to the file's name, line and column. */
export type RuleLocator = (place: Place) => (LineColumn & { readonly file: string }) | undefined;

const locators = new WeakMap<PolicyFile, RuleLocator>();

function createLocator({ texts }: PolicyFile): RuleLocator {
  const files = new Map(
    [...texts].map(([file, text]) => [file, { name: nameOf(file), lines: new Lines(text) }]),
  );
  return ({ file, start }) => {
    const found = files.get(file);
    return found && { file: found.name, ...found.lines.at(start) };
  };
}

export function ruleLocator(policyFile: PolicyFile): RuleLocator {
  const locator = locators.get(policyFile) ?? createLocator(policyFile);
  locators.set(policyFile, locator);
  return locator;
}
