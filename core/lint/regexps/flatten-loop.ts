// Ways to write a repeated group that Java matches in a plain loop.
import { areDisjoint } from '../../regexp/examples';
import { ANY_CHARACTER } from '../../regexp/syntax/anchors';
import {
  allNodes,
  someNode,
  ungrouped,
  type CharacterNode,
  type RegexpNode,
  type RepeatNode,
} from '../../regexp/syntax/tree';
import type { JavaRegexp } from '../../regexp/types';
import { excerpt } from '../../text/quote';
import { textOf, type PatternFix } from './pattern-check';

const ONLY_READS = /^(?:character|sequence|alternation|group|repeat)$/;
const onlyReads = (node: RegexpNode): boolean => !someNode(node, ({ kind }) => !ONLY_READS.test(kind));

/** How a character is written as a member of a class, if that is simple. */
function asMember(pattern: JavaRegexp, node: CharacterNode): string | undefined {
  const written = textOf(pattern, node);
  if (!node.ranges) return written === '.' ? undefined : written.replace(/^[-&^[\]]$/, '\\$&');
  // A nested class keeps a leading "^", or a hyphen or "&" at an edge, from taking a new meaning.
  return /^\[[-^&\]]|[-&]\]$|&&/.test(written) ? written : written.slice(1, -1);
}

/** One class of all the characters in the group. It accepts more, unless each round is one character. */
export function mergedClass(pattern: JavaRegexp, { body }: RepeatNode): string | undefined {
  if (!onlyReads(body) || /\\Q|\(\?[a-zA-Z-]/.test(pattern.source)) return undefined;
  const members = allNodes(body).flatMap((node) =>
    node.kind === 'character' ? [asMember(pattern, node)] : [],
  );
  return members.includes(undefined) ? undefined : `[${[...new Set(members)].join('')}]`;
}

/** Whether nothing but the end of the value can follow `part`. */
function isLast(node: RegexpNode, part: RegexpNode): boolean {
  if (node === part) return true;
  if (node.kind === 'alternation') return node.items.some((item) => isLast(item, part));
  const last = node.kind === 'sequence' ? node.items.at(-1) : node.kind === 'group' ? node.body : undefined;
  return last !== undefined && isLast(last, part);
}

/** At the end of the pattern, a loop has nothing to give back if no round is the start of another. */
function canBePossessive(tree: RegexpNode, loop: RepeatNode): boolean {
  const { body } = loop;
  const more: RegexpNode = { ...loop, min: 1, max: Infinity, body: ANY_CHARACTER };
  return (
    loop.greed === 'greedy' &&
    isLast(tree, loop) &&
    onlyReads(body) &&
    areDisjoint(body, { ...loop, kind: 'sequence', items: [body, more] })
  );
}

/** Only edits after which the pattern accepts the same values. */
export function flatteningFixes(pattern: JavaRegexp, tree: RegexpNode, loop: RepeatNode): PatternFix[] {
  if (someNode(tree, ({ kind }) => kind === 'backreference')) return [];
  const round = ungrouped(loop.body);
  const isClass =
    round.kind === 'alternation' && round.items.every((item) => ungrouped(item).kind === 'character');
  const text = isClass ? mergedClass(pattern, loop) : undefined;
  if (text !== undefined) {
    return [
      {
        title: `Change to ${excerpt(text, 40)}`,
        edits: [{ start: loop.body.start, end: loop.body.end, text }],
      },
    ];
  }
  const edits = [{ start: loop.end, end: loop.end, text: '+' }];
  return canBePossessive(tree, loop) ? [{ title: 'Make the repeat possessive', edits }] : [];
}
