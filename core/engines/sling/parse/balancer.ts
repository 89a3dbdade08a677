// Sling builds no tree: it mends the stream of tags as it passes, before the policy sees any.
import { nestingTooDeep, type SourceTracker } from '../../../html/source-tracker';
import type { StartTag, Text } from '../../../html/tree';
import { LIMITS } from '../../../limits';
import type { Span } from '../../../text/span';
import {
  canHold,
  FORMATTING,
  HEADINGS,
  holdsLooseText,
  impliedBetween,
  KNOWN,
  stopsEndTag,
  TEXT,
  TEXT_CONTENT,
  VOID,
} from './elements';
import type { TokenSink } from './tokenizer';

/** Sling passes on nothing that stands inside this many elements. */
export const DEEPEST = 256;

const BREAKS_TABLE =
  'This stands in a table outside any cell, so Sling ends the table here, and the rows after it come apart. Move it into a cell or out of the table.';

export interface BalancedSink {
  /** `tag` is absent for an element that is implied or opened again, for the sake of `cause`. */
  open(name: string, tag: StartTag | undefined, cause: Span): void;
  close(name: string): void;
  text(text: Text, isStylesheet: boolean): void;
  comment(comment: Span): void;
  tooDeep(lost: StartTag | Text): void;
  /** Comes before the `close` of an element that only we close. */
  leftOpen(tag: StartTag): void;
}

interface OpenElement {
  readonly name: string;
  /** For an element that was opened again, the tag of the first. */
  readonly tag: StartTag | undefined;
}

export class Balancer implements TokenSink {
  private readonly stack: OpenElement[] = [];
  /** Formatting elements that were closed early, the outermost last. */
  private readonly interrupted: OpenElement[] = [];
  private readonly open = new OpenNames();

  constructor(
    private readonly tracker: SourceTracker,
    private readonly sink: BalancedSink,
  ) {}

  startTag(tag: StartTag): void {
    const { name } = tag;
    const isKnown = KNOWN.has(name);
    if (isKnown) this.makeRoomFor(name, tag);
    if (this.stack.length < DEEPEST) this.sink.open(name, tag, tag);
    else this.sink.tooDeep(tag);
    if (!isKnown) this.tracker.awaitEndTag(tag);
    else if (!VOID.has(name)) this.push({ name, tag }, tag);
  }

  endTag(name: string, span: Span): void {
    const index = KNOWN.has(name) ? this.findClosedBy(name) : -1;
    if (index < 0) {
      if (!KNOWN.has(name) && this.stack.length < DEEPEST) this.sink.close(name);
      return this.tracker.ignoreEndTag(name, span);
    }
    while (this.stack.length > index + 1) this.interrupt();
    const { tag } = this.pop();
    if (tag) tag.endTag = span;
    else this.tracker.ignoreEndTag(name, span);
  }

  text(text: Text): void {
    const isStylesheet = this.current === 'style';
    if (!text.isBlank) this.makeRoomFor(TEXT, text);
    else if (!holdsLooseText(this.current)) return;
    if (this.stack.length < DEEPEST) this.sink.text(text, isStylesheet);
    else this.sink.tooDeep(text);
  }

  comment(comment: Span): void {
    this.sink.comment(comment);
  }

  private get current(): string {
    return this.stack.at(-1)?.name ?? 'body';
  }

  private findClosedBy(name: string): number {
    const isHeading = HEADINGS.has(name);
    if (!isHeading && !this.open.has(name)) return -1;
    for (let index = this.stack.length - 1; index >= 0; index--) {
      const open = this.stack[index]?.name ?? '';
      if (open === name || (isHeading && HEADINGS.has(open))) return index;
      if (stopsEndTag(open, name)) break;
    }
    return -1;
  }

  private makeRoomFor(child: string, cause: Span): void {
    for (const name of impliedBetween(this.current, child)) this.supply({ name, tag: undefined }, cause);
    while (this.stack.length > 0 && !this.fits(child)) {
      // A browser ends a table only for another one.
      if (this.current === 'table' && child !== 'table') this.noteBrokenTable(cause);
      this.interrupt(child);
    }
    for (let next; (next = this.interrupted.at(-1)); this.interrupted.pop()) {
      if (!canHold(this.current, next.name) || !canHold(next.name, child)) break;
      if (next.tag) this.tracker.countReopening(next.tag);
      this.supply(next, cause);
    }
  }

  private noteBrokenTable({ start, end }: Span): void {
    this.tracker.dropped.push({ what: 'breaks', start, end, name: 'table', message: BREAKS_TABLE });
  }

  private fits(child: string): boolean {
    if (child === 'a' && this.open.has('a')) return false;
    if (child === TEXT && TEXT_CONTENT.has(this.current) && this.open.has('select')) return false;
    return canHold(this.current, child);
  }

  private supply(element: OpenElement, cause: Span): void {
    if (this.stack.length < DEEPEST) this.sink.open(element.name, undefined, cause);
    this.push(element, cause);
  }

  /** Closes the current element without its end tag. */
  private interrupt(successor?: string): void {
    const element = this.pop();
    if (FORMATTING.has(element.name) && element.name !== successor) this.interrupted.push(element);
    if (element.tag) this.tracker.awaitEndTag(element.tag);
  }

  private push(element: OpenElement, cause: Span): void {
    if (this.stack.push(element) > LIMITS.nestingDepth.most) throw nestingTooDeep(cause);
    this.open.add(element.name);
  }

  private pop(): OpenElement {
    // Sling leaves the deepest element open. Were that a style or script, what follows would become its code.
    const isDeepestText = this.stack.length === DEEPEST && TEXT_CONTENT.has(this.current);
    const deepest = isDeepestText && this.stack.at(-1)?.tag;
    if (deepest) this.sink.leftOpen(deepest);
    if (this.stack.length < DEEPEST || isDeepestText) this.sink.close(this.current);
    const element = this.stack.pop() as OpenElement;
    this.open.remove(element.name);
    return element;
  }
}

/** Says whether an element of some name is open, without a walk along the stack. */
export class OpenNames {
  private readonly counts = new Map<string, number>();

  has(name: string): boolean {
    return (this.counts.get(name) ?? 0) > 0;
  }

  add(name: string): void {
    this.counts.set(name, (this.counts.get(name) ?? 0) + 1);
  }

  remove(name: string): void {
    this.counts.set(name, (this.counts.get(name) ?? 0) - 1);
  }
}
