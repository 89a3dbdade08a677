// Java's DOM scanner scans an unwrapped element's content again, once for each unwrapped element around
// it. That only matters where its own output does not pass unchanged: CSS, `rel`, and newly empty elements.
import { extentOf } from '../../../html/extent';
import { normaliseLineEnds } from '../../../html/references';
import { textNode, withValue, type Attribute, type Element, type Node } from '../../../html/tree';
import { scanStyleAttribute, scanStylesheet } from '../../../judge/css';
import { isRespelling } from '../../../judge/css/damage';
import type { CssResult } from '../../../judge/css/result';
import { isLoss, makeFinding, type Finding } from '../../../judge/finding';
import { AttributeCleaner, lossForRefusal } from '../../../judge/html/attributes';
import { judgeAttribute, reportAttribute } from '../../../judge/html/judge-attribute';
import { ScanState } from '../../../judge/html/state';
import { cleanStyleAttribute, cleanStylesheet } from '../../../judge/html/styles';
import { reportTagLoss, type TagLoss } from '../../../judge/html/tag-loss';
import { reviseLeaks } from '../../../judge/html/unscanned';
import { quote } from '../../../text/quote';
import type { Span } from '../../../text/span';
import type { Release } from '../versions';
import { mayBeEmpty } from '../write/elements';
import { spellEncodedAsDom } from './dom-attributes';
import { reportEmpty } from './empty-elements';

const WHY = 'Java scans its own output again here, because a tag around it is unwrapped.';
const WRITTEN_PROPERTY = /(?<=^|[;\t])[^\s:;]+: /g;

export class Rescanner {
  private changes = 0;
  /** Where the declarations start that a later scan has lost or damaged, each with the last word on it. */
  private readonly harmed = new Map<number, Finding>();

  constructor(
    private readonly state: ScanState,
    private readonly attributes: AttributeCleaner,
    private readonly release: Release,
  ) {}

  /** Rescans `nodes` from an index on, in place. */
  rescan(nodes: Node[], from: number): void {
    for (let index = from; index < nodes.length; index++) {
      const replacement = this.rescanNode(nodes[index]);
      if (!replacement) continue;
      this.changes++;
      const rest = nodes.splice(index).slice(1);
      for (const node of replacement.concat(rest.flatMap((later) => this.rescanNode(later) ?? later)))
        nodes.push(node);
      return;
    }
  }

  /** The next scan judges what a value or a comment has turned into, for the findings made since there were `count`. */
  closeBreakouts(count: number): void {
    const { state } = this;
    reviseLeaks(state, count, ({ leak, start, end }) => {
      if (leak?.holes[0] === 'comment-marker' && leak.what && leak.severity === 'warning')
        return { holes: leak.holes };
      if (leak?.holes[0] !== 'css-breaks-out') return leak;
      // A string with a space keeps its quotes, and so its tags.
      const source = state.html.slice(start, end);
      const string = source.slice(source.search(/['"]/));
      return string.includes('<') && string.includes(' ') ? leak : undefined;
    });
  }

  /** Gives what stands in the node's place, unless that is the node itself. */
  private rescanNode(element: Node | undefined): Node[] | undefined {
    if (element?.kind !== 'element' || element.isSettled) return undefined;
    const { changes, state } = this;
    const { name, children } = element;
    const mayGo = children.length === 0 || !this.release.has.emptiedParentStays;
    if (name === 'style' && state.policy.tags.get(name)?.action === 'validate')
      this.rescanStylesheet(element);
    else this.rescan(children, 0);
    if (mayGo && children.length === 0 && !mayBeEmpty(state.policy, name)) {
      reportEmpty(state, element, 'filter');
      return [];
    }
    for (const attribute of element.attributes) {
      if (attribute.name === 'style') this.rescanStyleAttribute(element, attribute);
      const loss = attribute.name === 'rel' && name === 'a' && this.rescanRel(element, attribute);
      if (loss) return this.lose(element, loss);
    }
    element.isSettled = this.changes === changes;
    return undefined;
  }

  private lose(element: Element, loss: TagLoss): Node[] {
    reportTagLoss(this.state, element, loss);
    if (loss.action !== 'encode') return loss.action === 'filter' ? element.children : [];
    const [opening, closing] = spellEncodedAsDom(element, element.children.length > 0);
    const span = element.tag ?? extentOf(element) ?? { start: 0, end: 0 };
    return [textNode(opening, span), ...element.children, textNode(closing, span)];
  }

  private rescanStyleAttribute(element: Element, style: Attribute): void {
    const result = scanStyleAttribute(style.value, this.state.context);
    if (result.cleanCss === style.value) return;
    this.changes++;
    const written = element.tag?.attributes.find(({ start }) => start === style.start) ?? style;
    this.report(style.value, result, written, (probe) => cleanStyleAttribute(probe, written));
    element.attributes = element.attributes.map((one) =>
      one === style ? withValue(style, result.cleanCss) : one,
    );
  }

  private rescanStylesheet({ children }: Element): void {
    const [text] = children;
    if (text?.kind !== 'text') return;
    const result = scanStylesheet(text.data, this.state.context);
    const css = result.cleanCss || '/* */';
    if (css === text.data) return;
    this.changes++;
    const written = textNode(normaliseLineEnds(this.state.html.slice(text.start, text.end)), text);
    this.report(text.data, result, written, (probe) => cleanStylesheet(probe, written));
    children.splice(0, 1, ...(result.removesElement ? [] : [textNode(css, text)]));
  }

  /** What the directives added can make a `rel` fail its rule; then only their part is put back. */
  private rescanRel(link: Element, rel: Attribute): TagLoss | undefined {
    const { state } = this;
    const tagRule = state.policy.tags.get('a');
    const outcome = tagRule && judgeAttribute(state, tagRule, rel);
    if (outcome === undefined || typeof outcome === 'string') return undefined;
    const reason = `Java judges it again as ${quote(rel.value)}, because a tag around it is unwrapped, and ${outcome.reason}`;
    const refusal = { ...outcome, reason, focus: undefined };
    const loss = lossForRefusal(state, 'a', rel, refusal);
    if (loss || rel.start === rel.end) return loss;
    link.attributes = link.attributes.filter((attribute) => attribute !== rel);
    const findingCount = state.findings.length;
    this.attributes.addLinkRelations(link);
    state.retractFrom(findingCount);
    if (link.attributes.some(({ name, value }) => name === 'rel' && value === rel.value)) return undefined;
    this.changes++;
    reportAttribute(state, 'a', rel, refusal);
    return undefined;
  }

  /** Each declaration of the first output stands for the kept declaration of the source at the same index. */
  private report(
    css: string,
    result: CssResult,
    source: Span,
    scanSource: (probe: ScanState) => unknown,
  ): void {
    const harms = result.findings.filter((finding) => isLoss(finding) || finding.code === 'css-damaged');
    if (harms.length === 0) return;
    const probe = new ScanState(this.state.html, { ...this.state.context, wantsDetails: true });
    scanSource(probe);
    const kept = (probe.details?.kept ?? []).filter(({ subject }) => subject.kind === 'css-declaration');
    const starts = Array.from(css.matchAll(WRITTEN_PROPERTY), ({ index }) => index);
    let next = 0;
    for (const harm of harms) {
      const hit: Span[] = [];
      while ((starts[next + 1] ?? Infinity) <= harm.start && (starts[next] ?? Infinity) < harm.start) next++;
      for (; (starts[next] ?? Infinity) < harm.end; next++) {
        const isInside = (starts[next] ?? 0) >= harm.start || harm.code === 'css-not-parsed';
        if (isInside && starts.length === kept.length) hit.push(kept[next] ?? source);
      }
      for (const span of hit.length > 0 ? hit : [source]) this.mark(onSource(harm, span));
    }
  }

  private mark(finding: Finding): void {
    this.state.findings.push(finding);
    if (isLoss(finding) || !this.harmed.has(finding.start)) this.harmed.set(finding.start, finding);
  }

  /** A declaration keeps one mark: that it "stays, but is damaged" gives way to what a later scan does to it. */
  dropOutdatedWarnings(): void {
    if (this.harmed.size === 0) return;
    const { findings } = this.state;
    for (const finding of findings.splice(0)) {
      if (!isRespelling(finding) || (this.harmed.get(finding.start) ?? finding) === finding)
        findings.push(finding);
    }
  }
}

function onSource({ code, effect, message, subject, rule, leak }: Finding, span: Span): Finding {
  return makeFinding(code, effect === 'none' ? effect : 'removed', span, `${WHY} ${message}`, subject, {
    rule,
    leak,
  });
}
