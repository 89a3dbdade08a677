import type { Look, Loop, Program, Step } from './program';
import { matchCopy, stepBack, widthOf } from './text-tests';

export interface Allowance {
  /** Asked after this many steps, and then every `STEPS_PER_CHECK`. */
  readonly freeSteps: number;
  mayGoOn(): boolean;
  /** Stop once Java's call stack would be this deep. */
  readonly mostFrames?: number;
  /** Match as Java 8 does, which tries a loop again where it has already failed. */
  readonly forgetful?: boolean;
}

export type Ending = 'match' | 'no-match' | 'timeout' | 'overflow';

/** A place to come back to. `least` is below `index` when a run of characters can be given back one by one. */
interface Choice {
  readonly step: Step;
  index: number;
  readonly least: number;
  readonly frames: number;
  readonly trailLength: number;
}

const STEPS_PER_CHECK = 2_000;
/** Bounds memory on very long values. */
const MOST_CHOICES = 1_000_000;
const FAILED = -1;

/** One match by Java's own method, for the patterns that an automaton cannot express. It recurses only as the pattern nests. */
export class Backtracker {
  /** The furthest offset reached outside lookarounds. */
  stop = 0;
  steps = 0;
  /** The most frames that Java's call stack has held. */
  deepest = 0;
  private nextCheck: number;
  private interruption: Ending | undefined;
  private readonly registers: number[];
  /** Pairs of a register and its earlier value. */
  private readonly trail: number[] = [];
  private readonly choices: Choice[] = [];
  private readonly tried = new Map<Loop, Set<number>>();

  constructor(
    private readonly program: Program,
    private readonly value: string,
    private readonly allowance: Allowance,
  ) {
    this.registers = new Array<number>(program.registerCount).fill(FAILED);
    this.nextCheck = allowance.freeSteps;
  }

  run(): Ending {
    const end = this.match(this.program.start, 0, this.value.length, 0);
    return this.interruption ?? (end === FAILED ? 'no-match' : 'match');
  }

  /** Gives the end of the first way to match. As in Java, what it captures is then never taken back. */
  private match(start: Step, from: number, target: number, outerFrames: number): number {
    const { value, choices, trail } = this;
    const { mostFrames = Infinity } = this.allowance;
    const [outerChoices, outerTrail] = [choices.length, trail.length];
    let step = start;
    let index = from;
    let frames = outerFrames;
    for (;;) {
      if (frames > this.deepest) this.deepest = frames;
      if (frames > mostFrames) this.interruption = 'overflow';
      if (++this.steps > this.nextCheck) this.checkAllowance();
      if (this.interruption) return FAILED;
      if (index === FAILED) {
        const choice = choices.length > outerChoices ? choices.at(-1) : undefined;
        this.undo(choice?.trailLength ?? outerTrail);
        if (!choice) return FAILED;
        ({ step, index, frames } = choice);
        if (index > choice.least) choice.index = Math.max(choice.least, stepBack(value, index));
        else choices.pop();
      }
      if (index > this.stop) this.stop = index;
      switch (step.op) {
        case 'end':
          if (step.at === 'target' && index !== target) {
            index = FAILED;
            continue;
          }
          choices.length = outerChoices;
          trail.length = outerTrail;
          return index;
        case 'choice':
          this.offer(step.second, index, index, frames);
          step = step.first;
          continue;
        case 'loop':
          if (step.recursive) frames++;
          if (this.isIdleRound(step, index)) index = FAILED;
          else step = this.continueLoop(step, index, frames);
          continue;
        case 'character': {
          const codePoint = value.codePointAt(index);
          index = codePoint !== undefined && step.set(codePoint) ? index + widthOf(codePoint) : FAILED;
          frames += step.frames;
          break;
        }
        case 'run':
          index = this.takeRun(step, index, ++frames);
          break;
        case 'call':
          frames += step.frames;
          break;
        case 'atomic':
          index = this.match(step.body, index, target, frames);
          break;
        case 'look':
          if (this.finds(step, index, frames) === step.negated) index = FAILED;
          break;
        case 'test':
          if (!step.holds(value, index)) index = FAILED;
          break;
        case 'backreference': {
          const [start, end] = [this.read(step.register), this.read(step.register + 1)];
          this.steps += (end - start) >> 3;
          index = matchCopy(value, index, start, end, step.fold);
          break;
        }
        case 'capture':
          this.write(step.register, this.read(step.register + 2));
          this.write(step.register + 1, index);
          break;
        case 'mark':
          this.write(step.register, index);
          break;
        case 'reset':
          this.write(step.register, 0);
          this.write(step.register + 1, FAILED);
      }
      step = step.next;
    }
  }

  private checkAllowance(): void {
    this.nextCheck = this.steps + STEPS_PER_CHECK;
    const isFull = Math.max(this.choices.length, this.trail.length / 8) > MOST_CHOICES;
    if (isFull || !this.allowance.mayGoOn()) this.interruption = 'timeout';
  }

  private takeRun({ set, min, max, next }: Step & { op: 'run' }, from: number, frames: number): number {
    let index = from;
    let least = from;
    let count = 0;
    for (; count < max; count++) {
      const codePoint = this.value.codePointAt(index);
      if (codePoint === undefined || !set(codePoint)) break;
      index += widthOf(codePoint);
      if (count < min) least = index;
    }
    this.steps += count;
    if (index > this.stop) this.stop = index;
    if (count < min) return FAILED;
    if (index > least) this.offer(next, Math.max(least, stepBack(this.value, index)), least, frames);
    return index;
  }

  /** Java's plain loop drops a round that it did not need and that read nothing. */
  private isIdleRound({ recursive, count, node }: Loop, index: number): boolean {
    return !recursive && this.read(count + 1) === index && this.read(count) > node.min;
  }

  private continueLoop(loop: Loop, index: number, frames: number): Step {
    const { node, body, next } = loop;
    const done = this.read(loop.count);
    if (done >= node.max || (loop.recursive && this.read(loop.count + 1) === index)) return next;
    if (done >= node.min && done > 0 && this.wasTried(loop, index)) return next;
    this.write(loop.count, done + 1);
    if (done < node.min) return body;
    this.offer(node.greed === 'lazy' ? body : next, index, index, frames);
    return node.greed === 'lazy' ? next : body;
  }

  private wasTried(loop: Loop, index: number): boolean {
    if (!loop.remembered || this.allowance.forgetful) return false;
    const offsets = this.tried.get(loop) ?? new Set();
    this.tried.set(loop, offsets);
    return offsets.size === offsets.add(index).size;
  }

  private finds({ body, behind }: Look, index: number, frames: number): boolean {
    const { stop } = this;
    let found = !behind && this.match(body, index, index, frames) !== FAILED;
    for (let from = index, length = 0; behind && !found && from >= 0 && length <= behind.max; length++) {
      if (this.interruption) break;
      found = length >= behind.min && this.match(body, from, index, frames) !== FAILED;
      from = behind.countsCodePoints ? stepBack(this.value, from) : from - 1;
      this.steps++;
    }
    this.stop = stop;
    return found;
  }

  private offer(step: Step, index: number, least: number, frames: number): void {
    this.choices.push({ step, index, least, frames, trailLength: this.trail.length });
  }

  private read(register: number): number {
    return this.registers[register] ?? FAILED;
  }

  private write(register: number, content: number): void {
    this.trail.push(register, this.read(register));
    this.registers[register] = content;
  }

  private undo(length: number): void {
    while (this.trail.length > length) {
      const content = this.trail.pop() ?? FAILED;
      this.registers[this.trail.pop() ?? 0] = content;
    }
  }
}
