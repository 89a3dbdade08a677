import { excerpt } from '../../text/quote';
import type { Place, Span } from '../../text/span';
import type { ContentCode } from '../codes';
import type { Subject } from '../finding';
import { makeFinding } from '../make-finding';
import { authorSpelling, spaceAfter } from './browser/spelling';
import { describeDropped } from './dropped';
import { judgeComponent } from './judge-component';
import { detach, Memo } from './memo';
import type { Refusal } from './refusal';
import type { Sheet } from './sheet';
import type { Declaration } from './syntax';

/** What becomes of a declaration wherever it stands. */
type Outcome = { readonly subject: Subject; readonly rule: Place | undefined } & (
  | { readonly written: string }
  | { readonly code: ContentCode; readonly message: string; readonly component: number | undefined }
);

// Documents repeat a few declarations many times. Markup matters only in a stylesheet, so each has its own.
const inAttributes = new Memo<Outcome>();
const inStylesheets = new Memo<Outcome>();

/** The declaration as it is written, with its semicolon; or empty, with a finding. */
export function cleanDeclaration(sheet: Sheet, declaration: Declaration): string {
  const outcome = recall(sheet, declaration);
  const { subject, rule } = outcome;
  if ('written' in outcome) {
    if (sheet.details) noteDetails(sheet, declaration, subject, rule);
    return outcome.written;
  }
  const { stray } = declaration;
  if (stray && outcome.code !== 'java-would-throw') {
    const start = Math.min(stray.start, declaration.start);
    sheet.findings.push(
      describeDropped(sheet, { start, end: declaration.end, cause: 'unparsed', focus: stray }),
    );
    return '';
  }
  const { start, end }: Span = declaration.components[outcome.component ?? -1] ?? {
    start: declaration.start,
    end: Math.min(declaration.start + declaration.property.length, declaration.end),
  };
  const extras = { rule, focus: { start, end } };
  sheet.findings.push(makeFinding(outcome.code, 'removed', declaration, outcome.message, subject, extras));
  return '';
}

function recall(sheet: Sheet, declaration: Declaration): Outcome {
  const { policy } = sheet.context;
  const memo = sheet.inStylesheet ? inStylesheets : inAttributes;
  const source = sheet.textOf(declaration);
  const known = memo.get(policy, source);
  if (known) return known;
  const text = detach(source);
  const outcome = decide(sheet, declaration, ({ start, end }) =>
    text.slice(start - declaration.start, end - declaration.start),
  );
  if (!('code' in outcome) || outcome.code !== 'regexp-timeout') memo.set(policy, text, outcome);
  return outcome;
}

function decide(sheet: Sheet, declaration: Declaration, textOf: (span: Span) => string): Outcome {
  const { context, traits, inStylesheet } = sheet;
  const { components, important } = declaration;
  const name = detach(declaration.property);
  const property = name.toLowerCase();
  const value = textOf(declaration.value);
  const refuse = ({ code, reason, rule, tested }: Refusal, component?: number): Outcome => ({
    subject: { kind: 'css-declaration', property, value, tested },
    rule,
    code,
    message: `${excerpt(name)} is removed: ${reason}.`,
    component,
  });

  const rule = context.policy.cssProperties.get(property);
  if (!rule)
    return refuse({ code: 'css-property-not-allowed', reason: 'the policy has no rule for this property' });
  for (const [index, component] of components.entries()) {
    const refusal = judgeComponent(context, rule, component, textOf(component), inStylesheet);
    if (refusal) return refuse(refusal, index);
  }
  const isNormalised = traits.cssSpelling === 'normalised';
  const spelt = isNormalised
    ? components.map(({ normalised }) => normalised).join(' ')
    : authorSpelling(value, ' ');
  const priority = important ? `${isNormalised ? ' ' : spaceAfter(spelt)}!important` : '';
  const written = detach(`${name}: ${spelt}${priority};`);
  return { subject: { kind: 'css-declaration', property, value }, rule: rule.place, written };
}

function noteDetails(
  sheet: Sheet,
  declaration: Declaration,
  subject: Subject,
  rule: Place | undefined,
): void {
  sheet.keep(declaration, subject, rule);
  if (sheet.traits.cssSpelling === 'author') return;
  for (const component of declaration.components) sheet.rewrite(component, component.normalised ?? '');
}
