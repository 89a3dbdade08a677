import { derived } from './derived';
import { lengthOf } from './strings';

const MOST_ENTRIES = 10_000;
const MOST_CHARACTERS = 1_000_000;
/** In characters of keys. Each new entry spends its length, and each answer earns it. */
const CREDIT = { first: 100_000, most: 300_000 };
/** Without credit, one new text in so many is still kept, to notice when texts repeat again. */
const SAMPLE = 16;

/** Answers by text. Past its bounds it starts afresh. */
export class Memo<Value> {
  private readonly entries = new Map<string, Value>();
  private characters = 0;
  private credit = CREDIT.first;
  private declined = 0;

  get(key: string): Value | undefined {
    const value = this.entries.get(key);
    if (value !== undefined) this.noteAnswer(lengthOf(key));
    return value;
  }

  noteAnswer(keyLength: number): void {
    if (this.credit < CREDIT.most) this.credit += keyLength;
  }

  /** Whether to `set` a text that was not known. Where nothing repeats, entries only burden the garbage collector. */
  wantsMore(): boolean {
    return this.credit > 0 || ++this.declined % SAMPLE === 0;
  }

  /** Neither key nor value may be a slice of a document: see `detach`. `size` is in characters. */
  set(key: string, value: Value, size = key.length): void {
    if (size > MOST_CHARACTERS / 10) return;
    if (this.entries.size >= MOST_ENTRIES || this.characters >= MOST_CHARACTERS) {
      this.entries.clear();
      this.characters = 0;
    }
    this.characters += size;
    this.credit = Math.max(0, this.credit - size);
    this.entries.set(key, value);
  }
}

/** One memo for each policy, which goes when the policy does. */
export function memoPerPolicy<Value>(): (policy: object) => Memo<Value> {
  return derived(() => new Memo());
}

/** The engine copies shorter ones by itself. */
const SHORTEST_SLICE = 13;

/** A copy of a slice, which in the engine would otherwise keep its whole document alive. */
export function detach(text: string): string {
  return lengthOf(text) < SHORTEST_SLICE ? text : [text.slice(0, 1), text.slice(1)].join('');
}
