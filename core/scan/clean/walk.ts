// The cleaning walk. Only what `keep` appends, and text, reaches the output.
import { LIMITS } from '../../limits';
import type { TagRule } from '../../policy/model';
import { extentOf } from '../parse/extent';
import { nestingTooDeep } from '../parse/ledger';
import { textNode, type Element, type Node } from '../parse/tree';
import { cleanAttributes, truncateAttributes } from './attributes';
import { cleanComment, rescueComments } from './comments';
import { cleanStyleContent, keepDirectText } from './content';
import { goesWhenEmpty, reportEmpty, warnOfSelfClosing } from './empty-elements';
import { encodedTags } from './encode';
import { fateOfTag, reportRemoval, reportTagLoss, tagLoss, type Fate, type TagLoss } from './fate';
import { findMisreading, noteEscapedMarkup, surroundingsInside, Within } from './misreading';
import { cleanParam, embedRuleForParam } from './param';
import { attributesToJudge } from './repeated-attributes';
import { Rescanner } from './rescan';
import { noteRewrittenText } from './rewrites';
import type { ScanState } from './state';

/** Recursion is bounded by `LIMITS.nestingDepth`. */
export class CleaningWalk {
  private readonly fates = new Map<string, Fate>();
  private readonly rescanner: Rescanner | undefined;
  private depth = 0;

  constructor(private readonly state: ScanState) {
    this.rescanner = state.mode.rescansUnwrapped ? new Rescanner(state) : undefined;
  }

  /**
   * Appends what stays of an element's children to `clean`. Gives true when nothing stays and the last
   * to go was an element: only then does `java-dom` look again at whether the parent is empty.
   */
  cleanChildren(parent: Element, clean: Node[], surroundings: number): boolean {
    const { state } = this;
    if (++this.depth > LIMITS.nestingDepth.most + 1) throw nestingTooDeep(parent.tag);
    const before = clean.length;
    let lastWasElement = false;
    for (const child of parent.children) {
      lastWasElement = child.kind === 'element';
      if (child.kind === 'element') this.cleanElement(child, clean, surroundings);
      else if (child.kind === 'text') {
        clean.push(child);
        if (state.details) noteRewrittenText(state, child);
      } else {
        const comment = cleanComment(state, child, (surroundings & Within.textOnly) !== 0);
        if (comment) clean.push(comment);
      }
    }
    this.depth--;
    return lastWasElement && clean.length === before;
  }

  private cleanElement(element: Element, clean: Node[], surroundings: number): void {
    const { state } = this;
    const fate = this.fateOf(element);
    const staysVisible = fate.action !== 'filter' && fate.action !== 'remove';
    if (staysVisible && element.children.length === 0 && goesWhenEmpty(state, element)) {
      return reportEmpty(state, element, 'remove');
    }
    const findingCount = state.findings.length;
    if (!('tagRule' in fate)) {
      if (fate.action === 'encode') element.attributes = attributesToJudge(state, element);
      state.retractFrom(findingCount);
      return this.lose(element, fate, clean, surroundings);
    }
    const loss = findMisreading(element, surroundings) ?? this.cleanStartTag(element, fate.tagRule);
    // A reopened element shares its start tag, and so its marks, with the first.
    if (loss || element.reopened) state.retractFrom(findingCount);
    if (loss) this.lose(element, loss, clean, surroundings);
    else this.keep(element, fate.tagRule, clean, surroundings);
  }

  private fateOf({ name, children }: Element): Fate {
    const { state } = this;
    if (this.depth >= state.mode.javaDepthLimit && children.length > 0) {
      const reason = `Java would throw ScanException, because content is nested over ${state.mode.javaDepthLimit} deep`;
      return tagLoss(name, 'remove', 'java-would-throw', reason);
    }
    let fate = this.fates.get(name);
    if (!fate) {
      const embed = name === 'param' ? embedRuleForParam(state) : undefined;
      fate = embed ? { action: 'validate', tagRule: embed } : fateOfTag(state, name);
      this.fates.set(name, fate);
    }
    return fate;
  }

  private cleanStartTag(element: Element, tagRule: TagRule): TagLoss | undefined {
    if (tagRule.action === 'truncate') return void truncateAttributes(this.state, element, tagRule);
    const isParamAsEmbed = element.name === 'param' && tagRule.name === 'embed';
    return (isParamAsEmbed ? cleanParam : cleanAttributes)(this.state, element, tagRule);
  }

  private keep(element: Element, tagRule: TagRule, clean: Node[], surroundings: number): void {
    const { state } = this;
    const { name, tag } = element;
    let emptied = false;
    if (name === 'style') {
      emptied = !cleanStyleContent(state, element, tagRule);
    } else if (tagRule.action === 'truncate' && state.mode.truncateKeeps === 'direct-text') {
      keepDirectText(state, element, tagRule);
    } else if (element.children.length > 0) {
      const from = clean.length;
      const inside = surroundingsInside(name, surroundings);
      emptied = this.cleanChildren(element, clean, inside) && goesWhenEmpty(state, element);
      takeChildren(element, clean, from);
    }
    if (emptied) return reportEmpty(state, element, 'filter');
    warnOfSelfClosing(state, element, surroundings);
    noteEscapedMarkup(state, element);
    if (state.details && tag && !element.reopened) {
      for (const { start, end } of tag.endTag ? [tag, tag.endTag] : [tag]) {
        state.details.kept.push({ start, end, subject: { kind: 'tag', tag: name }, rule: tagRule.place });
      }
    }
    clean.push(element);
  }

  private lose(element: Element, loss: TagLoss, clean: Node[], surroundings: number): void {
    const { state } = this;
    // A browser shows no implied tag as text, but Java does.
    if (loss.action === 'encode' && (state.mode.predictsJava || (element.tag && !element.reopened))) {
      return this.encode(element, loss, clean, surroundings);
    }
    reportTagLoss(state, element, loss);
    if (loss.action === 'remove')
      return rescueComments(state, element, clean, (surroundings & Within.textOnly) !== 0);
    const from = clean.length;
    this.cleanChildren(element, clean, surroundings);
    this.rescanner?.rescan(clean, from);
  }

  private encode(element: Element, loss: TagLoss, clean: Node[], surroundings: number): void {
    const { state } = this;
    const findingCount = state.findings.length;
    // Cleaning changes the tree, and so what the element seems to cover.
    const extent = extentOf(element);
    // Holds the start tag's place: how it is spelt depends on whether any content stays.
    const slot = clean.push(textNode('', { start: 0, end: 0 })) - 1;
    if (this.cleanChildren(element, clean, surroundings) && goesWhenEmpty(state, element)) {
      clean.pop();
      state.retractFrom(findingCount);
      const reason =
        'Java would throw NullPointerException, because it encodes a tag whose content is all removed';
      return reportRemoval(
        state,
        element,
        tagLoss(element.name, 'remove', 'java-would-throw', reason, loss.rule),
        extent,
      );
    }
    const [opening, closing] = encodedTags(state, element, clean.length > slot + 1);
    clean[slot] = opening;
    this.rescanner?.rescan(clean, slot);
    if (closing.data !== '') clean.push(closing);
    reportTagLoss(state, element, loss);
  }
}

/** Moves the end of `clean` into the element's own array, so that the walk allocates none. */
function takeChildren({ children }: Element, clean: Node[], from: number): void {
  const count = clean.length - from;
  if (children.length > count) children.length = count;
  while (children.length < count) children.push(clean[from] as Node);
  for (let index = count - 1; index >= 0; index--) children[index] = clean.pop() as Node;
}
