import type { MediaRule } from '../../css/syntax';
import { excerpt } from '../../text/quote';
import type { Span } from '../../text/span';
import { makeFinding, type Subject } from '../finding';
import { cleanStyleRule } from './clean-style-rule';
import { judgeQuery, type JudgedQuery } from './judge-media';
import { spanWithComma, visible, type Sheet } from './sheet';

export function cleanMediaRule(sheet: Sheet, rule: MediaRule): string {
  const judged = rule.queries.map((query) => judgeQuery(sheet, query));
  const cleanRules = (): string => rule.rules.map((inner) => cleanStyleRule(sheet, inner)).join('');
  if (judged.some(({ refusal }) => !refusal)) {
    if (rule.opening) reportQueries(sheet, judged);
    return wrapInMedia(judged, cleanRules());
  }
  const worst = judged.find(({ refusal }) => refusal?.code === 'java-would-throw') ?? judged[0];
  // Without its condition the block would always apply, which is a server's choice only when the policy refuses it.
  if (sheet.traits.refusedMediaKeepsRules && worst?.refusal?.code !== 'browser-would-misread') {
    if (worst && rule.opening) reportUnwrapped(sheet, rule.opening, rule.closing, worst);
    return cleanRules();
  }
  if (worst?.refusal) {
    const thing = `@media ${excerpt(sheet.textOf(worst.query))}, with its rules,`;
    sheet.refuse(rule, thing, worst.refusal, subjectOf(sheet, worst), worst.refusal.focus);
  }
  return '';
}

/** Puts `rules` under those of the queries that stay. */
export function wrapInMedia(judged: readonly JudgedQuery[], rules: string): string {
  const queries = judged.flatMap(({ written, refusal }) => (refusal ? [] : written));
  return `@media ${queries.join(', ')} {\n${rules}}\n`;
}

export function reportQueries(sheet: Sheet, judged: readonly JudgedQuery[]): void {
  const lastKept = judged.findLastIndex(({ refusal }) => !refusal);
  const queries = judged.map(({ query }) => query);
  for (const [index, entry] of judged.entries()) {
    const { query, written, refusal } = entry;
    if (refusal) {
      const span = spanWithComma(queries, index, lastKept, sheet.css);
      const thing = `The media query ${excerpt(sheet.textOf(query))}`;
      sheet.refuse(span, thing, refusal, subjectOf(sheet, entry), refusal.focus);
    } else if (sheet.details) {
      sheet.keep(query, subjectOf(sheet, entry), sheet.context.policy.cssProperties.get('_mediatype')?.place);
      sheet.rewrite(query, written);
    }
  }
}

function reportUnwrapped(sheet: Sheet, opening: Span, closing: Span | undefined, entry: JudgedQuery): void {
  if (!entry.refusal) return;
  const { code, reason, rule, focus } = entry.refusal;
  const subject = subjectOf(sheet, entry);
  const message = `@media ${excerpt(sheet.textOf(entry.query))} is removed, and its rules then always apply: ${reason}.`;
  sheet.findings.push(
    makeFinding(code, 'unwrapped', opening, message, subject, { rule, focus: visible(focus) }),
  );
  if (!closing) return;
  sheet.findings.push(
    makeFinding(code, 'unwrapped', closing, message, subject, { rule, closes: opening.start }),
  );
}

function subjectOf(sheet: Sheet, { query, needs }: JudgedQuery): Subject {
  return { kind: 'css-media', query: sheet.textOf(query), needs };
}
