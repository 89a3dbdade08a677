import type { Component, DeclarationBody } from '../../../css/syntax';
import { refuseUnwritable } from '../../../judge/css/gaps';
import type { Refusal } from '../../../judge/css/refusal';
import type { Sheet } from '../../../judge/css/sheet';
import type { Place } from '../../../text/span';
import { inOnePiece } from '../../../text/strings';
import { judgePart } from './judge-part';

export interface RefusedPart {
  readonly part: Component;
  readonly refusal: Refusal;
}

/** What becomes of a declaration wherever it stands. */
export interface Outcome {
  /** With its semicolon. Empty when no part stays. */
  readonly written: string;
  readonly kept: readonly Component[];
  readonly refused: readonly RefusedPart[];
  /** Why all of it goes, and the part to blame if the property is not. */
  readonly loss: { readonly refusal: Refusal; readonly part?: Component } | undefined;
  readonly rule: Place | undefined;
}

const outcomes = new WeakMap<DeclarationBody, Outcome>();

export function outcomeOf(sheet: Sheet, body: DeclarationBody): Outcome {
  const known = outcomes.get(body);
  if (known) return known;
  const outcome = judge(sheet, body);
  if (!outcome.refused.some(({ refusal }) => refusal.code === 'regexp-timeout')) outcomes.set(body, outcome);
  return outcome;
}

function judge({ context, traits, inStylesheet }: Sheet, body: DeclarationBody): Outcome {
  const { css, components, property, important } = body;
  const rule = context.policy.cssProperties.get(property);
  const refused: RefusedPart[] = [];
  const lose = (loss: Outcome['loss']): Outcome => ({
    written: '',
    kept: [],
    refused,
    loss,
    rule: rule?.place,
  });
  // Sling spells every part before it looks for a rule, so it throws on a property that goes anyway.
  const fatal = components.find(({ needs }) => needs === 'percentColours');
  if (fatal) return lose({ refusal: refuseUnwritable(traits.cssVariant, fatal.needs, ''), part: fatal });
  if (!rule) {
    const reason = context.policy.cssProperties.has(property.toLowerCase())
      ? 'Sling minds letter case, and finds a property only in lower case'
      : 'the policy has no rule for this property';
    return lose({ refusal: { code: 'css-property-not-allowed', reason } });
  }
  const kept = components.filter((part) => {
    const refusal = judgePart(context, rule, part, css.slice(part.start, part.end), inStylesheet);
    if (refusal) refused.push({ part, refusal });
    return !refusal;
  });
  if (kept.length === 0) return lose(blame(refused));
  const value = kept.map(({ normalised }) => (important ? `${normalised} !important` : normalised)).join(' ');
  return { written: inOnePiece(`${property}: ${value};`), kept, refused, loss: undefined, rule: rule.place };
}

/** The part to name when several go together: one on which Sling throws, one that it lets through, or else the first. */
export function blame(refused: readonly RefusedPart[]): RefusedPart | undefined {
  return (
    refused.find(({ refusal }) => refusal.code === 'java-would-throw') ??
    refused.find(({ refusal }) => refusal.leak?.what) ??
    refused[0]
  );
}
