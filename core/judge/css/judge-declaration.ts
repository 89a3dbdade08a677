import { authorSpelling, spaceAfter } from '../../css/spelling';
import type { Component, DeclarationBody } from '../../css/syntax';
import type { PropertyRule } from '../../policy/model';
import { excerpt } from '../../text/quote';
import type { Place, Span } from '../../text/span';
import { inOnePiece } from '../../text/strings';
import type { ContentCode } from '../codes';
import type { Leak, Subject } from '../finding';
import type { Judge } from '../values';
import { findDamage, type Damage } from './damage';
import { refuseUnwritable } from './gaps';
import { judgeComponent, keptBySuccessor } from './judge-component';
import { findPropertyRule } from './property-rule';
import type { Refusal } from './refusal';
import type { Sheet } from './sheet';

/** What becomes of a declaration wherever it stands. */
export interface DeclarationOutcome {
  /** Empty when there is a loss. */
  readonly written: string;
  readonly subject: Subject;
  readonly rule: Place | undefined;
  readonly loss: DeclarationLoss | undefined;
  readonly damage: Damage | undefined;
}

export interface DeclarationLoss {
  readonly code: ContentCode;
  readonly message: string;
  /** The component to blame, if the property is not. */
  readonly blamed: Span | undefined;
  readonly leak: Leak | undefined;
}

export function judgeDeclaration(
  { context, traits, inStylesheet }: Sheet,
  body: DeclarationBody,
): DeclarationOutcome {
  const { css, components, important } = body;
  const property = body.property.toLowerCase();
  const value = css.slice(body.value.start, body.value.end);
  const refuse = ({ code, reason, rule, tested, leak }: Refusal, blamed?: Span): DeclarationOutcome => ({
    written: '',
    subject: { kind: 'css-declaration', property, value, tested },
    rule,
    loss: { code, message: `${excerpt(body.property)} is removed: ${reason}.`, blamed, leak },
    damage: undefined,
  });

  const rule = findPropertyRule(context.policy, property);
  const [first] = components;
  // The server spells the first component for its message even where it has no rule, and can throw on it.
  if (!rule && first?.needs === 'percentColours')
    return refuse(refuseUnwritable(traits.cssVariant, first.needs, value), first);
  if (!rule)
    return refuse({ code: 'css-property-not-allowed', reason: 'the policy has no rule for this property' });
  const refused = findRefused(context, rule, body, inStylesheet);
  if (refused) {
    const { refusal, component } = refused;
    const reason = refusal.reason + keptBySuccessor(context, rule, value, component, inStylesheet);
    return refuse({ ...refusal, reason }, component);
  }
  const isNormalised = traits.cssSpelling === 'normalised';
  const spelt = isNormalised
    ? components.map(({ normalised }) => normalised).join(' ')
    : authorSpelling(value, ' ');
  const keepsPriority = important && !traits.cssVariant.lacks.priority;
  const priority = keepsPriority ? `${isNormalised ? ' ' : spaceAfter(spelt)}!important` : '';
  const subject = { kind: 'css-declaration', property, value } as const;
  const written = inOnePiece(`${body.property}: ${spelt}${priority};`);
  const damage = findDamage(traits, property, css, components);
  return { written, subject, rule: rule.place, loss: undefined, damage };
}

/** What the server refuses comes before what only we do, since the server reports it or throws. */
function findRefused(
  judge: Judge,
  rule: PropertyRule,
  { css, components }: DeclarationBody,
  inStylesheet: boolean,
): { refusal: Refusal; component: Component } | undefined {
  let misread: { refusal: Refusal; component: Component } | undefined;
  for (const component of components) {
    const source = css.slice(component.start, component.end);
    const refusal = judgeComponent(judge, rule, component, source, inStylesheet);
    if (!refusal) continue;
    if (refusal.code !== 'browser-would-misread') return { refusal, component };
    if (!misread || (refusal.leak?.what && !misread.refusal.leak?.what)) misread = { refusal, component };
  }
  return misread;
}
