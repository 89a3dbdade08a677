// What a browser finds in text that a server writes without having judged it.
import { TEXT_ONLY_ELEMENTS } from '../../html/elements';
import { isScriptAttribute } from '../../html/script-risk';
import { Source } from '../../html/source';
import { Tokenizer } from '../../html/tokenizer';
import type { NameAndValue } from '../../html/tree';
import { excerpt, quote } from '../../text/quote';
import type { Span } from '../../text/span';
import { findAttributeRule } from '../attribute-rule';
import { isLoss, makeFinding, type Finding, type HoleId, type Leak, type Subject } from '../finding';
import { judgeValue } from '../values';
import type { ScanState } from './state';

/** Names what the policy refuses in a start tag, to start a sentence. The CSS of a `style` is left to the caller. */
export function findRefusedInTag(
  { policy, context }: ScanState,
  name: string,
  attributes: readonly NameAndValue[],
): string | undefined {
  const tagRule = policy.tags.get(name);
  const refused = attributes.filter((attribute) => {
    const rule = tagRule?.action === 'validate' && findAttributeRule(policy, tagRule, attribute.name);
    if (attribute.name === 'style' && tagRule?.action === 'validate')
      return !rule && policy.traits.styleAttributeNeedsRule;
    if (!rule) return true;
    return judgeValue(rule, attribute.value, context.budget).outcome !== 'accepted';
  });
  const handler = refused.find((attribute) => isScriptAttribute(attribute.name));
  const isKept = tagRule?.action === 'validate' || tagRule?.action === 'truncate';
  const named = handler ?? (isKept ? refused[0] : undefined);
  if (named) return `${excerpt(named.name)} on <${excerpt(name)}>`;
  return isKept ? undefined : `<${excerpt(name)}>`;
}

/** Names the first thing in the markup that the policy refuses, or that would have to be scanned to tell. */
export function findRefusedMarkup(state: ScanState, markup: string): string | undefined {
  let refused: string | undefined;
  const ignore = (): void => {};
  new Tokenizer(new Source(markup), {
    inForeignContent: false,
    startTag({ name, attributes }) {
      refused ??= findRefusedInTag(state, name, attributes);
      if (TEXT_ONLY_ELEMENTS.has(name) || attributes.some((attribute) => attribute.name === 'style'))
        refused ??= `An unscanned <${excerpt(name)}>`;
      return 'markup';
    },
    drop({ what }) {
      if (what === 'unfinished-tag') refused ??= 'An unfinished tag';
    },
    endTag: ignore,
    text: ignore,
    comment: ignore,
  }).run();
  return refused;
}

/** For content that our output keeps, written so that nothing gets through. */
export function markLeak(
  { findings }: ScanState,
  span: Span,
  subject: Subject,
  hole: HoleId,
  what: string,
): void {
  const message = 'As the server writes this, a browser could read more in it than the policy allows.';
  findings.push(
    makeFinding('browser-would-misread', 'none', span, message, subject, { leak: { holes: [hole], what } }),
  );
}

export const STYLE_TEXT: Subject = { kind: 'other', name: 'text in <style>' };

export const isComment = ({ subject }: Finding): boolean =>
  subject.kind === 'other' && subject.name === 'comment';

/** Changes the notes on the findings made since there were `count`. */
export function reviseLeaks(
  { findings }: Pick<ScanState, 'findings'>,
  count: number,
  revise: (finding: Finding) => Leak | undefined,
): void {
  for (let index = count; index < findings.length; index++) {
    const finding = findings[index] as Finding;
    const leak = revise(finding);
    if (leak !== finding.leak) findings[index] = { ...finding, leak };
  }
}

/** Quotes the CSS that a finding is about, unless it is a comment, or text in which a browser finds nothing. */
export function nameRefusedCss(finding: Finding, source: string): string | undefined {
  const { code, start, end } = finding;
  const text = source.slice(start, end).trim();
  // Only a server that scans CSS respells it so that it breaks out.
  const isIdle =
    code === 'css-comment-removed' ||
    finding.leak?.holes[0] === 'css-breaks-out' ||
    (code === 'css-not-parsed' && !/[:@{]/.test(text));
  // A control character spoils an address, and with it the declaration.
  if (/^[\w-]+:\s*url\([^"'();]*[\0-\x08][^"'();]*\);?$/.test(text.slice(0, 500))) return undefined;
  const headsNothing = code === 'css-selector-not-allowed' && !source.includes('{', start);
  return isIdle || headsNothing || !isLoss(finding)
    ? undefined
    : quote(text.slice(0, 200).replace(/\s+/g, ' '), 40);
}

/** A finding of our scan of CSS that the server does not scan, and so neither strips, damages nor throws on. */
export function asUnscanned(finding: Finding, hole: HoleId, what: string | undefined): Finding[] {
  if (!isLoss(finding)) return [];
  const leak = { holes: [hole], what };
  if (finding.code !== 'java-would-throw') return [{ ...finding, leak }];
  const message = 'This CSS is removed: it cannot be read.';
  return [{ ...finding, code: 'css-not-parsed', severity: 'warning', message, leak }];
}
