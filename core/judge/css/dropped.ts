import type { Dropped } from '../../css/syntax';
import type { Traits } from '../../policy/traits';
import { excerpt, quote } from '../../text/quote';
import type { Span } from '../../text/span';
import type { ContentCode } from '../codes';
import { makeFinding, type Finding } from '../finding';
import { explainGap } from './gaps';
import { visible, type Sheet } from './sheet';

const COMMENT = { kind: 'other', name: 'CSS comment' } as const;
export const UNPARSED = { kind: 'other', name: 'unreadable CSS' } as const;
const BRACE = /[{}]/g;
const MISPLACED = new Map([
  ['@media', 'it is never kept inside a block'],
  ['@import', 'it counts only at the start of a stylesheet'],
]);
const skipsMoreOn = (server: string): string =>
  `, and ${server} skips the rest of the marked text to recover`;

export function describeComment(comment: Span): Finding {
  const message = 'The comment is removed: CSS comments are never kept.';
  return makeFinding('css-comment-removed', 'removed', comment, message, COMMENT);
}

/** The finding for CSS that went before the policy had a say. */
export function describeDropped(sheet: Sheet, dropped: Dropped): Finding {
  const span = withoutOuterBrace(sheet, dropped);
  const text = sheet.textOf(span);
  const focus = visible(
    dropped.focus && { start: dropped.focus.start, end: Math.min(dropped.focus.end, span.end) },
  );
  const keyword = /^@[\w-]+/.exec(text)?.[0].toLowerCase();
  const { server } = sheet.traits;
  const [code, message] =
    explainAtRule(keyword, dropped, text, sheet.traits) ??
    explainLack(sheet, dropped, text) ??
    explainModernFault(sheet, dropped, text, focus && sheet.textOf(focus)) ??
    explainFault(dropped, text, focus && sheet.textOf(focus), server);
  const subject = keyword ? ({ kind: 'other', name: keyword } as const) : UNPARSED;
  const { piece } = dropped;
  const unread = piece && { css: sheet.textOf(piece), isHead: piece.isHead };
  return makeFinding(code, 'removed', span, message, unread ? { ...subject, unread } : subject, { focus });
}

type Explanation = readonly [ContentCode, string];

function explainAtRule(
  keyword: string | undefined,
  { cause, focus, start }: Dropped,
  text: string,
  { server, cssVariant }: Traits,
): Explanation | undefined {
  if (keyword === undefined || cause === 'fatal' || cause === 'after-import') return undefined;
  const misplaced = MISPLACED.get(keyword);
  // In its right place, @media or @import can fail only after the keyword.
  const failsAtKeyword = focus?.start === start;
  if (misplaced && cause !== 'at-rule' && !failsAtKeyword) return undefined;
  const reason =
    misplaced ?? `at-rules ${cssVariant.lacks.mediaQueries ? '' : 'other than @media '}are never kept`;
  const more = outrunsBlock(text) ? skipsMoreOn(server) : '';
  return ['css-at-rule-removed', `${excerpt(keyword)} is removed: ${reason}${more}.`];
}

/** The first declaration, or the head of the first rule with its brace. */
function firstConstruct(text: string): string {
  return /^.[^;{}]*\{?/s.exec(text.slice(0, 400))?.[0].replace(/\s+/g, ' ') ?? '';
}

const nameOf = (construct: string): string => excerpt(construct.replace(/(?<=.) ?\{?$/, ''), 40);

/** Whether recovery takes more than the first construct. */
function takesMore(construct: string, text: string): boolean {
  return construct.endsWith('{') ? outrunsBlock(text) : /[;}][\s;}]*[^\s;}]/.test(text.slice(0, 2000));
}

function explainLack(sheet: Sheet, { cause, end }: Dropped, text: string): Explanation | undefined {
  const construct = firstConstruct(text);
  const reason = cause === 'skipped' ? explainGap(sheet.traits.cssVariant, construct) : undefined;
  if (reason === undefined) return undefined;
  const isLast = /^\s*(?:\]\]>\s*)?$/.test(sheet.css.slice(end));
  const rest = text.includes('{') ? 'every rule after it' : 'every declaration after it';
  const more = isLast || !text.includes('{') ? rest : 'the rest of the marked text';
  const lost = takesMore(construct, text)
    ? ` and ${more} are`
    : construct.endsWith('{')
      ? ' and its rules are'
      : ' is';
  return ['css-not-parsed', `${nameOf(construct)}${lost} removed: ${reason}.`];
}

/** What AntiSamy's parser does not know is beside the point where another has read the text. */
function explainModernFault(
  { context }: Sheet,
  { reason }: Dropped,
  text: string,
  blamed: string | undefined,
): Explanation | undefined {
  if (!context.policy.directives.modernCss) return undefined;
  const where = blamed?.trim() ? `stops at ${quote(blamed, 20)}` : 'cannot read it';
  return [
    'css-not-parsed',
    `${nameOf(firstConstruct(text))} is removed: ${reason ?? `the CSS parser ${where}`}.`,
  ];
}

function explainFault(
  { cause }: Dropped,
  text: string,
  blamed: string | undefined,
  server: string,
): Explanation {
  const construct = firstConstruct(text);
  const removed = `${nameOf(construct)} is removed`;
  if (cause === 'after-import') {
    return [
      'css-not-parsed',
      `${removed}: ${server} skips whatever follows an @import with no space between.`,
    ];
  }
  const unknown = nameUnknownSyntax(construct);
  const where = blamed?.trim() ? `stops at ${quote(blamed, 20)}` : 'cannot read it';
  const fault = `AntiSamy's CSS parser ${unknown === undefined ? where : `does not know ${unknown}`}`;
  if (cause === 'fatal') return ['java-would-throw', `${removed}: ${fault}, and ${server} throws.`];
  const skipsMore = cause === 'skipped' && takesMore(construct, text);
  return ['css-not-parsed', `${removed}: ${fault}${skipsMore ? skipsMoreOn(server) : ''}.`];
}

/** Whether the text goes on after its first block. Braces in strings can mislead this, but it only picks words. */
function outrunsBlock(text: string): boolean {
  let depth = 0;
  for (BRACE.lastIndex = 0; BRACE.test(text);) {
    if (text[BRACE.lastIndex - 1] === '{') depth++;
    else if (--depth === 0) return BRACE.lastIndex < text.length;
  }
  return false;
}

/** Recovery takes the brace of the rule that it stands in, but that brace is written all the same. */
function withoutOuterBrace({ css, inStylesheet }: Sheet, { start, end, cause }: Dropped): Span {
  const text = css.slice(start, end);
  const endsRule = inStylesheet && cause === 'skipped' && /^[^{}]+\}$/.test(text);
  return { start, end: endsRule ? start + text.slice(0, -1).trimEnd().length : end };
}

/** CSS that browsers take and AntiSamy's parser does not. Each form is enough to make the parser fail. */
const UNKNOWN_SYNTAX: readonly (readonly [RegExp, string])[] = [
  [/^--|[\s:(,]--\w/, 'custom properties'],
  [/^[*#$][\w-]+\s*:\s*[^{]*$/, 'a hack in front of a property'],
  [/progid:|\(\w+=/i, "Internet Explorer's filter syntax"],
  [/(?:calc|min|max|clamp)\(.*(?:\s[-+]\s|\*)/i, 'arithmetic'],
  [/^[\w-]+\s*:(?:[^{]*[\s,(])?-[a-z][\w-]*(?![\w(-])[^{]*$/i, 'keywords that start with a hyphen'],
  [/^[\w-]+\s*:[^{]*#(?:[0-9a-f]{4}){1,2}\b[^{]*$/i, 'hex colours with an alpha channel'],
  [/\\[0-9a-f]{1,6} ?["']\s*$/i, 'a string that ends in an escape'],
  [/^@media.*[\w)]\s*[<>=/]/i, 'ranges and ratios in media queries'],
  [
    /^@media(?:\s|.*,)\s*(?:(?:only|not)\s+)?(?!(?:all|print|screen|only|not)(?![\w-]))[a-z][\w-]*\s*(?:[,{]|and\b)/i,
    'media types other than all, print and screen',
  ],
  [/::.*\{/, 'pseudo-elements with two colons'],
  [/^[^@].*:(?!lang)[\w-]+\(.*\{/i, 'pseudo-classes with arguments'],
  [/\[[\w\s-]+[$*^]=/, 'the attribute operators ^=, $= and *='],
  [/~[^=].*\{|~\s*\{/, 'the ~ combinator'],
];

/** Names what the parser does not know in one declaration, or in the head of a rule with its `{`. */
function nameUnknownSyntax(construct: string): string | undefined {
  return UNKNOWN_SYNTAX.find(([pattern]) => pattern.test(construct))?.[1];
}
