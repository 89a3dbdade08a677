// The cleaning walk. Only what `keep` and `encode` append, with text and comments, reaches the output.
import { byTagName } from '../../html/by-tag-name';
import { extentOf } from '../../html/extent';
import { nestingTooDeep } from '../../html/source-tracker';
import { textNode, type Element, type Node, type ParsedDocument, type Text } from '../../html/tree';
import { LIMITS } from '../../limits';
import type { Policy, TagRule } from '../../policy/model';
import { derived } from '../../text/memo';
import { makeRoom } from '../result';
import type { AttributeCleaner } from './attributes';
import { reportBareReferences } from './bare-references';
import { cleanComment } from './comments';
import { reportAllDropped } from './dropped';
import { noteEscapedMarkup, surroundingsInside, Within } from './misreading';
import { embedRuleForParam } from './param';
import { noteRewrittenText } from './rewrites';
import type { ScanState } from './state';
import { lookUpTag, reportTagLoss, type TagLoss } from './tag-loss';

/** Each loss is worded once for a policy. */
const rulesOf = derived((policy: Policy) =>
  byTagName((name) => (name === 'param' && embedRuleForParam(policy)) || lookUpTag(policy, name)),
);

/**
 * Visits the nodes, and has the steps that a scanner can take with an element. Which it takes, and in what order,
 * stands in its own `cleanElement`. Recursion is bounded by `LIMITS.nestingDepth`.
 */
export abstract class CleaningWalk {
  protected depth = 0;
  private readonly rules: (name: string) => TagRule | TagLoss;

  constructor(
    protected readonly state: ScanState,
    protected readonly attributes: AttributeCleaner,
  ) {
    this.rules = rulesOf(state.policy);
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

  /** Appends to `clean` what stays of an element: itself, its content or nothing. */
  protected abstract cleanElement(element: Element, clean: Node[], surroundings: number): void;

  protected noteCdata?(section: Text): void;

  private cleanChildren(parent: Element, clean: Node[], surroundings: number): void {
    if (++this.depth > LIMITS.nestingDepth.most + 1) throw nestingTooDeep(parent.tag);
    const { state } = this;
    const findingCount = state.findings.length;
    for (const child of parent.children) {
      if (child.kind === 'element') this.cleanElement(child, clean, surroundings);
      else if (child.kind === 'text') {
        clean.push(child);
        if (child.form === 'cdata') this.noteCdata?.(child);
        reportBareReferences(state, child);
        if (state.details) noteRewrittenText(state, child);
      } else {
        const comment = cleanComment(state, child, (surroundings & Within.textOnly) !== 0);
        if (comment) clean.push(comment);
      }
      makeRoom(state.findings, findingCount);
    }
    this.depth--;
  }

  /** The rule under which an element may stay, or why it goes whatever its attributes. */
  protected ruleFor(element: Element): TagRule | TagLoss {
    const rule = this.rules(element.name);
    if (rule.action !== 'encode') return rule;
    // Its text shows the attributes that would have been judged.
    const findingCount = this.state.findings.length;
    element.attributes = this.attributes.toJudge(element);
    this.state.retractFrom(findingCount);
    return rule;
  }

  /** Leaves the element with the attributes that stay, unless one of them costs the tag or `findLoss` then finds a cause. */
  protected cleanStartTag(
    element: Element,
    rule: TagRule,
    findLoss?: () => TagLoss | undefined,
  ): TagLoss | undefined {
    const findingCount = this.state.findings.length;
    const loss = this.attributes.clean(element, rule) ?? findLoss?.();
    // A reopened element shares its start tag, and so its marks, with the first.
    if (loss || element.reopened) this.state.retractFrom(findingCount);
    return loss;
  }

  /** Leaves an allowed element with the children that stay. */
  protected cleanContent(element: Element, clean: Node[], surroundings: number): void {
    if (element.children.length === 0) return;
    // Gathered at the end of `clean`, since an array of their own would have room to spare.
    const from = clean.length;
    this.cleanChildren(element, clean, surroundingsInside(element.name, surroundings));
    element.children = clean.splice(from);
  }

  protected keep(element: Element, rule: TagRule, clean: Node[]): void {
    const { state } = this;
    const { name, tag } = element;
    noteEscapedMarkup(state, element);
    if (state.details && tag && !element.reopened) {
      for (const { start, end } of tag.endTag ? [tag, tag.endTag] : [tag]) {
        state.details.kept.push({ start, end, subject: { kind: 'tag', tag: name }, rule: rule.place });
      }
    }
    clean.push(element);
  }

  protected unwrap(element: Element, loss: TagLoss, clean: Node[], surroundings: number): void {
    reportTagLoss(this.state, element, loss);
    this.cleanChildren(element, clean, surroundings);
  }

  /** `spell` gives the start and the end tag as the text that readers see. */
  protected encode(
    element: Element,
    loss: TagLoss,
    clean: Node[],
    surroundings: number,
    spell: (element: Element, hasContent: boolean) => readonly [string, string],
  ): void {
    const span = element.tag ?? extentOf(element) ?? { start: 0, end: 0 };
    // Holds the start tag's place: how it is spelt depends on whether any content stays.
    const slot = clean.push(textNode('', span)) - 1;
    this.cleanChildren(element, clean, surroundings);
    const [opening, closing] = spell(element, clean.length > slot + 1);
    clean[slot] = textNode(opening, span);
    if (closing !== '') clean.push(textNode(closing, span));
    reportTagLoss(this.state, element, loss);
  }
}
