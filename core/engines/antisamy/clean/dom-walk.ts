import { extentOf } from '../../../html/extent';
import type { Element, Node, ParsedDocument } from '../../../html/tree';
import { reportComment } from '../../../judge/html/comments';
import { removeChild } from '../../../judge/html/content';
import { reportDropped } from '../../../judge/html/dropped';
import { reportRemoval, tagLoss, type Fate, type TagLoss } from '../../../judge/html/fate';
import { ScanState } from '../../../judge/html/state';
import type { TagRule } from '../../../policy/model';
import { mayBeEmpty, type JavaLayout } from '../write/elements';
import { hasControls, stripControls } from './controls';
import { DomAttributes } from './dom-attributes';
import { reportEmpty } from './empty-elements';
import { spellEncodedAsDom } from './encode';
import { countImplied } from './errors';
import { Rescanner } from './rescan';
import { JavaWalk } from './walk';

/** Java throws on a node deeper than this. */
const DEPTH_LIMIT = 250;

const FORBIDDEN_IN_XML = /^[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]$/;

/** The DOM scanner, which removes empty elements and scans unwrapped content again. */
export class DomWalk extends JavaWalk {
  private readonly rescanner: Rescanner;
  private readonly stripsControls: boolean;
  /** When one goes, Java does not look at whether its parent is left empty. */
  private unreadableStyle: Element | undefined;
  /** Where the comments start that we drop inside a kept element. */
  private readonly innerComments = new Set<number>();
  private keptDepth = 0;

  constructor(state: ScanState, layout: JavaLayout) {
    super(state, new DomAttributes(state, layout.release), layout);
    this.rescanner = new Rescanner(state, this.attributes, layout.release);
    this.stripsControls = layout.release.has.controlsStripped && hasControls(state.html);
  }

  override clean(document: ParsedDocument): void {
    // Java strips a character that XML forbids only when it is the whole input.
    if (FORBIDDEN_IN_XML.test(this.state.html)) {
      document.root.children = [];
      reportDropped(this.state, { what: 'text', start: 0, end: 1 });
    }
    super.clean(document);
    this.rescanner.dropOutdatedWarnings();
    if (this.state.policy.directives.preserveComments)
      dropLateTopLevelComments(this.state, document.root, this.innerComments);
  }

  override cleanPart(part: Element): void {
    if (this.stripsControls) stripControls(this.state, this.layout.release, part);
    super.cleanPart(part);
  }

  protected override cleanElement(element: Element, clean: Node[], surroundings: number): void {
    if (element.children.length === 0 && this.goesWhenEmpty(element)) {
      const { action } = this.fateOf(element);
      if (action !== 'filter' && action !== 'remove') return reportEmpty(this.state, element, 'remove');
    }
    super.cleanElement(element, clean, surroundings);
  }

  protected override fateOf(element: Element): Fate {
    if (this.depth < DEPTH_LIMIT || element.children.length === 0) return super.fateOf(element);
    const reason = `Java would throw ScanException, because content is nested over ${DEPTH_LIMIT} deep`;
    return tagLoss(element.name, 'remove', 'java-would-throw', reason);
  }

  protected override cleanContent(
    element: Element,
    tagRule: TagRule,
    clean: Node[],
    surroundings: number,
  ): boolean {
    if (element.name === 'style') {
      const stays = this.cleanStyleIn(element, tagRule, surroundings);
      if (!stays) this.unreadableStyle = element;
      return stays;
    }
    if (tagRule.action === 'truncate') {
      keepDirectText(this.state, element, tagRule);
      return true;
    }
    const last = element.children.at(-1);
    const { findings, policy } = this.state;
    const findingCount = findings.length;
    this.keptDepth++;
    super.cleanContent(element, tagRule, clean, surroundings);
    if (--this.keptDepth === 0 && policy.directives.preserveComments)
      for (const { leak, start } of findings.slice(findingCount)) if (leak) this.innerComments.add(start);
    const looksAgain =
      last?.kind === 'element' &&
      last !== this.unreadableStyle &&
      !this.layout.release.has.emptiedParentStays;
    const goes = looksAgain && element.children.length === 0 && this.goesWhenEmpty(element);
    if (goes) reportEmpty(this.state, element, 'filter');
    return !goes;
  }

  protected cssOfEmptyStyle({ children }: Element): string {
    return children.length > 0 ? '/* */' : '';
  }

  protected override unwrap(element: Element, loss: TagLoss, clean: Node[], surroundings: number): void {
    const from = clean.length;
    const findingCount = this.state.findings.length;
    // Java does not unwrap what only we do.
    const scans = Number(loss.code !== 'browser-would-misread');
    this.rescans += scans;
    super.unwrap(element, loss, clean, surroundings);
    this.rescans -= scans;
    if (scans > 0) this.rescanner.closeBreakouts(findingCount);
    this.rescanner.rescan(clean, from);
  }

  protected override encode(element: Element, loss: TagLoss, clean: Node[], surroundings: number): void {
    const { state } = this;
    const [from, findingCount] = [clean.length, state.findings.length];
    // Cleaning changes the tree, and so what the element seems to cover.
    const extent = extentOf(element);
    this.rescans++;
    super.encode(element, loss, clean, surroundings);
    this.rescans--;
    if (!element.tag) countImplied(state, element, loss);
    this.rescanner.closeBreakouts(findingCount);
    const isEmptied = clean.length === from + 1 && endsInElement(element);
    if (!isEmptied || !this.goesWhenEmpty(element)) return this.rescanner.rescan(clean, from);
    clean.pop();
    state.retractFrom(findingCount);
    const reason =
      'Java would throw NullPointerException, because it encodes a tag whose content is all removed';
    reportRemoval(
      state,
      element,
      tagLoss(element.name, 'remove', 'java-would-throw', reason, loss.rule),
      extent,
    );
  }

  protected spellEncoded(element: Element, hasContent: boolean): [string, string] {
    return spellEncodedAsDom(element, hasContent);
  }

  private goesWhenEmpty({ name }: Element): boolean {
    const { policy, release } = this.layout;
    return release.has.emptyHeadRemoved
      ? !policy.allowedEmptyTags.names.has(name)
      : !mayBeEmpty(policy, name);
  }
}

/** Only when the last child to go is an element does Java look again at whether the parent is empty. */
function endsInElement({ children }: Element): boolean {
  return children.length > 0 && children[children.length - 1]?.kind === 'element';
}

function keepDirectText(state: ScanState, element: Element, tagRule: TagRule): void {
  const reason = `the action for <${tagRule.name}> is "truncate", which in ${state.policy.mode} keeps only its own text`;
  element.children = element.children.filter((child) => {
    const stays = child.kind === 'text' && child.form !== 'cdata';
    if (!stays) removeChild(state, child, 'tag-truncated', reason, tagRule);
    return stays;
  });
}

/** The DOM writer loses the comments outside any element, but for those that come before the first. */
function dropLateTopLevelComments(state: ScanState, root: Element, inner: ReadonlySet<number>): void {
  const message =
    'The comment is removed: outside any element, Java keeps only those that come before the first one.';
  const firstElement = root.children.findIndex(({ kind }) => kind === 'element');
  const first = root.children[firstElement];
  const limit = first?.kind === 'element' ? (extentOf(first)?.start ?? 0) : 0;
  for (const finding of state.findings.splice(0)) {
    const { leak, start } = finding;
    const isLate = leak?.holes[0]?.startsWith('comment-') && start >= limit && !inner.has(start);
    if (isLate) reportComment(state, finding, 'comment-removed', message);
    else state.findings.push(finding);
  }
  root.children = root.children.filter((node, index) => {
    if (node.kind !== 'comment' || index < firstElement) return true;
    return reportComment(state, node, 'comment-removed', message);
  });
}
