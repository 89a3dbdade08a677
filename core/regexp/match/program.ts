import { isOptional, lengthsOf, recursesInJava, type Lengths } from '../syntax/shape';
import {
  someNode,
  type BackreferenceNode,
  type CharSet,
  type RegexpNode,
  type RepeatNode,
} from '../syntax/tree';
import { isBoundary } from './text-tests';

/** Registers `count` and `count + 1` hold the rounds done and where the last one began. */
export interface Loop {
  readonly op: 'loop';
  readonly node: RepeatNode;
  readonly count: number;
  readonly recursive: boolean;
  /** Since version 9, Java does not try an outermost greedy loop twice at one offset. */
  readonly remembered: boolean;
  body: Step;
  readonly next: Step;
}

export interface Look {
  readonly op: 'look';
  readonly body: Step;
  readonly negated: boolean;
  readonly behind?: Lengths & { readonly countsCodePoints: boolean };
  readonly next: Step;
}

/** `frames` is what a step adds to Java's call stack. */
export type Step =
  | Loop
  | Look
  | { readonly op: 'end'; readonly at: 'target' | 'anywhere' }
  | { readonly op: 'choice'; readonly first: Step; readonly second: Step }
  | ({ readonly next: Step } & (
      | { readonly op: 'character'; readonly set: CharSet; readonly frames: number }
      | { readonly op: 'run'; readonly set: CharSet; readonly min: number; readonly max: number }
      | { readonly op: 'call'; readonly frames: number }
      | { readonly op: 'reset' | 'mark' | 'capture'; readonly register: number }
      | { readonly op: 'backreference'; readonly register: number; readonly fold: BackreferenceNode['fold'] }
      | { readonly op: 'atomic'; readonly body: Step }
      | { readonly op: 'test'; readonly holds: (value: string, index: number) => boolean }
    ));

export interface Program {
  readonly start: Step;
  readonly registerCount: number;
}

const AT_TARGET: Step = { op: 'end', at: 'target' };
const ANYWHERE: Step = { op: 'end', at: 'anywhere' };

/** Steps that try what Java's matcher tries, in the same order. */
export function compileProgram(tree: RegexpNode): Program {
  const compiler = new Compiler(someNode(tree, ({ kind }) => kind === 'backreference'));
  return { start: compiler.compile(tree, AT_TARGET, true), registerCount: compiler.registerCount };
}

/** Answers for ASCII from a table, since a set may be a long chain of tests. */
function tabulate(set: CharSet): CharSet {
  const known: (boolean | undefined)[] = new Array<undefined>(0x80);
  return (codePoint) => (codePoint < 0x80 ? (known[codePoint] ??= set(codePoint)) : set(codePoint));
}

class Compiler {
  registerCount = 0;
  private readonly captures = new Map<number, number>();
  private readonly tables = new Map<CharSet, CharSet>();

  constructor(private readonly hasBackreferences: boolean) {}

  compile(node: RegexpNode, next: Step, outermost: boolean): Step {
    switch (node.kind) {
      case 'character':
        return { op: 'character', set: this.quick(node.set), frames: 1, next };
      case 'sequence':
        return node.items.reduceRight((after, item, index) => {
          // Java matches a run of literals in one call.
          const joined = isLiteral(item) && isLiteral(node.items[index - 1]);
          const step = this.compile(item, after, outermost);
          return joined && step.op === 'character' ? { ...step, frames: 0 } : step;
        }, next);
      case 'alternation': {
        const joint: Step = { op: 'call', frames: 2, next };
        return node.items
          .map((item) => this.compile(item, joint, outermost))
          .reduceRight((second, first) => ({ op: 'choice', first, second }));
      }
      case 'group':
        return this.capturing(node, { op: 'call', frames: 2, next }, (end) =>
          this.compile(node.body, end, outermost),
        );
      case 'atomic':
        return { op: 'atomic', body: this.compile(node.body, ANYWHERE, outermost), next };
      case 'lookahead':
        return {
          op: 'look',
          body: this.compile(node.body, ANYWHERE, outermost),
          negated: node.negated,
          next,
        };
      case 'lookbehind': {
        const behind = { ...lengthsOf(node.body), countsCodePoints: node.countsCodePoints === true };
        return {
          op: 'look',
          body: this.compile(node.body, AT_TARGET, false),
          negated: node.negated,
          behind,
          next,
        };
      }
      case 'anchor':
      case 'line-break':
        return this.compile(node.meaning, next, false);
      case 'after':
        return {
          op: 'test',
          holds: (value, index) => node.set(index ? value.charCodeAt(index - 1) : -1),
          next,
        };
      case 'boundary':
        return {
          op: 'test',
          holds: (value, index) => isBoundary(value, index, node.isWord) !== node.negated,
          next,
        };
      case 'backreference':
        return { op: 'backreference', register: this.captureRegister(node.capture), fold: node.fold, next };
      case 'repeat':
        return this.repeat(node, next, outermost);
    }
  }

  private repeat(node: RepeatNode, next: Step, outermost: boolean): Step {
    const { body, min, max, greed } = node;
    if (greed === 'possessive') return { op: 'atomic', body: this.possessive(node), next };
    if (body.kind === 'character' && greed === 'greedy') {
      return { op: 'run', set: this.quick(body.set), min, max, next };
    }
    if (body.kind === 'group' && isOptional(node)) {
      const second: Step = { op: 'call', frames: 2, next };
      const first = this.compile(body, second, false);
      return greed === 'lazy'
        ? { op: 'choice', first: second, second: first }
        : { op: 'choice', first, second };
    }
    if (recursesInJava(node)) {
      const remembered = outermost && greed === 'greedy' && max === Infinity && !this.hasBackreferences;
      return this.loop(node, next, (again) => this.compile(body, again, false), true, remembered);
    }
    const inner = body.kind === 'group' ? body.body : body;
    return this.loop(node, next, (again) => this.capturing(body, again, (end) => this.once(inner, end)));
  }

  private possessive(node: RepeatNode): Step {
    if (node.body.kind === 'character') return this.repeat({ ...node, greed: 'greedy' }, ANYWHERE, false);
    return this.loop(node, ANYWHERE, (again) => this.once(node.body, again));
  }

  private once(node: RegexpNode, next: Step): Step {
    if (node.kind === 'character') return { op: 'character', set: this.quick(node.set), frames: 0, next };
    return { op: 'atomic', body: this.compile(node, ANYWHERE, false), next };
  }

  private loop(
    node: RepeatNode,
    next: Step,
    round: (again: Step) => Step,
    recursive = false,
    remembered = false,
  ): Step {
    const count = this.allocate(2);
    const loop: Loop = { op: 'loop', node, count, recursive, remembered, body: next, next };
    loop.body = { op: 'mark', register: count + 1, next: round(loop) };
    return { op: 'reset', register: count, next: loop };
  }

  /** A capture has three registers: its start, its end, and the start of the attempt in hand. */
  private capturing(node: RegexpNode, next: Step, inner: (end: Step) => Step): Step {
    if (node.kind !== 'group' || node.capture === undefined || !this.hasBackreferences) return inner(next);
    const register = this.captureRegister(node.capture);
    return { op: 'mark', register: register + 2, next: inner({ op: 'capture', register, next }) };
  }

  private captureRegister(capture: number): number {
    const register = this.captures.get(capture) ?? this.allocate(3);
    this.captures.set(capture, register);
    return register;
  }

  private allocate(count: number): number {
    return (this.registerCount += count) - count;
  }

  private quick(set: CharSet): CharSet {
    const table = this.tables.get(set) ?? tabulate(set);
    this.tables.set(set, table);
    return table;
  }
}

function isLiteral(node: RegexpNode | undefined): boolean {
  return node?.kind === 'character' && node.literal !== undefined;
}
