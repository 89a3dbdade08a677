// Java's `formatOutput` leaves out the only space between two words, and breaks the line where there was none.
// Words also run together where a rule that set them apart is lost.
import type { Element, Node, Text } from '../../../html/tree';
import { isLoss, makeFinding, type Finding } from '../../../judge/finding';
import type { ScanState } from '../../../judge/html/state';
import { quote } from '../../../text/quote';
import type { Span } from '../../../text/span';
import { codeAt, lengthOf } from '../../../text/strings';
import { BlockClasses, markupPartsWords, type BlockClass } from './parted-words';

const SPACE = { kind: 'other', name: 'space' } as const;
const DOCTYPE = { kind: 'other', name: 'doctype' } as const;
const CLASS = { kind: 'other', name: 'class' } as const;
/** Enough of a word to find it by. */
const SHOWN = 20;
/** The same for each, so that a report can count repeats. */
const SPACE_ADDED =
  'A reader sees a new space here: with formatOutput, Java breaks the line in the middle of this text. Turn formatOutput off.';
const SPACE_AT_DOCTYPE =
  'A reader sees a new space here: Java writes a doctype and a line break before the first tag. Turn omitDoctypeDeclaration on.';

/** Before a node, at its end tag, or after the doctype that is written in front of it. */
export type Break = 'start' | 'end' | 'doctype';

/** Is told what the writer writes and leaves out, in order. */
export class WordSpacing {
  /** The last text, while nothing has been written that parts it from the next. */
  private before: Text | undefined;
  private dropped: Text | undefined;
  /** The first node since then at which the line breaks. */
  private broken: Node | undefined;
  private brokenAt: Break = 'start';
  private readonly blockClasses: BlockClasses;
  private readonly partedByClass: [BlockClass, joined: string][] = [];

  constructor(
    private readonly state: ScanState,
    private readonly findings: Finding[],
  ) {
    this.blockClasses = new BlockClasses(state.html);
  }

  drop(blank: Text): void {
    if (!this.dropped && this.before && blank.data.trim() !== blank.data) this.dropped = blank;
  }

  lineBreak(node: Node, at: Break): void {
    if (this.broken || !this.before) return;
    this.broken = node;
    this.brokenAt = at;
  }

  part(): void {
    this.before = this.dropped = this.broken = undefined;
  }

  text(after: Text): void {
    if (after.data === '') return;
    if (this.before && touch(this.before.data, after.data)) this.compare(this.before, after);
    this.before = after;
    this.dropped = this.broken = undefined;
  }

  /** Comes last, since a stylesheet may stand anywhere. */
  finish(): void {
    if (this.partedByClass.length === 0) return;
    const isLost = new Uint8Array(this.state.html.length);
    const { findings, traits } = this.state;
    for (const { start, end } of findings.filter(isLoss)) isLost.fill(1, start, end);
    const areAllDead =
      traits.xhtmlStylesheet !== 'escaped' && findings.some(({ code }) => code === 'css-for-xhtml');
    for (const [attribute, joined] of this.partedByClass) {
      const message = `${joined}: the rule that makes a block of this class is lost. Keep that rule, or end the first word with a space.`;
      if (areAllDead || attribute.needs.some((offset) => isLost[offset]))
        this.findings.push(makeFinding('words-joined', 'none', attribute, message, CLASS));
    }
  }

  private compare(before: Text, after: Text): void {
    const { dropped, broken } = this;
    if (dropped) return broken ? undefined : this.warnOfJoin(before, dropped, after);
    const block = this.blockClasses.between(before.end, after.start);
    if (!broken) {
      if (block) this.partedByClass.push([block, areJoined(before, after)]);
    } else if (!block && !markupPartsWords(this.state.html.slice(before.end, after.start)))
      this.warnOfSpace(this.placeOfBreak(before, after));
  }

  private warnOfJoin(before: Text, blank: Text, after: Text): void {
    const message = `${areJoined(before, after)}: with formatOutput, Java leaves out whitespace that stands alone between two tags. Turn formatOutput off, or write &nbsp;.`;
    const rule = this.state.policy.directivePlaces.formatOutput;
    this.findings.push(makeFinding('words-joined', 'none', blank, message, SPACE, { rule }));
  }

  private warnOfSpace(place: Span): void {
    const { formatOutput, omitDoctypeDeclaration } = this.state.policy.directivePlaces;
    const [message, subject, rule] =
      this.brokenAt === 'doctype'
        ? [SPACE_AT_DOCTYPE, DOCTYPE, omitDoctypeDeclaration]
        : [SPACE_ADDED, SPACE, formatOutput];
    this.findings.push(makeFinding('space-added', 'none', place, message, subject, { rule }));
  }

  /** The tag at the break, without its attributes, or the start of the text where the parser implied that tag. */
  private placeOfBreak(before: Text, after: Text): Span {
    const { broken, brokenAt } = this;
    const place = broken?.kind === 'element' ? tagOf(broken, brokenAt) : broken;
    if (place && before.end <= place.start && place.end <= after.start) return place;
    const first =
      /^(?:&#?\w+;|[^])/u.exec(this.state.html.slice(after.start, after.start + SHOWN))?.[0] ?? '';
    return { start: after.start, end: after.start + first.length };
  }
}

function tagOf({ name, tag, closedBy }: Element, at: Break): Span | undefined {
  if (at === 'end') return closedBy;
  return tag?.attributes.length ? { start: tag.start, end: tag.start + 1 + name.length } : tag;
}

function touch(before: string, after: string): boolean {
  if (codeAt(after, 0) <= 0x20 || codeAt(before, lengthOf(before) - 1) <= 0x20) return false;
  return /\S\S/.test(before.slice(-1) + after.charAt(0));
}

function areJoined(before: Text, after: Text): string {
  const left = /\S*$/.exec(before.data.slice(-SHOWN))?.[0].toWellFormed() ?? '';
  const right = /^\S*/.exec(after.data.slice(0, SHOWN))?.[0].toWellFormed() ?? '';
  return `${quote(left)} and ${quote(right)} are joined`;
}
