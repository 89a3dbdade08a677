import { detach, type Memo } from '../css/memo';
import { SharedAttributes, StartTag } from './tree';

/** Too short to pass the limit on attributes. */
const LONGEST = 2_000;

export interface KnownTag {
  readonly name: string;
  readonly selfClosing: boolean;
  readonly attributes: SharedAttributes;
}

/** Null for text that cannot be read apart from what follows it. */
export type TagMemo = Memo<KnownTag | null>;

/** Documents repeat a few start tags many times, so each is read once and its attributes are shared. */
export class KnownTags {
  private nextClose = -1;

  constructor(
    private readonly html: string,
    private readonly memo: TagMemo,
    /** Reads the tag that a text starts with. Gives nothing if any source is dropped on the way. */
    private readonly readAlone: (text: string) => StartTag | undefined,
  ) {}

  /** Gives nothing unless the tag at `start` is sound, and ends at the first `>`. */
  recall(start: number): StartTag | undefined {
    const { html, memo } = this;
    if (this.nextClose < start) this.nextClose = html.indexOf('>', start);
    if (this.nextClose < 0) this.nextClose = html.length + LONGEST;
    const end = this.nextClose + 1;
    if (end - start > LONGEST) return undefined;
    const text = html.slice(start, end);
    let known = memo.get(text);
    if (known === undefined && memo.wantsMore()) {
      const copy = detach(text);
      memo.set(copy, (known = this.learn(copy)));
    }
    return known
      ? new StartTag(start, end, known.name, known.selfClosing, undefined, known.attributes)
      : undefined;
  }

  private learn(text: string): KnownTag | null {
    const tag = this.readAlone(text);
    // A value that takes in the `>` has a quote that closes further on.
    if (tag?.end !== text.length || tag.attributes.at(-1)?.end === text.length) return null;
    return { name: tag.name, selfClosing: tag.selfClosing, attributes: new SharedAttributes(tag.attributes) };
  }
}
