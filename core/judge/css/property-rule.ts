import { derived } from '../../text/memo';
import type { Policy, PropertyRule } from '../../policy/model';

/** Longest name first. */
const familiesIn = derived((rules: Policy['cssProperties']) =>
  [...rules.values()]
    .filter(({ name }) => /^--.*\*$/.test(name))
    .sort((a, b) => b.name.length - a.name.length),
);

/** `name` is lower case. Under `modernCss`, a custom property with no rule of its own takes that of `--brand-*` or `--*`. */
export function findPropertyRule(
  { cssProperties, directives }: Policy,
  name: string,
): PropertyRule | undefined {
  const own = cssProperties.get(name);
  if (own || !directives.modernCss) return own;
  return familiesIn(cssProperties).find((family) => name.startsWith(family.name.slice(0, -1)));
}

const LOADS_ADDRESSES =
  /^(?:-\w+-)?(?:(?:background|list-style|mask)(?:-image)?|(?:border-image|mask-border)(?:-source)?|content|cursor)$/;

/** Through `var()`, any of these can load an address that a custom property holds. */
export const addressLoadersIn = derived((rules: Policy['cssProperties']) =>
  [...rules.values()].filter(({ name }) => LOADS_ADDRESSES.test(name)),
);
