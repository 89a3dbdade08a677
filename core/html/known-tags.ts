import type { Known, SequenceMemo } from '../text/sequence-memo';
import { SharedAttributes, StartTag } from './tree';

/** Too short to pass the limit on attributes. */
const LONGEST = 2_000;

export interface KnownTag {
  readonly name: string;
  readonly selfClosing: boolean;
  readonly attributes: SharedAttributes;
}

/** Null for text that cannot be read apart from what follows it. */
export type TagMemo = SequenceMemo<KnownTag | null>;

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
    const known = this.memo.foresee(this.html, start, this.html.length) ?? this.lookUp(start);
    if (!known?.value) return undefined;
    const { name, selfClosing, attributes } = known.value;
    return new StartTag(start, start + known.length, name, selfClosing, undefined, attributes);
  }

  private lookUp(start: number): Known<KnownTag | null> | undefined {
    const { html } = this;
    if (this.nextClose < start) this.nextClose = html.indexOf('>', start);
    if (this.nextClose < 0) this.nextClose = html.length + LONGEST;
    const end = this.nextClose + 1;
    return end - start > LONGEST ? undefined : this.memo.recall(html.slice(start, end), this);
  }

  learn(text: string): KnownTag | null {
    const tag = this.readAlone(text);
    // A value that takes in the `>` has a quote that closes further on.
    if (tag?.end !== text.length || tag.attributes.at(-1)?.end === text.length) return null;
    return { name: tag.name, selfClosing: tag.selfClosing, attributes: new SharedAttributes(tag.attributes) };
  }
}
