import { findMisreading } from '../../css/misreading';
import { authorSpelling, spaceAfter } from '../../css/spelling';
import type { Declaration, Selector, StyleRule } from '../../css/syntax';
import { escapeText } from '../../html/escape';
import { excerpt, quote } from '../../text/quote';
import type { Span } from '../../text/span';
import { makeFinding, type Subject } from '../finding';
import { cleanDeclaration } from './clean-declaration';
import { judgeSelectorParts } from './judge-selector';
import { misreading, type LocatedRefusal } from './refusal';
import { spanWithComma, type Sheet } from './sheet';

const SPACE_AFTER_ATTRIBUTE = /\[[^[\]=]*\]\s+[.#:[]/;

interface Judged {
  readonly selector: Selector;
  readonly written: string;
  readonly refusal: LocatedRefusal | undefined;
}

/** The rule as it is written, or empty if none of its selectors stays. */
export function cleanStyleRule(sheet: Sheet, rule: StyleRule, clean = cleanDeclaration): string {
  let text = cleanSelectors(sheet, rule);
  if (text === '') return '';
  for (const declaration of rule.declarations ?? []) {
    const written = clean(sheet, declaration);
    if (written) text += `\t${written}\n`;
    if (written && sheet.isForXhtml) warnOfXhtml(sheet, declaration, written, subjectOf(declaration));
  }
  return `${text}}\n`;
}

/** Up to and including the opening brace. */
function cleanSelectors(sheet: Sheet, rule: StyleRule): string {
  const judged = rule.selectors.map((selector) => judgeSelector(sheet, selector));
  for (const { selector, refusal } of judged) if (refusal) sheet.countError(selector, refusal.code);
  const lastKept = judged.findLastIndex(({ refusal }) => !refusal);
  if (rule.declarations) report(sheet, rule, judged, lastKept);
  else reportCrash(sheet, rule, judged);
  if (lastKept < 0) return '';

  let selectors = '';
  for (const { written, refusal } of judged) if (!refusal) selectors += selectors ? `, ${written}` : written;
  const text = `${selectors}${sheet.traits.cssSpelling === 'author' ? spaceAfter(selectors) : ' '}{\n`;
  for (const { selector, written, refusal } of sheet.isForXhtml && rule.declarations ? judged : [])
    if (!refusal)
      warnOfXhtml(sheet, selector, written, { kind: 'css-selector', selector: sheet.textOf(selector) });
  return text;
}

function subjectOf({ body: { property, css, value } }: Declaration): Subject {
  return {
    kind: 'css-declaration',
    property: property.toLowerCase(),
    value: css.slice(value.start, value.end),
  };
}

function judgeSelector(sheet: Sheet, selector: Selector): Judged {
  const written =
    sheet.traits.cssSpelling === 'author' ? authorSpelling(sheet.textOf(selector), '') : selector.normalised;
  const refusal = judgeSelectorParts(sheet.context, selector.parts);
  if (refusal) return { selector, written, refusal };
  const reason = findMisreading(written, sheet) ?? findBrokenQuotes(sheet, selector);
  if (!reason) return { selector, written, refusal: undefined };
  // The server writes the rule's declarations too, and we do not look at them.
  const leak = { holes: ['css-breaks-out'], what: quote(written) } as const;
  return { selector, written, refusal: { ...misreading(reason, written), leak, focus: selector } };
}

/** The normalised form puts an attribute's value in double quotes, even if it holds some. */
function findBrokenQuotes({ traits }: Sheet, { parts }: Selector): string | undefined {
  if (traits.cssSpelling === 'author') return undefined;
  for (const { kind, normalised } of parts) {
    if (kind !== 'attribute' || !normalised.endsWith('"]')) continue;
    const value = normalised.slice(normalised.indexOf('="') + 1, -1);
    const reason = findMisreading(value, { inStylesheet: true, isOneToken: true });
    if (reason) return reason;
  }
  return undefined;
}

function report(sheet: Sheet, rule: StyleRule, judged: readonly Judged[], lastKept: number): void {
  if (lastKept < 0) {
    const worst = judged.find(isCrash) ?? judged.find(({ refusal }) => refusal?.leak) ?? judged[0];
    const others = judged.length > 1 ? ' and its other selectors' : '';
    if (worst) refuse(sheet, rule, `The rule for ${excerpt(nameOf(sheet, worst))}${others}`, worst);
    return;
  }
  for (const [index, entry] of judged.entries()) {
    const { selector, written, refusal } = entry;
    if (refusal) {
      const span = spanWithComma(rule.selectors, index, lastKept, sheet.css);
      refuse(sheet, span, `The selector ${excerpt(nameOf(sheet, entry))}`, entry);
    } else if (
      sheet.traits.cssVariant.lacks.spaceAfterAttribute &&
      SPACE_AFTER_ATTRIBUTE.test(sheet.textOf(selector))
    ) {
      warnOfLostSpace(sheet, entry);
    } else if (sheet.details && selector.start < selector.end) {
      sheet.keep(selector, { kind: 'css-selector', selector: sheet.textOf(selector) });
      sheet.rewrite(selector, written);
    }
  }
}

function warnOfLostSpace(sheet: Sheet, { selector, written }: Judged): void {
  const source = sheet.textOf(selector);
  const message = `The selector ${excerpt(source)} stays, but selects other elements: ${sheet.traits.cssVariant.name} writes it as ${excerpt(written)}.`;
  sheet.warnings.push(
    makeFinding('css-damaged', 'none', selector, message, { kind: 'css-selector', selector: source }),
  );
}

/** Text that the reader mistook for a selector is marked as lost already, and matters only if the server throws on it. */
function reportCrash(sheet: Sheet, rule: StyleRule, judged: readonly Judged[]): void {
  const crash = judged.find(isCrash);
  if (crash)
    refuse(
      sheet,
      rule,
      `What ${sheet.traits.server} takes for the selector ${excerpt(crash.written)}`,
      crash,
    );
}

function isCrash({ refusal }: Judged): boolean {
  return refusal?.code === 'java-would-throw';
}

function nameOf(sheet: Sheet, { selector, written }: Judged): string {
  return sheet.textOf(selector) || written;
}

function refuse(sheet: Sheet, span: Span, thing: string, entry: Judged): void {
  if (!entry.refusal) return;
  const { tested, regexp, focus } = entry.refusal;
  const subject = { kind: 'css-selector', selector: nameOf(sheet, entry), tested, regexp } as const;
  sheet.refuse(span, thing, entry.refusal, subject, focus);
}

// Under `useXHTML`, some servers write a stylesheet for an XML parser. An HTML page takes that text as it stands.

/** Takes each selector and declaration of a stylesheet that stays, in order, and what is written for it. */
function warnOfXhtml(sheet: Sheet, span: Span, written: string, subject: Subject): void {
  const { traits, context, warnings } = sheet;
  const warn = (what: string, how: string): void => {
    const message = `${what} in an HTML page: with useXHTML, ${traits.cssVariant.name} ${how}, which only XHTML undoes. Turn useXHTML off.`;
    const rule = context.policy.directivePlaces.useXHTML;
    warnings.push(makeFinding('css-for-xhtml', 'none', span, message, subject, { rule }));
  };
  if (span.start === span.end) return;
  if (traits.xhtmlStylesheet === 'escaped') {
    const escaped = escapeText(written, context.dialect.escapingOf(context.policy));
    if (escaped !== written) warn('This stays, but is damaged', `writes it as ${excerpt(escaped)}`);
  } else if (!sheet.hasKeptRule)
    warn('This stylesheet stays, but does nothing', 'puts <![CDATA[ ]]> around it');
  sheet.hasKeptRule = true;
}
