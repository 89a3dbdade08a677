import { declarationsPerPolicy } from '../../../css/declaration-cache';
import type { Declaration, ImportRule, MediaRule } from '../../../css/syntax';
import type { ScanContext } from '../../../judge/context';
import { cleanStyleRule } from '../../../judge/css/clean-style-rule';
import { insideCdata } from '../../../judge/css/clean-stylesheet';
import { UNPARSED } from '../../../judge/css/dropped';
import { finishResult, type CssResult } from '../../../judge/css/result';
import { Sheet } from '../../../judge/css/sheet';
import { makeFinding } from '../../../judge/finding';
import { quote } from '../../../text/quote';
import { TextBuffer } from '../../../text/text-buffer';
import { outcomeOf } from './judge-declaration';
import { reportOutcome } from './report';

const declarationsOf = declarationsPerPolicy();

export function cleanStyleElement(css: string, context: ScanContext): CssResult {
  const sheet = new Sheet(css, context, true);
  const span = insideCdata(css) ?? { start: 0, end: css.length };
  const output = new TextBuffer();
  const cache = declarationsOf(context.policy);
  const reading = context.dialect.readStylesheet(css, span, cache, (rule) => {
    if (rule.kind === 'import') reportImport(sheet, rule);
    else if (rule.kind === 'media') reportMedia(sheet, rule);
    for (const style of rule.kind === 'media' ? rule.rules : rule.kind === 'style' ? [rule] : [])
      output.append(cleanStyleRule(sheet, style, cleanDeclaration));
  });
  if (reading.isRefused) {
    const message = `The stylesheet is removed: Sling throws when one starts with ${quote(css.slice(span.start), 10)}.`;
    return { cleanCss: '', findings: [makeFinding('java-would-throw', 'removed', span, message, UNPARSED)] };
  }
  return finishResult(sheet, reading, output.toString());
}

function cleanDeclaration(sheet: Sheet, declaration: Declaration): string {
  const outcome = outcomeOf(sheet, declaration.body);
  reportOutcome(sheet, declaration, outcome);
  return outcome.written;
}

function reportImport({ findings }: Sheet, rule: ImportRule): void {
  const message = '@import is removed: Sling never keeps or embeds one.';
  findings.push(
    makeFinding('css-at-rule-removed', 'removed', rule, message, { kind: 'other', name: '@import' }),
  );
}

function reportMedia({ findings }: Sheet, { opening, closing }: MediaRule): void {
  if (!opening) return;
  const message = '@media is removed, and its rules then always apply: Sling never keeps one.';
  const subject = { kind: 'other', name: '@media' } as const;
  findings.push(makeFinding('css-at-rule-removed', 'unwrapped', opening, message, subject));
  if (closing)
    findings.push(
      makeFinding('css-at-rule-removed', 'unwrapped', closing, message, subject, { closes: opening.start }),
    );
}
