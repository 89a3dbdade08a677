// The repeated groups that Java matches by recursion, and values that send it round them.
import { someValues } from '../../regexp/examples';
import { shortestWayTo } from '../../regexp/samples';
import { recursesInJava } from '../../regexp/syntax/shape';
import { allNodes, type RegexpNode, type RepeatNode } from '../../regexp/syntax/tree';
import type { JavaRegexp } from '../../regexp/types';
import { quote } from '../../text/quote';
import { textOf } from './pattern-check';

export interface Loop {
  readonly node: RepeatNode;
  /** Text that brings matching to the loop. */
  readonly prefix: string;
  /** Values for one round. */
  readonly rounds: readonly string[];
}

const MOST_LOOPS = 12;
const MOST_ROUND_VALUES = 16;

/** Loops that may go round `least` times, the easiest to reach first. Of those written alike, only one. */
export function* recursiveLoops(pattern: JavaRegexp, tree: RegexpNode, least: number): Generator<Loop> {
  const loops = allNodes(tree)
    .filter((node): node is RepeatNode => node.kind === 'repeat' && node.max >= least && recursesInJava(node))
    .slice(0, 10 * MOST_LOOPS)
    .map((node) => ({ node, prefix: shortestWayTo(tree, node) }))
    .sort((a, b) => a.prefix.length - b.prefix.length);
  const seen = new Set<string>();
  for (const { node, prefix } of loops) {
    if (seen.size === MOST_LOOPS || seen.size === seen.add(textOf(pattern, node)).size) continue;
    yield { node, prefix, rounds: someValues(node.body, MOST_ROUND_VALUES).filter(Boolean) };
  }
}

/** `"x" and then "ab" many times`. */
export function describeRun(prefix: string, round: string, times: string): string {
  return `${prefix && `${quote(prefix, 30)}, then `}${quote(round, 30)} ${times} times`;
}
