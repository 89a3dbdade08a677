import type { Policy } from '../../policy/model';

const MOST_ENTRIES = 10_000;
const LONGEST_KEY = 500;

/** Answers that depend only on the policy and a short text. They go with the policy, or when there are too many. */
export class Memo<Value> {
  private readonly byPolicy = new WeakMap<Policy, Map<string, Value>>();

  get(policy: Policy, key: string): Value | undefined {
    return this.byPolicy.get(policy)?.get(key);
  }

  set(policy: Policy, key: string, value: Value): void {
    if (key.length > LONGEST_KEY) return;
    let entries = this.byPolicy.get(policy);
    if (!entries || entries.size >= MOST_ENTRIES)
      this.byPolicy.set(policy, (entries = new Map<string, Value>()));
    entries.set(key, value);
  }
}

/** A copy of a slice, which in the engine would otherwise keep its whole document alive. */
export function detach(text: string): string {
  return ` ${text}`.slice(1);
}
