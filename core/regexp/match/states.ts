import { childrenOf, type CharSet, type RegexpNode } from '../syntax/tree';
import { Positions, type Position } from './positions';

/** A lookahead that is not yet decided. It runs beside its thread, on the same characters. */
interface Guard {
  readonly state: State;
  readonly negated: boolean;
}

/** One way to go on matching. */
interface Thread {
  readonly position: Position;
  readonly guards: readonly Guard[];
}

/** Every way to go on matching after some text. */
export interface State {
  readonly id: number;
  readonly threads: readonly Thread[];
  /** Whether the value may end here. */
  readonly accepts: boolean;
  /** The state after each kind of character, once it is known. */
  readonly next: (State | undefined)[];
}

/** No value that goes on from here matches. */
export const DEAD: State = { id: 1, threads: [], accepts: false, next: [] };
/** A lookahead has found what it looks for. */
const FOUND: State = { id: 2, threads: [], accepts: true, next: [] };
const FIRST_ID = 3;

/** Bounds on one pattern's memory and on the time spent on it. A pattern for all of RFC 3986 needs about a third. */
const MOST_STATES = 2_000;
const MOST_WORK = 700_000;
const MOST_WORK_AT_ONCE = 20_000;

class TooLarge extends Error {}
const TOO_LARGE = new TooLarge();

/** A deterministic automaton whose states are made as values reach them. `undefined` means that it grew too large. */
export class States {
  readonly alphabet: Alphabet;
  readonly start: State | undefined;
  private readonly positions = new Positions();
  private readonly byKey = new Map<string, State>();
  private readonly byId: State[] = [];
  private work = 0;
  private workLimit = 0;

  constructor(tree: RegexpNode) {
    this.alphabet = new Alphabet(tree);
    const position = this.positions.at(tree, this.positions.end);
    this.start = this.withinBounds(() => this.close([{ position, guards: [] }], -1));
  }

  /** All the work done so far, in steps. */
  get steps(): number {
    return this.work + this.alphabet.steps;
  }

  withId(id: number): State {
    return this.byId[id - FIRST_ID] ?? DEAD;
  }

  after(state: State, codePoint: number): State | undefined {
    const known = state.next[this.alphabet.kindOf(codePoint)];
    return known ?? this.withinBounds(() => this.step(state, codePoint));
  }

  private withinBounds(build: () => State): State | undefined {
    this.workLimit = Math.min(this.work + MOST_WORK_AT_ONCE, MOST_WORK);
    try {
      return build();
    } catch (error) {
      if (error !== TOO_LARGE) throw error;
      this.work = MOST_WORK + 1;
      return undefined;
    }
  }

  private spend(work: number): void {
    if ((this.work += work) > this.workLimit) throw TOO_LARGE;
  }

  private step(state: State, codePoint: number): State {
    if (state === DEAD) return DEAD;
    const kind = this.alphabet.kindOf(codePoint);
    const known = state.next[kind];
    if (known) return known;
    this.spend(state.threads.length >> 3);
    const moved: Thread[] = [];
    for (const { position, guards } of state.threads) {
      if (position.node?.kind !== 'character' || !position.next || !position.node.set(codePoint)) continue;
      let left: readonly Guard[] | undefined = [];
      for (const { state, negated } of guards) left &&= addGuard(left, this.step(state, codePoint), negated);
      if (left) moved.push({ position: position.next, guards: left });
    }
    return (state.next[kind] = this.close(moved, codePoint));
  }

  /** Follows `pending` to where each thread must read a character or end. */
  private close(pending: Thread[], previous: number): State {
    const seen = new Set<number | string>();
    const waiting = new Map<number | string, Thread>();
    for (let thread = pending.pop(); thread; thread = pending.pop()) {
      const { position, guards } = thread;
      const { node, next } = position;
      const key = guards.length === 0 ? position.id : `${position.id}:${guards.map(guardKey).join(':')}`;
      this.spend(1 + guards.length);
      if (seen.has(key)) continue;
      seen.add(key);
      if (position === this.positions.rest && guards.length === 0) return FOUND;
      if (!node || !next || node.kind === 'character') {
        waiting.set(key, thread);
      } else if (node.kind === 'lookahead') {
        const sought = this.positions.inside(position).map((start) => ({ position: start, guards: [] }));
        const left = addGuard(guards, this.close(sought, previous), node.negated);
        if (left) pending.push({ position: next, guards: left });
      } else if (node.kind !== 'after' || node.set(previous)) {
        for (const inner of this.positions.inside(position)) pending.push({ position: inner, guards });
      }
    }
    return waiting.size === 0 ? DEAD : this.intern([...waiting.keys()].sort().join(), [...waiting.values()]);
  }

  private intern(key: string, threads: readonly Thread[]): State {
    let state = this.byKey.get(key);
    if (state) return state;
    if (this.byId.length >= MOST_STATES) throw TOO_LARGE;
    const accepts = threads.some(
      ({ position, guards }) =>
        !position.node && guards.every(({ state, negated }) => state.accepts !== negated),
    );
    state = { id: FIRST_ID + this.byId.length, threads, accepts, next: [] };
    this.byId.push(state);
    this.byKey.set(key, state);
    return state;
  }
}

function guardKey({ state, negated }: Guard): number {
  return negated ? -state.id : state.id;
}

/** The guards with one more, in a fixed order; `undefined` if that one has failed. */
function addGuard(guards: readonly Guard[], state: State, negated: boolean): readonly Guard[] | undefined {
  if (state === DEAD || state === FOUND) return state.accepts === negated ? undefined : guards;
  if (guards.some((guard) => guard.state === state && guard.negated === negated)) return guards;
  return [...guards, { state, negated }].sort((a, b) => guardKey(a) - guardKey(b));
}

const MOST_REMEMBERED = 20_000;

function collectSets(node: RegexpNode, sets: Set<CharSet>): Set<CharSet> {
  if ('set' in node) sets.add(node.set);
  if ('meaning' in node) collectSets(node.meaning, sets);
  for (const child of childrenOf(node)) collectSets(child, sets);
  return sets;
}

/** Sorts characters into the few kinds that a pattern can tell apart. */
export class Alphabet {
  /** How many times a set has been asked about a character. */
  steps = 0;
  private readonly sets: readonly CharSet[];
  private readonly kindsByMembership = new Map<string, number>();
  private readonly kinds = new Map<number, number>();

  constructor(tree: RegexpNode) {
    this.sets = [...collectSets(tree, new Set())];
  }

  /** Kinds are numbered from 0 as they are met. */
  kindOf(codePoint: number): number {
    let kind = this.kinds.get(codePoint);
    if (kind !== undefined) return kind;
    this.steps += this.sets.length;
    let membership = '';
    for (const [index, set] of this.sets.entries()) if (set(codePoint)) membership += `${index} `;
    kind = this.kindsByMembership.get(membership) ?? this.kindsByMembership.size;
    this.kindsByMembership.set(membership, kind);
    if (this.kinds.size >= MOST_REMEMBERED) this.kinds.clear();
    this.kinds.set(codePoint, kind);
    return kind;
  }
}
