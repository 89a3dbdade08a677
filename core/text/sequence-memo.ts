import { detach, Memo } from './memo';
import { codeAt, lengthOf, sliceOf } from './strings';

export interface Known<Value> {
  readonly text: string;
  readonly length: number;
  /** The code of its last character. */
  readonly ending: number;
  readonly value: Value;
  /** What followed it the last time. */
  next: Known<Value> | undefined;
}

interface Learner<Value> {
  learn(text: string): Value;
}

/** A memo of texts that often come in the same order. Comparing with the likely one spares finding its end, and hashing it. */
export class SequenceMemo<Value> {
  private readonly memo = new Memo<Known<Value>>();
  private last: Known<Value> | undefined = undefined;

  /** The text that followed the last one before, if it stands at `start` again. */
  foresee(source: string, start: number, limit: number): Known<Value> | undefined {
    const next = this.last?.next;
    if (next === undefined) return undefined;
    const end = start + next.length;
    // Comparing a slice is several times quicker than `startsWith`.
    if (end > limit || codeAt(source, end - 1) !== next.ending || sliceOf(source, start, end) !== next.text)
      return undefined;
    this.memo.noteAnswer(next.length);
    return (this.last = next);
  }

  /**
   * The learner gets a copy of a new text. It is not asked where nothing has repeated for long.
   * A text without an ending of its own could be the start of a longer one, so it is never foreseen.
   */
  recall(text: string, learner: Learner<Value>, hasEnding = true): Known<Value> | undefined {
    const { memo, last } = this;
    let known = memo.get(text);
    if (known === undefined && memo.wantsMore()) {
      const copy = detach(text);
      const length = lengthOf(copy);
      known = {
        text: copy,
        length,
        ending: codeAt(copy, length - 1),
        value: learner.learn(copy),
        next: undefined,
      };
      memo.set(copy, known);
    }
    if (last) last.next = hasEnding ? known : undefined;
    return (this.last = known);
  }
}
