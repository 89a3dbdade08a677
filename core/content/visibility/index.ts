// Which losses a reader would not notice. When in doubt, a loss is visible.
import { TEXT_ONLY_ELEMENTS } from '../../html/elements';
import { decodeReferences } from '../../html/references';
import { isBlank } from '../../html/tree';
import { isLoss, makeFinding, type Finding, type Subject } from '../../judge/finding';
import { LIMITS } from '../../limits';
import type { Severity } from '../../text/span';
import type { Token } from '../tokens';
import { isIdleCss } from './idle-css';
import { isIdleAttribute, isIdleTag, isIdleTagName } from './idle-markup';
import { Page } from './page';

export interface JudgedFinding extends Finding {
  /** On a loss: whether a reader may notice it. */
  readonly visible?: boolean;
}

export const isInvisible = ({ visible }: JudgedFinding): boolean => visible === false;

/** The same findings, each loss with its `visible`. */
export function withVisibility(html: string, findings: readonly Finding[]): JudgedFinding[] {
  const isUnnoticed = judgeOf(html, findings.filter(isLoss));
  return findings.map((each) => (isLoss(each) ? judged(each, !isUnnoticed(each)) : each));
}

/** No spread: it would give each copy a shape of its own, which slows all code that reads them. */
function judged(loss: Finding, visible: boolean): JudgedFinding {
  const { code, effect, message, subject } = loss;
  // Those that it stands for have not been looked at.
  if (loss.more) return { ...loss, visible: true };
  const copy: Finding & { severity: Severity; visible?: boolean } = makeFinding(
    code,
    effect,
    loss,
    message,
    subject,
    loss,
  );
  copy.severity = loss.severity;
  copy.visible = visible;
  return copy;
}

/** The losses among `findings` that change nothing on a screen. */
export function invisibleLosses(html: string, findings: readonly Finding[]): ReadonlySet<Finding> {
  const losses = findings.filter(isLoss);
  return new Set(losses.filter(judgeOf(html, losses)));
}

/** Tells which of the losses are invisible. An end tag shares the verdict on its start tag. */
function judgeOf(html: string, losses: readonly Finding[]): (loss: Finding) => boolean {
  if (html.length > LIMITS.visibilityLength.most) return () => false;
  const invisibleAt = new Map<number, boolean>();
  let page: Page | undefined;
  for (const loss of losses) {
    if (loss.closes === undefined && invisibleAt.get(loss.start) !== false)
      invisibleAt.set(loss.start, changesNothing((page ??= new Page(html)), loss));
  }
  return ({ start, closes = start }) => invisibleAt.get(closes) === true;
}

function changesNothing(page: Page, loss: Finding): boolean {
  const { code, effect, subject, start, end } = loss;
  if (effect === 'encoded' || code === 'java-would-throw') return false;
  if (subject.kind === 'other' && subject.becomes !== undefined) return false;
  const tokens = page.tokensIn(loss);
  const [first] = tokens;
  if (first?.kind === 'css') return end <= first.end && isInvisibleCss(loss, page.html.slice(start, end));
  if (!first?.tag || first.start === start)
    return tokens.length > 0 && tokens.every((token) => isIdleToken(page, token, loss));

  const attribute = first.tag.attributes.find((held) => held.start <= start && end <= held.end);
  if (!attribute) return false;
  if (attribute.name === 'style' && start >= attribute.valueStart)
    return isInvisibleCss(loss, decodeReferences(page.html.slice(start, end), true));
  return isIdleAttribute(page, first.tag, attribute);
}

function isInvisibleCss({ code, effect, subject }: Finding, css: string): boolean {
  // The rules of an unwrapped @media then apply on every screen.
  if (effect === 'unwrapped') return false;
  // Alone, the selector `a:hover` would read as a declaration.
  const isHeadOfRule =
    (subject.kind === 'css-selector' || subject.kind === 'css-media') && !css.endsWith('}');
  return code === 'css-comment-removed' || (code.startsWith('css-') && !isHeadOfRule && isIdleCss(css));
}

/** Without its tags, the text of an emptied `<style>` would show. */
const holdsOnlyText = (subject: Subject): boolean =>
  subject.kind === 'tag' && TEXT_ONLY_ELEMENTS.has(subject.tag);

function isIdleToken(page: Page, token: Token, { code, effect, subject }: Finding): boolean {
  const goesWhole = effect === 'removed' && subject.kind === 'tag' && !code.startsWith('stray-');
  const isEmpty = goesWhole || (code === 'empty-element-removed' && !holdsOnlyText(subject));
  const text = (): string => page.html.slice(token.start, token.end);
  if (token.tag) return isIdleTag(page, token.tag, isEmpty);
  switch (token.kind) {
    case 'end-tag':
      return isIdleTagName(page, token.text, isEmpty);
    case 'css':
      return isIdleCss(text());
    case 'text':
      // Anywhere else a space may be all that parts two words.
      return subject.kind === 'tag' && ['head', 'title'].includes(subject.tag) && isBlank(text());
    default:
      return token.kind === 'comment';
  }
}
