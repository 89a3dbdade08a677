// Finds values by walking the patterns' automata side by side. Every value is lower case, and is confirmed by matching.
import { createMatchBudget } from './compile';
import { unfoldsExactly } from './match/positions';
import { DEAD, States, type State } from './match/states';
import { sampleCharacters } from './samples';
import type { RegexpNode } from './syntax/tree';
import type { JavaRegexp } from './types';

export interface ValueSearch {
  /** How the value starts. */
  readonly prefix?: string;
  /** A pattern that the value must match too. */
  readonly shape?: JavaRegexp;
  /** A last test, for what patterns cannot say. */
  readonly confirm?: (value: string) => boolean;
}

/** A shortest value that the pattern accepts, if the search finds one. */
export function findAccepted(pattern: JavaRegexp, search?: ValueSearch): string | undefined {
  return findDifference([pattern], [], search);
}

const MOST_TRIED = 200;

/** A shortest value that one of `accepting` accepts and all of `refusing` refuse, if the search finds one. */
export function findDifference(
  accepting: readonly JavaRegexp[],
  refusing: readonly JavaRegexp[],
  { prefix = '', shape, confirm }: ValueSearch = {},
): string | undefined {
  const budget = createMatchBudget();
  for (const pattern of accepting) {
    if (pattern.problem || refusing.some(({ source }) => source === pattern.source)) continue;
    let tried = 0;
    for (const value of candidates(treesOf([pattern, shape]), treesOf(refusing), prefix)) {
      const differs =
        pattern.test(value, budget) === 'match' &&
        refusing.every((other) => other.test(value, budget) === 'no-match');
      if (differs && (confirm?.(value) ?? true)) return value;
      if (++tried === MOST_TRIED) break;
    }
  }
  return undefined;
}

function treesOf(patterns: readonly (JavaRegexp | undefined)[]): RegexpNode[] {
  return patterns.flatMap((pattern) => pattern?.tree ?? []);
}

/** The first few values that a part of a pattern seems to accept. */
export function someValues(node: RegexpNode, most: number): string[] {
  const values: string[] = [];
  for (const value of candidates([node], [])) if (values.push(value) === most) break;
  return values;
}

/** Whether no value matches both, judging by one character of each kind. False when in doubt. */
export function areDisjoint(first: RegexpNode, second: RegexpNode): boolean {
  return (
    unfoldsExactly(first) && unfoldsExactly(second) && candidates([first, second], []).next().value === true
  );
}

const MOST_VISITED = 3_000;

/**
 * Values that all of `accepting` seem to accept and none of `refusing`, shortest first but the empty one last.
 * Ends with `true` if it has seen every state, so that there is no other kind of value.
 */
function* candidates(
  accepting: readonly RegexpNode[],
  refusing: readonly RegexpNode[],
  prefix = '',
): Generator<string, boolean> {
  const trees = [...accepting, ...refusing];
  const automata = trees.map((tree) => new States(tree));
  let isComplete = true;
  const alive = (states: (State | undefined)[]): State[] | undefined => {
    if (states.every((state) => state !== undefined)) {
      return states.some((state, index) => state === DEAD && index < accepting.length) ? undefined : states;
    }
    isComplete = false;
    return undefined;
  };
  const advance = (states: readonly State[], codePoint: number): State[] | undefined =>
    automata[0]?.after(states[0] ?? DEAD, codePoint) === DEAD
      ? undefined
      : alive(states.map((state, index) => automata[index]?.after(state, codePoint)));
  const qualifies = (states: readonly State[]): boolean =>
    states.every(({ accepts }, index) => accepts === index < accepting.length);

  let start = alive(automata.map((automaton) => automaton.start));
  for (const character of prefix) start &&= advance(start, character.codePointAt(0) ?? 0);
  if (!start) return isComplete;
  if (prefix !== '' && qualifies(start)) yield prefix;

  const characters = oneOfEachKind(sampleCharacters(trees), automata);
  const visits = new Map([[keyOf(start), { states: start, value: prefix }]]);
  for (const visit of visits.values()) {
    for (const codePoint of characters) {
      const states = advance(visit.states, codePoint);
      if (!states) continue;
      const value = visit.value + String.fromCodePoint(codePoint);
      if (qualifies(states)) yield value;
      const key = keyOf(states);
      if (visits.size === MOST_VISITED) isComplete = false;
      else if (!visits.has(key)) visits.set(key, { states, value });
    }
  }
  if (prefix === '' && qualifies(start)) yield '';
  return isComplete;
}

function keyOf(states: readonly State[]): string {
  return states.map(({ id }) => id).join();
}

function oneOfEachKind(characters: readonly number[], automata: readonly States[]): number[] {
  const kinds = new Set<string>();
  return characters.filter((codePoint) => {
    const kind = automata.map(({ alphabet }) => alphabet.kindOf(codePoint)).join();
    return kinds.size < kinds.add(kind).size;
  });
}
