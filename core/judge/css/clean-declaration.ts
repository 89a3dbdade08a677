import type { Declaration, DeclarationBody } from '../../css/syntax';
import { shiftSpan } from '../../text/span';
import { makeFinding } from '../finding';
import { describeDropped } from './dropped';
import { describePriority } from './gaps';
import { judgeDeclaration, type DeclarationLoss, type DeclarationOutcome } from './judge-declaration';
import type { Sheet } from './sheet';

const outcomes = new WeakMap<DeclarationBody, DeclarationOutcome>();

/** The declaration as it is written, with its semicolon; or empty, with a finding. */
export function cleanDeclaration(sheet: Sheet, declaration: Declaration): string {
  const { body } = declaration;
  let outcome = outcomes.get(body);
  if (!outcome) {
    outcome = judgeDeclaration(sheet, body);
    if (outcome.loss?.code !== 'regexp-timeout') outcomes.set(body, outcome);
  }
  if (outcome.loss) report(sheet, declaration, outcome, outcome.loss);
  else if (sheet.details) noteDetails(sheet, declaration, outcome);
  if (outcome.damage) sheet.warnOfDamage(declaration, outcome.damage, outcome.subject);
  if (!outcome.loss && body.important && sheet.traits.cssVariant.lacks.priority)
    sheet.findings.push(
      describePriority(sheet.traits.cssVariant, shiftSpan(body.important, declaration.origin)),
    );
  return outcome.written;
}

function report(
  sheet: Sheet,
  declaration: Declaration,
  { subject, rule }: DeclarationOutcome,
  { code, message, blamed, leak }: DeclarationLoss,
): void {
  const { start, end, origin, body, stray } = declaration;
  sheet.countError(declaration, code);
  if (stray && code !== 'java-would-throw' && !leak) {
    const span = { start: Math.min(stray.start, start), end };
    sheet.findings.push(describeDropped(sheet, { ...span, cause: 'unparsed', focus: stray }));
    return;
  }
  const focus = blamed
    ? shiftSpan(blamed, origin)
    : { start, end: Math.min(start + body.property.length, end) };
  sheet.findings.push(makeFinding(code, 'removed', declaration, message, subject, { rule, focus, leak }));
}

function noteDetails(
  sheet: Sheet,
  declaration: Declaration,
  { subject, rule, damage }: DeclarationOutcome,
): void {
  sheet.keep(declaration, subject, rule);
  if (sheet.traits.cssSpelling === 'author' || damage) return;
  for (const component of declaration.body.components) {
    sheet.rewrite(shiftSpan(component, declaration.origin), component.normalised ?? '');
  }
}
