// The cleaning walk. Only what `keep` and `encode` append, with text and comments, reaches the output.
import { extentOf } from '../../html/extent';
import { nestingTooDeep } from '../../html/ledger';
import { textNode, type Element, type Node, type ParsedDocument, type Text } from '../../html/tree';
import { LIMITS } from '../../limits';
import type { TagRule } from '../../policy/model';
import { makeRoom } from '../result';
import { AttributeCleaner, truncateAttributes } from './attributes';
import { reportBareReferences } from './bare-references';
import { cleanComment } from './comments';
import { cleanCssOf, replaceCss } from './content';
import { reportAllDropped } from './dropped';
import { reportTagLoss, type Fate, type TagLoss } from './fate';
import { fatesUnder } from './known-fates';
import { noteCleaning, recallCleaning } from './known-cleanings';
import { findMisreading, noteEscapedMarkup, surroundingsInside, Within } from './misreading';
import { noteRewrittenText } from './rewrites';
import { ScanState } from './state';

/** An engine overrides the steps in which it differs. Recursion is bounded by `LIMITS.nestingDepth`. */
export abstract class CleaningWalk {
  protected depth = 0;
  private readonly fates: (name: string) => Fate;

  constructor(
    protected readonly state: ScanState,
    protected readonly attributes: AttributeCleaner,
  ) {
    this.fates = fatesUnder(state.policy);
  }

  /** Turns the parsed tree into the clean one, in place. It comes after any parts that were taken from it. */
  clean({ root, dropped }: ParsedDocument): void {
    this.cleanPart(root);
    reportAllDropped(this.state, dropped);
  }

  cleanPart(part: Element): void {
    const clean: Node[] = [];
    this.cleanChildren(part, clean, 0);
    makeRoom(this.state.findings, 0);
    part.children = clean;
  }

  /** Appends what stays of an element's children to `clean`. */
  protected cleanChildren(parent: Element, clean: Node[], surroundings: number): void {
    this.enter(parent);
    const { findings } = this.state;
    const findingCount = findings.length;
    for (const child of parent.children) {
      this.cleanNode(child, clean, surroundings);
      makeRoom(findings, findingCount);
    }
    this.depth--;
  }

  /** Leaves an element with the children that stay. Up to the first change, which is seldom, none is moved. */
  private cleanInPlace(parent: Element, clean: Node[], surroundings: number): void {
    this.enter(parent);
    const { children } = parent;
    const from = clean.length;
    const { findings } = this.state;
    const findingCount = findings.length;
    let unmoved = 0;
    for (let index = 0; index < children.length; index++) {
      const child = children[index] as Node;
      if (unmoved === index && child.kind === 'text') {
        this.noteText(child);
        unmoved++;
        continue;
      }
      this.cleanNode(child, clean, surroundings);
      makeRoom(findings, findingCount);
      if (unmoved === index && clean.length === from + 1 && clean[from] === child) {
        clean.pop();
        unmoved++;
      }
    }
    if (unmoved < children.length) replaceTail(children, unmoved, clean, from);
    this.depth--;
  }

  private enter({ tag }: Element): void {
    if (++this.depth > LIMITS.nestingDepth.most + 1) throw nestingTooDeep(tag);
  }

  private cleanNode(node: Node, clean: Node[], surroundings: number): void {
    if (node.kind === 'element') this.cleanElement(node, clean, surroundings);
    else if (node.kind === 'text') {
      clean.push(node);
      this.noteText(node);
    } else {
      const comment = cleanComment(this.state, node, (surroundings & Within.textOnly) !== 0);
      if (comment) clean.push(comment);
    }
  }

  private noteText(text: Text): void {
    if (text.form === 'cdata') this.noteCdata(text);
    reportBareReferences(this.state, text);
    if (this.state.details) noteRewrittenText(this.state, text);
  }

  protected cleanElement(element: Element, clean: Node[], surroundings: number): void {
    const { state } = this;
    const fate = this.fateOf(element);
    const findingCount = state.findings.length;
    if (!('tagRule' in fate)) {
      if (fate.action === 'encode') element.attributes = this.attributes.toJudge(element);
      state.retractFrom(findingCount);
      return this.lose(element, fate, clean, surroundings);
    }
    const loss =
      this.findMisreading(element, surroundings) ??
      this.cleanStartTag(element, fate.tagRule) ??
      this.findUnwritable(element, surroundings);
    // A reopened element shares its start tag, and so its marks, with the first.
    if (loss || element.reopened) state.retractFrom(findingCount);
    if (loss) this.lose(element, loss, clean, surroundings);
    else if (this.cleanContent(element, fate.tagRule, clean, surroundings))
      this.keep(element, fate.tagRule, clean, surroundings);
  }

  protected noteCdata(_section: Text): void {}

  protected findMisreading(element: Element, surroundings: number): TagLoss | undefined {
    return findMisreading(element, surroundings);
  }

  /** Why the server cannot write an element that the policy allows. */
  protected findUnwritable(_element: Element, _surroundings: number): TagLoss | undefined {
    return undefined;
  }

  protected fateOf({ name }: Element): Fate {
    return this.fates(name);
  }

  private cleanStartTag(element: Element, tagRule: TagRule): TagLoss | undefined {
    const { state } = this;
    const { tag } = element;
    if (!tag || !element.shared) return this.judgeStartTag(element, tagRule);
    let kept = recallCleaning(state, tag);
    if (!kept) {
      const findingCount = state.findings.length;
      const loss = this.judgeStartTag(element, tagRule);
      if (loss) return loss;
      kept = noteCleaning(state, tag, element.attributes, findingCount);
    }
    if (kept) element.share(kept);
    return undefined;
  }

  private judgeStartTag(element: Element, tagRule: TagRule): TagLoss | undefined {
    if (tagRule.action === 'truncate') return void truncateAttributes(this.state, element, tagRule);
    const isParamAsEmbed = element.name === 'param' && tagRule.name === 'embed';
    return isParamAsEmbed
      ? this.attributes.cleanParam(element, tagRule)
      : this.attributes.clean(element, tagRule);
  }

  /** Leaves an allowed element with the children that stay, and gives whether it stays itself. */
  protected cleanContent(element: Element, tagRule: TagRule, clean: Node[], surroundings: number): boolean {
    if (element.name === 'style') return this.cleanStyle(element, tagRule);
    if (element.children.length > 0)
      this.cleanInPlace(element, clean, surroundingsInside(element.name, surroundings));
    return true;
  }

  protected cleanStyle(style: Element, _tagRule: TagRule): boolean {
    replaceCss(style, cleanCssOf(this.state, style) ?? '');
    return true;
  }

  protected keep(element: Element, tagRule: TagRule, clean: Node[], _surroundings: number): void {
    const { state } = this;
    const { name, tag } = element;
    noteEscapedMarkup(state, element);
    if (state.details && tag && !element.reopened) {
      for (const { start, end } of tag.endTag ? [tag, tag.endTag] : [tag]) {
        state.details.kept.push({ start, end, subject: { kind: 'tag', tag: name }, rule: tagRule.place });
      }
    }
    clean.push(element);
  }

  private lose(element: Element, loss: TagLoss, clean: Node[], surroundings: number): void {
    if (loss.action === 'encode') this.encode(element, loss, clean, surroundings);
    else if (loss.action === 'filter') this.unwrap(element, loss, clean, surroundings);
    else this.remove(element, loss, clean, surroundings);
  }

  protected remove(element: Element, loss: TagLoss, _clean: Node[], _surroundings: number): void {
    reportTagLoss(this.state, element, loss);
  }

  protected unwrap(element: Element, loss: TagLoss, clean: Node[], surroundings: number): void {
    reportTagLoss(this.state, element, loss);
    this.cleanChildren(element, clean, surroundings);
  }

  protected encode(element: Element, loss: TagLoss, clean: Node[], surroundings: number): void {
    const span = element.tag ?? extentOf(element) ?? { start: 0, end: 0 };
    // Holds the start tag's place: how it is spelt depends on whether any content stays.
    const slot = clean.push(textNode('', span)) - 1;
    this.cleanChildren(element, clean, surroundings);
    const [opening, closing] = this.spellEncoded(element, clean.length > slot + 1);
    clean[slot] = textNode(opening, span);
    if (closing !== '') clean.push(textNode(closing, span));
    reportTagLoss(this.state, element, loss);
  }

  /** An element's start and end tag as the text that readers see. */
  protected abstract spellEncoded(element: Element, hasContent: boolean): readonly [string, string];
}

/** Moves the end of `clean` to stand after the first `count` children, so that the walk allocates no array. */
function replaceTail(children: Node[], count: number, clean: Node[], from: number): void {
  const length = count + clean.length - from;
  while (children.length > length) children.pop();
  while (children.length < length) children.push(clean[from] as Node);
  for (let index = length - 1; index >= count; index--) children[index] = clean.pop() as Node;
}
