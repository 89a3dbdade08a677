import { extentOf } from '../../../html/extent';
import { textNode, type Element, type Node, type ParsedDocument, type Text } from '../../../html/tree';
import { makeFinding } from '../../../judge/finding';
import { reportComment } from '../../../judge/html/comments';
import { removeChild } from '../../../judge/html/content';
import { reportDropped } from '../../../judge/html/dropped';
import type { ScanState } from '../../../judge/html/state';
import { reportRemoval, reportTagLoss, tagLoss, type TagLoss } from '../../../judge/html/tag-loss';
import { CleaningWalk } from '../../../judge/html/walk';
import type { TagRule } from '../../../policy/model';
import { firstWithout, type Release } from '../versions';
import { mayBeEmpty, type JavaLayout } from '../write/elements';
import { DomAttributes, spellEncodedAsDom } from './dom-attributes';
import { ElementChecks } from './element-checks';
import { reportEmpty } from './empty-elements';
import { Rescanner } from './rescan';

/** Java throws on a node deeper than this. */
const DEPTH_LIMIT = 250;
const TOO_DEEP = `Java would throw ScanException, because content is nested over ${DEPTH_LIMIT} deep`;

const FORBIDDEN_IN_XML = /^[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]$/;

/** The DOM scanner, which removes empty elements and scans unwrapped content again. */
export class DomWalk extends CleaningWalk {
  private readonly checks: ElementChecks;
  private readonly rescanner: Rescanner;
  private readonly stripsControls: boolean;
  /** When one goes, Java does not look at whether its parent is left empty. */
  private unreadableStyle: Element | undefined;
  /** Where the comments start that we drop inside a kept element. */
  private readonly innerComments = new Set<number>();
  private keptDepth = 0;
  /** How often the scanner will come back to where the walk stands. */
  private rescans = 0;

  constructor(
    state: ScanState,
    private readonly layout: JavaLayout,
  ) {
    super(state, new DomAttributes(state, layout.release));
    this.checks = new ElementChecks(state, layout);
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

  protected cleanElement(element: Element, clean: Node[], surroundings: number): void {
    const { state, checks } = this;
    const { name } = element;
    const last = element.children.at(-1);
    if (last && this.depth >= DEPTH_LIMIT)
      return this.lose(element, tagLoss(name, 'remove', 'java-would-throw', TOO_DEEP), clean, surroundings);

    const rule = this.ruleFor(element);
    if (!last && rule.action !== 'filter' && rule.action !== 'remove' && this.goesWhenEmpty(element))
      return reportEmpty(state, element, 'remove');
    if ('code' in rule) return this.lose(element, rule, clean, surroundings);
    const loss = this.cleanStartTag(element, rule, () => checks.findUnwritable(element, surroundings));
    if (loss) return this.lose(element, loss, clean, surroundings);

    if (name === 'style') {
      if (!checks.cleanStyle(element, rule, surroundings, last ? '/* */' : '', this.rescans)) {
        this.unreadableStyle = element;
        return;
      }
    } else if (rule.action === 'truncate') keepDirectText(state, element, rule);
    else {
      this.cleanKeptContent(element, clean, surroundings);
      const looksAgain =
        last?.kind === 'element' &&
        last !== this.unreadableStyle &&
        !this.layout.release.has.emptiedParentStays;
      if (looksAgain && element.children.length === 0 && this.goesWhenEmpty(element))
        return reportEmpty(state, element, 'filter');
    }
    checks.checkKept(element, rule, surroundings);
    this.keep(element, rule, clean);
  }

  private cleanKeptContent(element: Element, clean: Node[], surroundings: number): void {
    const { findings, policy } = this.state;
    const findingCount = findings.length;
    this.keptDepth++;
    this.checks.earlyEnds.inside(element, surroundings, () =>
      this.cleanContent(element, clean, surroundings),
    );
    if (--this.keptDepth === 0 && policy.directives.preserveComments)
      for (const { leak, start } of findings.slice(findingCount)) if (leak) this.innerComments.add(start);
  }

  private lose(element: Element, loss: TagLoss, clean: Node[], surroundings: number): void {
    if (loss.action === 'encode') return this.encodeAndRescan(element, loss, clean, surroundings);
    this.checks.countUnwritten(element, loss);
    if (loss.action === 'filter') this.unwrapAndRescan(element, loss, clean, surroundings);
    else reportTagLoss(this.state, element, loss);
  }

  private unwrapAndRescan(element: Element, loss: TagLoss, clean: Node[], surroundings: number): void {
    const from = clean.length;
    const findingCount = this.state.findings.length;
    // Java does not unwrap what only we do.
    const scans = Number(loss.code !== 'browser-would-misread');
    this.rescans += scans;
    this.unwrap(element, loss, clean, surroundings);
    this.rescans -= scans;
    if (scans > 0) this.rescanner.closeBreakouts(findingCount);
    this.rescanner.rescan(clean, from);
  }

  private encodeAndRescan(element: Element, loss: TagLoss, clean: Node[], surroundings: number): void {
    const { state } = this;
    const [from, findingCount] = [clean.length, state.findings.length];
    // Cleaning changes the tree, and so what the element seems to cover.
    const extent = extentOf(element);
    this.rescans++;
    this.encode(element, loss, clean, surroundings, spellEncodedAsDom);
    this.rescans--;
    this.checks.countUnwritten(element, loss);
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

  protected override noteCdata(section: Text): void {
    this.checks.countCdata(section);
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

const CONTROLS = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]+/g;

const hasControls = (html: string): boolean => html.search(CONTROLS) >= 0;

/** Takes the characters that XML forbids out of text, unless they are written as references. */
function stripControls(state: ScanState, { version }: Release, root: Element): void {
  const message = `The control character is removed: AntiSamy ${version} keeps none; ${firstWithout('controlsStripped')} does.`;
  const strip = (node: Node): Node => {
    if (node.kind !== 'text' || node.form !== 'decoded') return node;
    const runs = [...state.html.slice(node.start, node.end).matchAll(CONTROLS)];
    for (const { 0: run, index } of runs) {
      const span = { start: node.start + index, end: node.start + index + run.length };
      state.findings.push(
        makeFinding('markup-removed', 'removed', span, message, { kind: 'other', name: 'control character' }),
      );
    }
    const written = new Set(runs.flatMap(([run]) => run.split('')));
    const unwritten = (run: string): string =>
      run
        .split('')
        .filter((one) => !written.has(one))
        .join('');
    return runs.length === 0 ? node : textNode(node.data.replace(CONTROLS, unwritten), node, node.form);
  };
  const pending = [root];
  for (let element = pending.pop(); element; element = pending.pop()) {
    // Joining what a control character parts could make markup or CSS that no check has seen.
    if (element.name !== 'style' && element.name !== 'script') element.children = element.children.map(strip);
    for (const child of element.children) if (child.kind === 'element') pending.push(child);
  }
}
