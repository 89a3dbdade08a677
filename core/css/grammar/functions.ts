import type { Component } from '../syntax';
import { formatChannel } from './numbers';
import type { CssVariant } from './variant';

const RECT_SIDE = /^(?:0|auto|[\d.E-]+(?:px|em|ex|cm|mm|in|pt|pc|%))$/i;

/** The arguments, when commas and nothing else stand between them. */
function commaSeparated(parameters: readonly Component[]): Component[] {
  const isList = parameters.every(({ kind, normalised }, index) =>
    index % 2 === 1 ? kind === 'operator' && normalised === ',' : kind !== 'operator',
  );
  return isList ? parameters.filter((_, index) => index % 2 === 0) : [];
}

function formatRgb(channels: readonly Component[]): string | undefined {
  const written = channels.map(({ kind, normalised }) => {
    if (kind === 'integer') return normalised;
    return kind === 'number' && normalised?.endsWith('%') ? formatChannel(parseFloat(normalised)) : undefined;
  });
  return written.length === 3 && !written.includes(undefined) ? `rgb(${written.join(',')})` : undefined;
}

/** AntiSamy parses these forms, and then has no way to write them. */
function isUnwritable(name: string, list: readonly Component[]): boolean {
  switch (name) {
    case 'attr':
      return hasKinds(list, 'name');
    case 'counter':
      return hasKinds(list, 'name name');
    case 'counters':
      return hasKinds(list, 'name string name');
    case 'rect':
      return (
        list.length === 4 &&
        list.every(({ kind, normalised = '' }) => kind !== 'string' && RECT_SIDE.test(normalised))
      );
    default:
      return false;
  }
}

function hasKinds(list: readonly Component[], kinds: string): boolean {
  const isInherit = ({ kind, normalised }: Component): boolean => kind === 'name' && normalised === 'inherit';
  return list.map(({ kind }) => kind).join(' ') === kinds && !list.some(isInherit);
}

/**
 * AntiSamy writes commas as arguments of their own, and adds the component before the function as a last one:
 * `solid rgba(0,0,0,.5)` ends in `rgba(0, ,, 0, ,, 0, ,, 0.5, solid)`.
 */
export function normaliseFunction(
  name: string,
  parameters: readonly Component[],
  previous: Component | undefined,
  { lacks }: CssVariant,
): Pick<Component, 'normalised' | 'needs'> {
  const known = name.toLowerCase();
  const list = commaSeparated(parameters);
  const colour = known === 'rgb' ? formatRgb(list) : undefined;
  if (colour?.includes('%') && lacks.percentColours)
    return { normalised: undefined, needs: 'percentColours' };
  if (colour !== undefined || isUnwritable(known, list)) return { normalised: colour };
  if (lacks.functions) return { normalised: undefined, needs: 'functions' };
  const all = previous ? [...parameters, previous] : parameters;
  const unwritable = all.find(({ normalised }) => normalised === undefined);
  return unwritable ?? { normalised: `${name}(${all.map(({ normalised }) => normalised).join(', ')})` };
}
