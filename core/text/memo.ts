import { lengthOf } from './strings';

const MOST_ENTRIES = 10_000;
const MOST_CHARACTERS = 1_000_000;

/** Answers by text. Past its bounds it starts afresh. */
export class Memo<Value> {
  private readonly entries = new Map<string, Value>();
  private characters = 0;

  get(key: string): Value | undefined {
    return this.entries.get(key);
  }

  /** Neither key nor value may be a slice of a document: see `detach`. `size` is in characters. */
  set(key: string, value: Value, size = key.length): void {
    if (size > MOST_CHARACTERS / 10) return;
    if (this.entries.size >= MOST_ENTRIES || this.characters >= MOST_CHARACTERS) {
      this.entries.clear();
      this.characters = 0;
    }
    this.characters += size;
    this.entries.set(key, value);
  }
}

/** One memo for each policy, which goes when the policy does. */
export function memoPerPolicy<Value>(): (policy: object) => Memo<Value> {
  return derived(() => new Memo());
}

/** V8 copies shorter ones by itself. */
const SHORTEST_SLICE = 13;

/** A copy of a slice, which in V8 would otherwise keep its whole document alive. */
export function detach(text: string): string {
  return lengthOf(text) < SHORTEST_SLICE ? text : [text.slice(0, 1), text.slice(1)].join('');
}

/** Works a thing out once for each object that never changes, such as a policy or a part of one, however often it is asked for. */
export function derived<Part extends object, Value>(derive: (part: Part) => Value): (part: Part) => Value {
  const known = new WeakMap<Part, Value>();
  return (part) => {
    if (!known.has(part)) known.set(part, derive(part));
    return known.get(part) as Value;
  };
}
