import type { StartTag, Text } from '../../../html/tree';
import { makeFinding } from '../../../judge/finding';
import type { TagLoss } from '../../../judge/html/tag-loss';
import type { ScanState } from '../../../judge/html/state';
import { makeRoom } from '../../../judge/result';
import type { TagRule } from '../../../policy/model';
import { excerpt } from '../../../text/quote';
import type { Span } from '../../../text/span';

export interface LostTag {
  readonly tag: StartTag;
  readonly loss: TagLoss;
  /** The text after it that goes with it. */
  readonly texts: Text[];
}

const TEXT = { kind: 'other', name: 'text' } as const;

/** Tags are judged before their end tags are read, so they are marked later. */
export class TagMarks {
  private lost: LostTag[] = [];
  private room = 10_000;
  private readonly kept: [StartTag, TagRule][] = [];

  constructor(private readonly state: ScanState) {}

  lose(tag: StartTag, loss: TagLoss): LostTag {
    if (this.lost.length >= this.room) this.reportClosed();
    const lost = { tag, loss, texts: [] };
    this.lost.push(lost);
    return lost;
  }

  keep(tag: StartTag, rule: TagRule): void {
    if (this.state.details) this.kept.push([tag, rule]);
  }

  /** A long document could not hold them all. */
  private reportClosed(): void {
    for (const lost of this.lost) if (lost.tag.endTag) this.report(lost);
    this.lost = this.lost.filter(({ tag }) => !tag.endTag);
    this.room = Math.max(this.room, 2 * this.lost.length);
  }

  finish(): void {
    for (const lost of this.lost) {
      this.report(lost);
      makeRoom(this.state.findings, 0);
    }
    for (const [tag, { name, place }] of this.kept) {
      for (const { start, end } of tag.endTag ? [tag, tag.endTag] : [tag])
        this.state.details?.kept.push({ start, end, subject: { kind: 'tag', tag: name }, rule: place });
    }
  }

  private report({ tag, loss, texts }: LostTag): void {
    const { findings } = this.state;
    const { code, message, subject, rule } = loss;
    const [text] = texts;
    if (text && texts.length === 1 && text.start === tag.end && text.end === this.endOfContent(tag)) {
      const whole = { start: tag.start, end: (tag.endTag ?? text).end };
      const withText = message.replace('and its content stays', 'with its text');
      findings.push(makeFinding(code, 'removed', whole, withText, subject, loss));
      return;
    }
    findings.push(makeFinding(code, 'unwrapped', tag, message, subject, loss));
    if (tag.endTag)
      findings.push(
        makeFinding(code, 'unwrapped', tag.endTag, message, subject, { rule, closes: tag.start }),
      );
    for (const lost of texts)
      reportText(this.state, lost, `Sling drops text from a removed <${excerpt(tag.name)}> to the next tag`);
  }

  private endOfContent({ endTag }: StartTag): number {
    return endTag?.start ?? this.state.html.length;
  }
}

export function reportText({ findings }: ScanState, text: Span, reason: string): void {
  findings.push(makeFinding('markup-removed', 'removed', text, `This text is removed: ${reason}.`, TEXT));
}
