// Java's `formatOutput` leaves out text that is only whitespace, also where it is all that parts two words.
import { BLOCK_ELEMENTS } from '../../../html/elements';
import type { Element, Text } from '../../../html/tree';
import { makeFinding, type Finding } from '../../../judge/finding';
import type { Policy } from '../../../policy/model';
import { quote } from '../../../text/quote';
import { words } from '../../../text/words';

/** Not blocks, but words on either side of one do not touch. */
const BOXES = words(
  'audio br button canvas embed iframe img input object option select svg textarea title video',
);
const OUT_OF_LINE = /display: (?!inline\s*[;!])|float: (?!none)|position: (?:absolute|fixed)/i;
const SUBJECT = { kind: 'other', name: 'space' } as const;
/** Enough of a word to find it by. */
const SHOWN = 20;

/** Whether words on either side of its start or end tag do not touch. */
export function partsWords({ name, namesAndValues }: Element): boolean {
  return (
    BLOCK_ELEMENTS.has(name) ||
    BOXES.has(name) ||
    namesAndValues.some(({ name, value }) => name === 'style' && OUT_OF_LINE.test(value))
  );
}

/** Is told what the writer writes and leaves out, in order. */
export class JoinedWords {
  /** The last text, while nothing has been written that parts it from the next. */
  private before = '';
  private dropped: Text | undefined;

  constructor(
    private readonly policy: Policy,
    private readonly findings: Finding[],
  ) {}

  drop(blank: Text): void {
    if (!this.dropped && this.before !== '' && blank.data.trim() !== blank.data) this.dropped = blank;
  }

  part(): void {
    this.before = '';
    this.dropped = undefined;
  }

  text(data: string): void {
    if (data === '') return;
    if (this.dropped) this.warn(this.dropped, data);
    this.before = data;
    this.dropped = undefined;
  }

  private warn(blank: Text, after: string): void {
    const left = /\S*$/.exec(this.before.slice(-SHOWN))?.[0].toWellFormed();
    const right = /^\S*/.exec(after.slice(0, SHOWN))?.[0].toWellFormed();
    if (!left || !right) return;
    const message = `${quote(left)} and ${quote(right)} are joined: with formatOutput, Java leaves out whitespace that stands alone between two tags. Turn formatOutput off, or write &nbsp;.`;
    const rule = this.policy.directivePlaces.formatOutput;
    this.findings.push(makeFinding('words-joined', 'none', blank, message, SUBJECT, { rule }));
  }
}
