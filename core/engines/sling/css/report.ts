import type { Component, Declaration } from '../../../css/syntax';
import { findDamage } from '../../../judge/css/damage';
import { describeDropped } from '../../../judge/css/dropped';
import type { Refusal } from '../../../judge/css/refusal';
import type { Sheet } from '../../../judge/css/sheet';
import { makeFinding, type Subject } from '../../../judge/finding';
import { excerpt } from '../../../text/quote';
import { shiftSpan } from '../../../text/span';
import type { Outcome } from './judge-declaration';

const REPEATS_PRIORITY = 'Sling writes !important after each part of its value';

function subjectOf({ body }: Declaration, tested?: string): Subject {
  const value = body.css.slice(body.value.start, body.value.end);
  const damage = body.important && body.components.length > 1 ? REPEATS_PRIORITY : undefined;
  return { kind: 'css-declaration', property: body.property.toLowerCase(), value, tested, damage };
}

/** Marks what the declaration loses, and notes what stays. */
export function reportOutcome(sheet: Sheet, declaration: Declaration, outcome: Outcome): void {
  const { loss, kept, refused, rule } = outcome;
  if (loss) return reportDeclaration(sheet, declaration, loss.refusal, loss.part);
  const { origin, body } = declaration;
  for (const { part, refusal } of refused) {
    const span = shiftSpan(part, origin);
    const thing = `${excerpt(sheet.textOf(span))} in ${excerpt(body.property)}`;
    sheet.refuse(span, thing, refusal, subjectOf(declaration, refusal.tested));
  }
  const repeatsPriority = body.important !== undefined && kept.length > 1;
  if (body.important && repeatsPriority) {
    const message = `${excerpt(body.property)} stays, but browsers will ignore it: ${REPEATS_PRIORITY}.`;
    const span = shiftSpan(body.important, origin);
    sheet.findings.push(makeFinding('sling-breaks-value', 'none', span, message, subjectOf(declaration)));
  }
  const damage = findDamage(sheet.traits, body.property, body.css, kept);
  if (damage) sheet.warnOfDamage(declaration, damage, subjectOf(declaration));
  if (!sheet.details) return;
  sheet.keep(declaration, subjectOf(declaration), rule);
  if (!damage && !repeatsPriority)
    for (const part of kept) sheet.rewrite(shiftSpan(part, origin), part.normalised ?? '');
}

function reportDeclaration(sheet: Sheet, declaration: Declaration, refusal: Refusal, part?: Component): void {
  const { start, end, origin, body, stray } = declaration;
  if (stray && refusal.code !== 'java-would-throw' && !refusal.leak) {
    const span = { start: Math.min(stray.start, start), end };
    sheet.findings.push(describeDropped(sheet, { ...span, cause: 'unparsed', focus: stray }));
    return;
  }
  const focus = part ? shiftSpan(part, origin) : { start, end: Math.min(start + body.property.length, end) };
  sheet.refuse(declaration, excerpt(body.property), refusal, subjectOf(declaration, refusal.tested), focus);
}
