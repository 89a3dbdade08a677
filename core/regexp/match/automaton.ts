import { codeAt, lengthOf } from '../../text/strings';
import type { RegexpNode } from '../syntax/tree';
import type { MatchBudget } from '../types';
import { timeLimit } from './allowances';
import type { Allowance } from './backtracker';
import { DEAD, States } from './states';

const ASCII_BITS = 7;
const ASCII_SIZE = 1 << ASCII_BITS;
const DEAD_ID = DEAD.id;
/** The first value costs the most, as it builds states. Past this many steps, it does so on the clock. */
const FREE_STEPS = 20_000;

/** Matches in one pass, with one table lookup for each ASCII character. Only building its states takes time. */
export class Automaton {
  /** Where the last run stopped. */
  stop = 0;
  private readonly states: States;
  /** The next state's id by state and ASCII character, or 0 where that is not known yet. */
  private table = new Uint16Array(8 * ASCII_SIZE);

  constructor(tree: RegexpNode) {
    this.states = new States(tree);
  }

  /** `undefined` when the value needs more states than there is room or time for. */
  run(value: string, budget?: MatchBudget): boolean | undefined {
    let id = this.states.start?.id;
    if (id === undefined) return undefined;
    let { table } = this;
    const freeUntil = this.states.steps + FREE_STEPS;
    let allowance: Allowance | undefined;
    const length = lengthOf(value);
    for (let index = 0; index < length; index++) {
      const unit = codeAt(value, index);
      let next: number | undefined = unit < ASCII_SIZE ? table[(id << ASCII_BITS) | unit] : 0;
      if (next === undefined || next <= DEAD_ID) {
        const codePoint = value.codePointAt(index) ?? unit;
        next ||= this.learn(id, codePoint);
        if (this.states.steps > freeUntil && !(allowance ??= timeLimit(value, budget)).mayGoOn())
          return undefined;
        if (next === undefined) return undefined;
        if (next === DEAD_ID) {
          this.stop = index;
          return false;
        }
        if (codePoint > 0xffff) index++;
        table = this.table;
      }
      id = next;
    }
    this.stop = length;
    return this.states.withId(id).accepts;
  }

  private learn(id: number, codePoint: number): number | undefined {
    const next = this.states.after(this.states.withId(id), codePoint)?.id;
    if (next === undefined) return undefined;
    const needed = (Math.max(id, next) + 1) << ASCII_BITS;
    if (needed > this.table.length) {
      const larger = new Uint16Array(needed * 2);
      larger.set(this.table);
      this.table = larger;
    }
    if (codePoint < ASCII_SIZE) this.table[(id << ASCII_BITS) | codePoint] = next;
    return next;
  }
}
