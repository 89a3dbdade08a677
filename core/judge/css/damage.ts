// A declaration that the policy keeps, and that the server then writes as invalid or different CSS.
import { readValue } from '../../css/read-alone';
import { findHarm, type Harm } from '../../css/respelling';
import type { Component } from '../../css/syntax';
import type { Traits } from '../../policy/traits';
import { excerpt } from '../../text/quote';
import type { Finding } from '../finding';

export interface Damage {
  readonly code: 'css-damaged' | 'css-font-unquoted';
  readonly component: Component;
  /** A clause: what the server writes, and why. */
  readonly reason: string;
}

export const isRespelling = ({ code }: Finding): boolean =>
  code === 'css-damaged' || code === 'css-font-unquoted' || code === 'css-for-xhtml';

const CAUSES: Readonly<Record<Harm, string>> = {
  commas: "it puts a comma between all that stands in a function's brackets",
  'previous-component': 'it takes what stands before a function for its last argument',
  hyphen: "it drops the hyphen that starts a function's name",
  'quotes-lost': 'it keeps the quotes only of a string with a space in it',
  'quotes-added': 'it puts quotes around a name with a space in it',
  'url-unquoted': 'it drops the quotes of an address',
  exponent: 'it knows no whole number above 2147483647',
  'generic-font': 'it keeps the quotes only of a string with a space in it',
};

/** The worst that writing does to these components, whose offsets are into `css`. `property` is in lower case. */
export function findDamage(
  { cssSpelling, server }: Traits,
  property: string,
  css: string,
  components: readonly Component[],
): Damage | undefined {
  if (cssSpelling === 'author') return undefined;
  let slight: Damage | undefined;
  for (let index = 0; index < components.length; index++) {
    const harm = findHarm(property, css, components, index);
    if (!harm) continue;
    const component = components[index] as Component;
    const source = excerpt(css.slice(component.start, component.end));
    const reason = `${server} writes ${source} as ${excerpt(component.normalised || 'nothing')}, since ${CAUSES[harm]}`;
    if (harm !== 'generic-font') return { code: 'css-damaged', component, reason };
    slight ??= { code: 'css-font-unquoted', component, reason };
  }
  return slight;
}

export function describeDamage(property: string, { code, reason }: Damage): string {
  const outcome = code === 'css-damaged' ? 'is damaged' : 'names a generic font in place of one of that name';
  return `${excerpt(property)} stays, but ${outcome}: ${reason}.`;
}

/** If a policy kept `property: value`, how the server would damage it, as a clause. A scan marks that as `css-damaged`. */
export function damageIfKept(traits: Traits, property: string, value: string): string | undefined {
  if (traits.cssSpelling === 'author') return undefined;
  const damage = findDamage(traits, property.toLowerCase(), value, readValue(value, traits.cssVariant));
  return damage?.code === 'css-damaged' ? damage.reason : undefined;
}
