import { declarationsPerPolicy } from '../../css/declaration-cache';
import type { Rule } from '../../css/syntax';
import { quote } from '../../text/quote';
import type { Span } from '../../text/span';
import { inOnePiece } from '../../text/strings';
import { TextBuffer } from '../../text/text-buffer';
import type { ScanContext } from '../context';
import { makeFinding } from '../finding';
import { cleanMediaRule } from './clean-media-rule';
import { cleanStyleRule } from './clean-style-rule';
import { UNPARSED } from './dropped';
import { cleanImport } from './imports';
import { cssResult, finishResult, type CssResult } from './result';
import { Sheet } from './sheet';

const CDATA_START = '<![CDATA[';
const CDATA_END = ']]>';

const declarationsOf = declarationsPerPolicy();

export function cleanStyleElement(css: string, context: ScanContext): CssResult {
  const inner = insideCdata(css);
  const result = cleanStylesheet(css, inner ?? { start: 0, end: css.length }, context, []);
  if (!inner || result.removesElement) return result;
  const { traits, directives } = context.policy;
  if (traits.garblesStyleCdata && directives.useXHTML) return result;
  const opening = traits.garblesStyleCdata ? `${CDATA_START}[` : CDATA_START;
  return cssResult(opening + result.cleanCss + CDATA_END, result.findings, result.details);
}

/** `importers` are the addresses of the fetched stylesheets that lead to this one, its own last. */
function cleanStylesheet(
  css: string,
  span: Span,
  context: ScanContext,
  importers: readonly string[],
): CssResult {
  const sheet = new Sheet(css, context, true);
  const { dialect, policy } = context;
  const cleanImported = (text: string, url: string): CssResult =>
    cleanStylesheet(text, { start: 0, end: text.length }, context, [...importers, url]);
  const output = new TextBuffer();
  const clean = (rule: Rule): void => {
    if (rule.kind === 'style') output.append(cleanStyleRule(sheet, rule));
    else if (rule.kind === 'media') output.append(cleanMediaRule(sheet, rule));
    else output.append(cleanImport(sheet, rule, importers, cleanImported));
  };
  const reading = dialect.readStylesheet(
    css,
    span,
    declarationsOf(policy),
    clean,
    policy.directives.modernCss,
  );
  const result = finishResult(sheet, reading, inOnePiece(output.toString()));
  const { badNumber } = reading;
  if (!badNumber) return result;
  const firstThrow = result.findings.find(({ code }) => code === 'java-would-throw');
  return firstThrow && firstThrow.end <= badNumber.start ? result : dropForBadNumber(sheet, badNumber);
}

function dropForBadNumber(sheet: Sheet, focus: Span): CssResult {
  const message = `The stylesheet is removed: AntiSamy's CSS parser fails on ${quote(sheet.textOf(focus), 20)} after a number.`;
  const all = { start: 0, end: sheet.css.length };
  const finding = makeFinding('css-not-parsed', 'removed', all, message, UNPARSED, { focus, rejects: true });
  return cssResult('', [finding], undefined, true);
}

export function insideCdata(css: string): Span | undefined {
  const start = css.length - css.trimStart().length + CDATA_START.length;
  const end = css.trimEnd().length - CDATA_END.length;
  const isWrapped = css.startsWith(CDATA_START, start - CDATA_START.length) && css.startsWith(CDATA_END, end);
  return isWrapped && start <= end ? { start, end } : undefined;
}
