import { extentOf } from '../../../html/extent';
import type { Element, Node, Text } from '../../../html/tree';
import { AttributeCleaner } from '../../../judge/html/attributes';
import { cleanCssOf, replaceCss } from '../../../judge/html/content';
import type { TagLoss } from '../../../judge/html/fate';
import { ScanState } from '../../../judge/html/state';
import { CleaningWalk } from '../../../judge/html/walk';
import type { TagAction, TagRule } from '../../../policy/model';
import type { JavaLayout } from '../write/elements';
import { reportEmpty, warnOfSelfClosing } from './empty-elements';
import { countCdata, countImplied, discountFrom } from './errors';
import { settleUnescapedUrls } from './urls';
import { findWriterCrash } from './writer-crashes';

const PLAIN_CSS = /^[\w\t\n {}:;.,#%>*-]*$/;

/** What Java's two scanners have in common. */
export abstract class JavaWalk extends CleaningWalk {
  constructor(
    state: ScanState,
    attributes: AttributeCleaner,
    protected readonly layout: JavaLayout,
  ) {
    super(state, attributes);
  }

  protected override cleanStyle(style: Element, { action }: TagRule): boolean {
    const { state } = this;
    const findingCount = state.findings.length;
    const css = cleanCssOf(state, style);
    // Java leaves a truncated stylesheet as it is, and so can we when it is plain and loses nothing.
    const staysAsWritten =
      css !== undefined && action === 'truncate' && state.findings.length === findingCount;
    if (staysAsWritten && PLAIN_CSS.test(style.children.find((child) => child.kind === 'text')?.data ?? ''))
      return true;
    if (action === 'truncate') discountFrom(state, findingCount);
    const written = css === '' ? this.cssOfEmptyStyle(style, action) : css;
    if (written === undefined) reportEmpty(state, style, 'filter');
    else replaceCss(style, written);
    return written !== undefined;
  }

  /** What a `<style>` with no CSS left holds. Absent when it goes. */
  protected abstract cssOfEmptyStyle(style: Element, action: TagAction): string | undefined;

  protected override keep(element: Element, tagRule: TagRule, clean: Node[], surroundings: number): void {
    if (this.layout.unescapedUrls) settleUnescapedUrls(this.state, this.layout.release, element, tagRule);
    warnOfSelfClosing(this.state, this.layout, element, surroundings);
    super.keep(element, tagRule, clean, surroundings);
  }

  protected override findUnwritable(element: Element): TagLoss | undefined {
    return findWriterCrash(this.layout, element);
  }

  protected override remove(element: Element, loss: TagLoss, clean: Node[], surroundings: number): void {
    if (!element.tag && !extentOf(element)) countImplied(this.state, element, loss);
    super.remove(element, loss, clean, surroundings);
  }

  protected override unwrap(element: Element, loss: TagLoss, clean: Node[], surroundings: number): void {
    if (!element.tag) countImplied(this.state, element, loss);
    super.unwrap(element, loss, clean, surroundings);
  }

  protected override noteCdata(section: Text): void {
    if (this.layout.writer !== 'transformer') countCdata(this.state, section);
  }
}
