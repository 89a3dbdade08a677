import { extentOf } from '../../../html/extent';
import type { Element, Text } from '../../../html/tree';
import { cleanCssOf, replaceCss } from '../../../judge/html/content';
import { findMisreading } from '../../../judge/html/misreading';
import type { ScanState } from '../../../judge/html/state';
import { tagLoss, type TagLoss } from '../../../judge/html/tag-loss';
import { findRefusedInTag } from '../../../judge/html/unscanned';
import type { TagRule } from '../../../policy/model';
import { firstWithout } from '../versions';
import type { JavaLayout } from '../write/elements';
import { EarlyEnds } from './early-ends';
import { reportEmpty, warnOfSelfClosing } from './empty-elements';
import { countCdata, countImplied, discountFrom } from './errors';
import { noteStyleLeaks, textIn } from './unscanned-css';
import { settleUnescapedUrls } from './urls';

const STARTS_MARKUP = /<[a-z/!?]/i;
const PLAIN_CSS = /^[\w\t\n {}:;.,#%>*-]*$/;
const CONTROL = /[\0-\x08\v\f\x0e-\x1f]/;

/** What both of Java's scanners do with an element, beyond what the policy says. */
export class ElementChecks {
  readonly earlyEnds: EarlyEnds;

  constructor(
    private readonly state: ScanState,
    private readonly layout: JavaLayout,
  ) {
    this.earlyEnds = new EarlyEnds(state, layout);
  }

  /** Why an element that the policy allows cannot be written. Java may drop it for an attribute, so those are judged first. */
  findUnwritable(element: Element, surroundings: number): TagLoss | undefined {
    return findWriterCrash(this.layout, element) ?? this.findLeak(element, surroundings);
  }

  /** Java keeps the elements that we drop for the browser's sake. */
  private findLeak(element: Element, surroundings: number): TagLoss | undefined {
    const loss = findMisreading(element, surroundings);
    if (!loss) return undefined;
    const { state } = this;
    const { name, attributes } = element;
    if (name === 'script') {
      const text = textIn(element);
      if (!STARTS_MARKUP.test(text)) return undefined;
      const what = this.earlyEnds.findInRawText(name, text, surroundings);
      return { ...loss, leak: { holes: ['script-breaks-out'], what } };
    }
    if (name === 'plaintext') return { ...loss, leak: { holes: ['endless-plaintext'], what: '<plaintext>' } };
    const what = findRefusedInTag(state, 'img', attributes);
    if (!what) return undefined;
    const isImg = this.earlyEnds.namespace !== 'foreign';
    return { ...loss, leak: { holes: ['image-is-img'], what: isImg ? what : undefined } };
  }

  /**
   * Gives whether the element stays. `ifEmpty` is what it holds when no CSS is left, and without that it goes.
   * `rescans` is how often the scanner will come back to it.
   */
  cleanStyle(
    style: Element,
    { action }: TagRule,
    surroundings: number,
    ifEmpty: string | undefined,
    rescans = 0,
  ): boolean {
    const { state } = this;
    const findingCount = state.findings.length;
    const css = cleanCssOf(state, style);
    // Java leaves a truncated stylesheet as it is, and so can we when it is plain and loses nothing.
    const staysAsWritten =
      css !== undefined && action === 'truncate' && state.findings.length === findingCount;
    if (staysAsWritten && PLAIN_CSS.test(style.children.find((child) => child.kind === 'text')?.data ?? ''))
      return true;
    if (action === 'truncate') discountFrom(state, findingCount);
    const staysInJava = noteStyleLeaks(state, this.layout, style, {
      count: findingCount,
      css: css ?? '',
      rescans,
      isForeign: this.earlyEnds.namespace === 'foreign',
      findMarkup: (text) => this.earlyEnds.findInRawText('style', text, surroundings),
    });
    const written = css === '' ? ifEmpty : css;
    if (written !== undefined) replaceCss(style, written);
    else if (!staysInJava) reportEmpty(state, style, 'filter');
    return written !== undefined;
  }

  /** For an element that stays, once its children are clean. */
  checkKept(element: Element, rule: TagRule, surroundings: number): void {
    const { state, layout, earlyEnds } = this;
    if (layout.unescapedUrls) settleUnescapedUrls(state, layout.release, element, rule, earlyEnds);
    warnOfSelfClosing(state, layout, element, surroundings);
    earlyEnds.checkKept(element);
  }

  /** Java counts an error for a lost element even where there is no source to mark. */
  countUnwritten(element: Element, loss: TagLoss): void {
    if (!element.tag && (loss.action !== 'remove' || !extentOf(element)))
      countImplied(this.state, element, loss);
  }

  countCdata(section: Text): void {
    if (this.layout.writer !== 'transformer') countCdata(this.state, section);
  }
}

/** Allowed content on which the XHTML writer throws. */
function findWriterCrash(
  { writer, release, policy }: JavaLayout,
  { name, children }: Element,
): TagLoss | undefined {
  if (writer !== 'xhtml') return undefined;
  const { has, version } = release;
  const crash = (action: TagLoss['action'], cause: string, later: string): TagLoss => {
    const reason = `AntiSamy ${version} would throw ScanException, because with useXHTML it cannot write ${cause}; ${later} can`;
    return tagLoss(name, action, 'java-would-throw', reason, policy.directivePlaces.useXHTML);
  };
  if (has.xhtmlThrowsOnPrefix && name.includes(':'))
    return crash('filter', 'a tag with a prefix', firstWithout('xhtmlThrowsOnPrefix'));
  if (
    has.xhtmlThrowsOnControls &&
    name === 'script' &&
    children.some((child) => child.kind === 'text' && CONTROL.test(child.data))
  )
    return crash('remove', 'a control character in a script', firstWithout('xhtmlThrowsOnControls'));
  return undefined;
}
