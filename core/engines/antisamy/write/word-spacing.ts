// Java's `formatOutput` leaves out the only space between two words, and breaks the line where there was none.
import { BLOCK_ELEMENTS } from '../../../html/elements';
import type { Element, Node, Text } from '../../../html/tree';
import { makeFinding, type Finding } from '../../../judge/finding';
import type { Policy } from '../../../policy/model';
import { quote } from '../../../text/quote';
import type { Span } from '../../../text/span';
import { words } from '../../../text/words';

/** Not blocks, but words on either side of one do not touch. */
const BOXES = words(
  'audio br button canvas embed iframe img input object option select svg textarea title video',
);
const OUT_OF_LINE = /display: ?(?! |inline\s*(?:[;!"']|$))|float: ?(?! |none)|position: ?(?:absolute|fixed)/i;
/** The name of a tag, or a space that stands outside any. */
const TAG_OR_SPACE = /<\/?([a-z][^\s/>]*)|>\s/gi;
const SPACE = { kind: 'other', name: 'space' } as const;
const DOCTYPE = { kind: 'other', name: 'doctype' } as const;
/** Enough of a word to find it by. */
const SHOWN = 20;
/** The same for each, so that a report can count repeats. */
const SPACE_ADDED =
  'A reader sees a new space here: with formatOutput, Java breaks the line in the middle of this text. Turn formatOutput off.';
const SPACE_AT_DOCTYPE =
  'A reader sees a new space here: Java writes a doctype and a line break before the first tag. Turn omitDoctypeDeclaration on.';

/** Before a node, at its end tag, or after the doctype that is written in front of it. */
type Break = 'start' | 'end' | 'doctype';

const isApart = (name: string): boolean => BLOCK_ELEMENTS.has(name) || BOXES.has(name);

/** Whether words on either side of its start or end tag do not touch. */
export function partsWords({ name, namesAndValues }: Element): boolean {
  return (
    isApart(name) || namesAndValues.some(({ name, value }) => name === 'style' && OUT_OF_LINE.test(value))
  );
}

/** What the policy has taken from between two texts may have parted them, and the break then stands in for it. */
function partedWords(markup: string): boolean {
  for (const [, name] of markup.matchAll(TAG_OR_SPACE)) if (!name || isApart(name.toLowerCase())) return true;
  return OUT_OF_LINE.test(markup);
}

/** Is told what the writer writes and leaves out, in order. */
export class WordSpacing {
  /** The last text, while nothing has been written that parts it from the next. */
  private before: Text | undefined;
  private dropped: Text | undefined;
  /** The first node since then at which the line breaks. */
  private broken: Node | undefined;
  private brokenAt: Break = 'start';

  constructor(
    private readonly html: string,
    private readonly policy: Policy,
    private readonly findings: Finding[],
  ) {}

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
    const { before, dropped, broken } = this;
    if (before && !dropped !== !broken && /\S\S/.test(before.data.slice(-1) + after.data.charAt(0))) {
      if (dropped) this.warnOfJoin(before.data, dropped, after.data);
      else if (!partedWords(this.html.slice(before.end, after.start)))
        this.warnOfSpace(this.placeOfBreak(before, after));
    }
    this.before = after;
    this.dropped = this.broken = undefined;
  }

  private warnOfJoin(before: string, blank: Text, after: string): void {
    const left = /\S*$/.exec(before.slice(-SHOWN))?.[0].toWellFormed() ?? '';
    const right = /^\S*/.exec(after.slice(0, SHOWN))?.[0].toWellFormed() ?? '';
    const message = `${quote(left)} and ${quote(right)} are joined: with formatOutput, Java leaves out whitespace that stands alone between two tags. Turn formatOutput off, or write &nbsp;.`;
    const rule = this.policy.directivePlaces.formatOutput;
    this.findings.push(makeFinding('words-joined', 'none', blank, message, SPACE, { rule }));
  }

  private warnOfSpace(place: Span): void {
    const { formatOutput, omitDoctypeDeclaration } = this.policy.directivePlaces;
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
    const first = /^(?:&#?\w+;|[^])/u.exec(this.html.slice(after.start, after.start + SHOWN))?.[0] ?? '';
    return { start: after.start, end: after.start + first.length };
  }
}

function tagOf({ name, tag, closedBy }: Element, at: Break): Span | undefined {
  if (at === 'end') return closedBy;
  return tag?.namesAndValues.length ? { start: tag.start, end: tag.start + 1 + name.length } : tag;
}
