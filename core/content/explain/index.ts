import { escapeText, escapingFor } from '../../html/escape';
import { isRespelling } from '../../judge/css/damage';
import {
  isDropped,
  isLetThrough,
  type Finding,
  type Kept,
  type Rewrite,
  type ScanDetails,
} from '../../judge/finding';
import { ESCAPED_QUOTES } from '../../judge/html/escaped-quotes';
import { garblingOf } from '../../judge/html/garbled-values';
import type { Span } from '../../text/span';
import { explainFinding } from './finding';
import { citePolicy, nameSubject, type ExplainContext } from './words';
import { proseFinder } from '../fixes/prose';

export interface ScannedDocument {
  readonly html: string;
  readonly findings: readonly Finding[];
  /** Asked for only where nothing is marked. */
  details(): ScanDetails;
}

export interface Explanation extends Span {
  /** In the context's style. */
  readonly text: string;
}

/** What the policy does to the character at `offset`, and why. */
export function explainAt(
  document: ScannedDocument,
  offset: number,
  context: ExplainContext,
): Explanation | undefined {
  const finding = narrowestAt(document.findings, offset);
  if (finding && (isDropped(finding) || isLetThrough(finding))) {
    const opening = document.findings.find(
      ({ start, code }) => start === finding.closes && code === finding.code,
    );
    const paragraphs = explainFinding(context, document.html, opening ?? finding);
    return explanation(
      finding,
      paragraphs.toSpliced(1, 0, ...explainMisreading(context, document.html, finding, paragraphs)),
    );
  }
  const details = document.details();
  const kept = narrowestAt(details.kept, offset);
  const isHarmed = finding && (isRespelling(finding) || finding.code === 'java-garbles-text');
  const rewrite = isHarmed ? undefined : narrowestAt(details.rewrites, offset);
  const span = rewrite ?? kept ?? finding;
  return (
    span &&
    explanation(span, [
      ...(kept ? [explainKept(context, kept)] : []),
      ...(rewrite ? [explainRewrite(context, rewrite, document.html.slice(rewrite.start, rewrite.end))] : []),
      ...(finding ? explainFinding(context, document.html, finding) : []),
    ])
  );
}

function explainKept(context: ExplainContext, { subject, rule }: Kept): string {
  return `${context.style.strong(`${nameSubject(context, subject)} is kept`)} · ${citePolicy(context, rule)}`;
}

function explainRewrite(context: ExplainContext, { text }: Rewrite, source: string): string {
  const cause = explainLetters(context, source, text);
  return `It is written as ${context.style.code(text)}, which means the same. Nothing is lost.${cause}`;
}

const LETTER_BY_NAME = /&(?!amp;|lt;|gt;|quot;)[a-z]\w+;/i;

/** Names the directive that chooses between `ü` and `&uuml;`, where it has. */
function explainLetters({ policy, style }: ExplainContext, source: string, written: string): string {
  const { directives, directivePlaces, traits } = policy;
  const place = directivePlaces.entityEncodeIntlChars;
  const directive = style.code('entityEncodeIntlChars') + (place ? ` at ${style.place(place)}` : '');
  const isOn = directives.entityEncodeIntlChars;
  if (LETTER_BY_NAME.test(written)) {
    return isOn
      ? ` The directive ${directive} asks for that.`
      : ` ${style.text(traits.software)} does that whatever ${directive} says.`;
  }
  const wouldKeep =
    escapeText(written, escapingFor({ faithful: true, namesLetters: true, xhtml: false })) === source;
  const isActedOn = traits.fixedDirectives.entityEncodeIntlChars === undefined;
  return wouldKeep && isActedOn && !isOn
    ? ` With the directive ${directive} on, it stays ${style.code(source)}.`
    : '';
}

/** Where the cause of a loss is how the source is spelt, and not the policy. `said` is the rest of the hover. */
function explainMisreading(
  { style }: ExplainContext,
  html: string,
  loss: Finding,
  said: readonly string[],
): string[] {
  const garbling = garblingOf(loss);
  if (garbling) return [style.text(garbling)];
  const quotes = style.text(ESCAPED_QUOTES);
  if (loss.message.endsWith(ESCAPED_QUOTES))
    return said.some((text) => text.includes(quotes)) ? [] : [quotes];
  if (!proseFinder(html)(loss)?.isSure) return [];
  return [
    `This looks like text, but its ${style.code('<')} starts a tag. The quick fix Keep as text keeps it.`,
  ];
}

function explanation({ start, end }: Span, paragraphs: readonly string[]): Explanation {
  return { start, end, text: paragraphs.join('\n\n') };
}

function narrowestAt<Item extends Span>(items: readonly Item[], offset: number): Item | undefined {
  return items
    .filter(({ start, end }) => start <= offset && offset < end)
    .sort((a, b) => a.end - a.start - (b.end - b.start))[0];
}
