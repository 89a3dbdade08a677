import { nestingTooDeep, type SourceTracker } from '../../../html/source-tracker';
import { Element } from '../../../html/tree';
import { LIMITS } from '../../../limits';
import type { Span } from '../../../text/span';
import type { JavaElement } from './elements';
import type { HtmlFlags } from './flags';
import type { ElementTable } from './older-elements';

/** The open elements of Java's parser, and its searches through them. Index 0 is the root. */
export class JavaStack {
  readonly root = new Element('', undefined);
  current = this.root;
  private readonly elements = [this.root];
  private readonly kinds: JavaElement[];

  constructor(
    private readonly tracker: SourceTracker,
    private readonly flags: HtmlFlags,
    private readonly kindOf: ElementTable,
  ) {
    this.kinds = [kindOf('')];
  }

  get top(): number {
    return this.elements.length - 1;
  }

  elementAt(index: number): Element | undefined {
    return index > 0 ? this.elements[index] : undefined;
  }

  nameAt(index: number): string {
    return this.elementAt(index)?.name ?? '';
  }

  push(element: Element, kind: JavaElement): void {
    if (this.top >= LIMITS.nestingDepth.most) throw nestingTooDeep(element.tag);
    this.elements.push(element);
    this.kinds.push(kind);
    this.current = element;
  }

  /** Closes the element at `index`, with `endTag` if one was written, and all inside it. */
  closeFrom(index: number, endTag?: Span): void {
    while (this.top >= index) {
      const element = this.current;
      if (endTag && this.top === index) this.tracker.closeByEndTag(element, endTag);
      else if (element.tag && !element.tag.endTag) this.tracker.awaitEndTag(element.tag);
      this.elements.pop();
      this.kinds.pop();
      this.current = this.elements[this.top] ?? this.root;
    }
  }

  /** Closes the formatting elements on top, and gives them outermost first. */
  suspendFormatting(): Element[] {
    let from = this.top + 1;
    while (from > 1 && this.kinds[from - 1]?.isFormatting) from--;
    const suspended = this.elements.slice(from);
    this.closeFrom(from);
    return suspended;
  }

  /** The formatting elements inside the one at `index`, outermost first. */
  formattingInside(index: number): Element[] {
    return this.elements
      .slice(index + 1)
      .filter(({ name }) => name === 'font' || this.kindOf(name).isFormatting);
  }

  /** Closes what a start tag ends by itself, such as the `li` before an `li`. */
  closeImplied({ closes, parents, closesUpTo }: JavaElement): void {
    for (let index = this.top; closes && index > 0; index--) {
      const name = this.nameAt(index);
      const kind = this.kinds[index];
      if (closes.has(name) && kind?.isKnown) this.closeFrom(index);
      else if (kind?.shelters || kind?.isBarrier || name === closesUpTo || parents.includes(name)) return;
    }
  }

  /** The index of the element that an end tag closes, or 0. */
  findToClose(name: string, kind: JavaElement): number {
    const { endTagsLeaveTables, endTagsLeaveParents, unknownTagsAreAlike } = this.flags;
    const leavesTable = endTagsLeaveTables || name === 'table' || name === 'body' || name === 'html';
    for (let index = this.top; index > 0; index--) {
      const open = this.nameAt(index);
      if (open === name) return index;
      if (unknownTagsAreAlike && !kind.isKnown && !this.kinds[index]?.isKnown) return index;
      if (!kind.crossesBarriers && this.kinds[index]?.isBarrier) break;
      if (open === 'table' && !leavesTable) break;
      if ((open === kind.closesUpTo || kind.parents.includes(open)) && !endTagsLeaveParents) break;
    }
    return 0;
  }

  /** The index of the innermost of `names` that lies inside any `boundary`, or 0. */
  findAny(names: readonly string[], boundary?: string): number {
    for (let index = this.top; index > 0; index--) {
      const name = this.nameAt(index);
      if (names.includes(name)) return index;
      if (name === boundary) break;
    }
    return 0;
  }
}
