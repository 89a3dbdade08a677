import { authorSpelling, spaceAfter } from '../../css/spelling';
import type { DeclarationBody } from '../../css/syntax';
import { excerpt } from '../../text/quote';
import type { Place, Span } from '../../text/span';
import type { ContentCode } from '../codes';
import type { Subject } from '../finding';
import { judgeComponent } from './judge-component';
import type { Refusal } from './refusal';
import type { Sheet } from './sheet';

/** What becomes of a declaration wherever it stands. */
export interface DeclarationOutcome {
  /** Empty when there is a loss. */
  readonly written: string;
  readonly subject: Subject;
  readonly rule: Place | undefined;
  readonly loss: DeclarationLoss | undefined;
}

export interface DeclarationLoss {
  readonly code: ContentCode;
  readonly message: string;
  /** The component to blame, if the property is not. */
  readonly blamed: Span | undefined;
}

export function judgeDeclaration(
  { context, traits, inStylesheet }: Sheet,
  body: DeclarationBody,
): DeclarationOutcome {
  const { css, components, important } = body;
  const property = body.property.toLowerCase();
  const value = css.slice(body.value.start, body.value.end);
  const refuse = ({ code, reason, rule, tested }: Refusal, blamed?: Span): DeclarationOutcome => ({
    written: '',
    subject: { kind: 'css-declaration', property, value, tested },
    rule,
    loss: { code, message: `${excerpt(body.property)} is removed: ${reason}.`, blamed },
  });

  const rule = context.policy.cssProperties.get(property);
  if (!rule)
    return refuse({ code: 'css-property-not-allowed', reason: 'the policy has no rule for this property' });
  for (const component of components) {
    const refusal = judgeComponent(
      context,
      rule,
      component,
      css.slice(component.start, component.end),
      inStylesheet,
    );
    if (refusal) return refuse(refusal, component);
  }
  const isNormalised = traits.cssSpelling === 'normalised';
  const spelt = isNormalised
    ? components.map(({ normalised }) => normalised).join(' ')
    : authorSpelling(value, ' ');
  const priority = important ? `${isNormalised ? ' ' : spaceAfter(spelt)}!important` : '';
  const subject = { kind: 'css-declaration', property, value } as const;
  return { written: `${body.property}: ${spelt}${priority};`, subject, rule: rule.place, loss: undefined };
}
