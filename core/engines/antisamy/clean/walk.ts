import { byTagName } from '../../../html/by-tag-name';
import { TEXT_ONLY_ELEMENTS } from '../../../html/elements';
import { extentOf } from '../../../html/extent';
import type { Element, Node, Text } from '../../../html/tree';
import { AttributeCleaner } from '../../../judge/html/attributes';
import { cleanCssOf, replaceCss } from '../../../judge/html/content';
import type { TagLoss } from '../../../judge/html/fate';
import { ScanState } from '../../../judge/html/state';
import { findRefusedInTag } from '../../../judge/html/unscanned';
import { CleaningWalk } from '../../../judge/html/walk';
import type { TagAction, TagRule } from '../../../policy/model';
import type { JavaLayout } from '../write/elements';
import { EarlyEnds } from './early-ends';
import { reportEmpty, warnOfSelfClosing } from './empty-elements';
import { countCdata, countImplied, discountFrom } from './errors';
import { noteStyleLeaks, textIn } from './unscanned-css';
import { settleUnescapedUrls } from './urls';
import { findWriterCrash } from './writer-crashes';

const STARTS_MARKUP = /<[a-z/!?]/i;
const PLAIN_CSS = /^[\w\t\n {}:;.,#%>*-]*$/;

const changesReading = byTagName((name) => TEXT_ONLY_ELEMENTS.has(name) || name === 'svg' || name === 'math');

/** What Java's two scanners have in common. */
export abstract class JavaWalk extends CleaningWalk {
  /** How often the scanner will come back to where the walk stands. */
  protected rescans = 0;
  private readonly earlyEnds: EarlyEnds;

  constructor(
    state: ScanState,
    attributes: AttributeCleaner,
    protected readonly layout: JavaLayout,
  ) {
    super(state, attributes);
    this.earlyEnds = new EarlyEnds(state, layout);
  }

  protected override cleanContent(
    element: Element,
    tagRule: TagRule,
    clean: Node[],
    surroundings: number,
  ): boolean {
    if (surroundings === 0 && !changesReading(element.name))
      return super.cleanContent(element, tagRule, clean, surroundings);
    if (element.name === 'style') return this.cleanStyleIn(element, tagRule, surroundings);
    return this.earlyEnds.inside(element, surroundings, () =>
      super.cleanContent(element, tagRule, clean, surroundings),
    );
  }

  protected cleanStyleIn(style: Element, { action }: TagRule, surroundings: number): boolean {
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
      rescans: this.rescans,
      isForeign: this.earlyEnds.namespace === 'foreign',
      findMarkup: (text) => this.earlyEnds.findInRawText('style', text, surroundings),
    });
    const written = css === '' ? this.cssOfEmptyStyle(style, action) : css;
    if (written !== undefined) replaceCss(style, written);
    else if (!staysInJava) reportEmpty(state, style, 'filter');
    return written !== undefined;
  }

  /** What a `<style>` with no CSS left holds. Absent when it goes. */
  protected abstract cssOfEmptyStyle(style: Element, action: TagAction): string | undefined;

  protected override keep(element: Element, tagRule: TagRule, clean: Node[], surroundings: number): void {
    const { state, layout, earlyEnds } = this;
    if (layout.unescapedUrls) settleUnescapedUrls(state, layout.release, element, tagRule, earlyEnds);
    warnOfSelfClosing(state, layout, element, surroundings);
    earlyEnds.checkKept(element);
    super.keep(element, tagRule, clean, surroundings);
  }

  /** Java may drop the element for an attribute, so that is judged first. */
  protected override findMisreading(): undefined {
    return undefined;
  }

  protected override findUnwritable(element: Element, surroundings: number): TagLoss | undefined {
    return findWriterCrash(this.layout, element) ?? this.findLeak(element, surroundings);
  }

  protected override remove(element: Element, loss: TagLoss, clean: Node[], surroundings: number): void {
    if (!element.tag && !extentOf(element)) countImplied(this.state, element, loss);
    super.remove(element, loss, clean, surroundings);
  }

  protected override unwrap(element: Element, loss: TagLoss, clean: Node[], surroundings: number): void {
    if (!element.tag) countImplied(this.state, element, loss);
    super.unwrap(element, loss, clean, surroundings);
  }

  /** Java keeps the elements that we drop for the browser's sake. */
  private findLeak(element: Element, surroundings: number): TagLoss | undefined {
    const loss = super.findMisreading(element, surroundings);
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

  protected override noteCdata(section: Text): void {
    if (this.layout.writer !== 'transformer') countCdata(this.state, section);
  }
}
