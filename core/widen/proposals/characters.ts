// An address that one of the rule's regexps would accept, if a class in it had a few characters more.
import { URL_ATTRIBUTES } from '../../html/script-risk';
import { buildPolicy } from '../../policy/build';
import type { AttributeRule, Policy, RegexpRule } from '../../policy/model';
import type { PolicySources } from '../../policy/sources';
import { compileRegexp } from '../../regexp/compile';
import { findDifference } from '../../regexp/examples';
import { allNodes, type CharacterNode } from '../../regexp/syntax/tree';
import type { JavaRegexp } from '../../regexp/types';
import { listInWords, quote } from '../../text/quote';
import { applyEdits } from '../../text/span';
import type { AttributeNeed } from '../needs';
import { planFix, whereAllowed } from '../one-click';
import { rulesRefusing } from '../planner/attributes';
import { Plan } from '../planner/plan';
import { probeAttribute } from './attribute';
import type { Proposal } from './proof';

const { raw } = String;

const MOST_ADDED = 5;
const LONGEST_TRIED = 2000;
const NEVER_ADDED = /[\p{C}\\<>"`]/u;

/** Before the path, these can change which site an address points to. */
const STEERING = /[:/@.?#% ]|[^\p{L}\p{ASCII}]/u;

interface Group {
  readonly character: string;
  readonly inClass: string;
  readonly words: string;
}

interface Extension {
  readonly of: RegexpRule;
  readonly pattern: JavaRegexp;
  readonly groups: readonly Group[];
}

export function proposeCharacters(sources: PolicySources, need: AttributeNeed): Proposal | undefined {
  const { name, value } = need;
  if (!URL_ATTRIBUTES.has(name) || value.length > LONGEST_TRIED) return undefined;
  const rule = findRefusingRule(buildPolicy(sources), need);
  const tested = value.toLowerCase();
  const extension = rule?.regexps
    .flatMap((each) => repeatedClasses(each.pattern).flatMap((node) => extend(each, node, tested) ?? []))
    .sort((a, b) => a.groups.length - b.groups.length)
    .find((each) => !opensOtherSites(each));
  if (!rule || !extension) return undefined;
  const plan = planExtension(sources, need, rule, extension);
  if (!plan) return undefined;
  const stop = extension.of.pattern.stopsAt(tested);
  const again = extension.groups[0]?.character ?? '';
  return {
    allows: `${listInWords(extension.groups.map(({ words }) => words))} in ${name} on ${whereAllowed(plan.policy, need)}`,
    edits: plan.edits(),
    probe: probeAttribute(need, [tested.slice(0, stop) + again + tested.slice(stop)]),
  };
}

/** Nothing if two rules refuse it, since one's pattern would open more in the other. */
function findRefusingRule(policy: Policy, { tag, name, value }: AttributeNeed): AttributeRule | undefined {
  const tagRule = policy.tags.get(tag);
  const refusing = tagRule?.action === 'validate' ? rulesRefusing(policy, tagRule, name, [value]) : undefined;
  return refusing?.length === 1 ? refusing[0]?.rule : undefined;
}

/** A pattern that serves only this attribute is changed where it stands. */
function planExtension(
  sources: PolicySources,
  need: AttributeNeed,
  { reference }: AttributeRule,
  { of, pattern }: Extension,
): Plan | undefined {
  if (!reference && of.name === undefined) {
    const plan = new Plan(sources);
    plan.change(of.place, 'value', pattern.source);
    return plan;
  }
  const plan = planFix(sources, [{ ...need, pattern: pattern.source }]);
  return 'refusal' in plan ? undefined : plan;
}

/** Those with no negation, nesting or intersection, the last first. */
function repeatedClasses({ tree, source }: JavaRegexp): CharacterNode[] {
  const isPlain = ({ start, end }: CharacterNode): boolean =>
    /^\[(?![\^\]])(?:\\[^Q]|(?!&&)[^\\[])+\]$/.test(source.slice(start, end));
  const repeats = (tree ? allNodes(tree) : []).filter((node) => node.kind === 'repeat' && node.max > 1);
  const classes = repeats.flatMap((node) => allNodes(node)).filter((node) => node.kind === 'character');
  return [...new Set(classes)].filter(isPlain).reverse();
}

function groupOf(character: string): Group {
  if (/\d/.test(character)) return { character, inClass: '0-9', words: 'digits' };
  if (/[a-z]/.test(character)) return { character, inClass: 'a-z', words: 'letters' };
  if (/\p{L}/u.test(character)) return { character, inClass: raw`\p{L}`, words: 'letters of any alphabet' };
  const inClass = /[-[\]^&#]/.test(character) ? `\\${character}` : character;
  return { character, inClass, words: character === ' ' ? 'spaces' : quote(character) };
}

function extend(of: RegexpRule, node: CharacterNode, tested: string): Extension | undefined {
  const groups: Group[] = [];
  for (let { pattern } = of; groups.length < MOST_ADDED;) {
    const [character] = tested.slice(pattern.stopsAt(tested));
    if (!character || NEVER_ADDED.test(character) || node.set(character.codePointAt(0) ?? 0))
      return undefined;
    groups.push(groupOf(character));
    pattern = withInClass(of.pattern, node, groups.map(({ inClass }) => inClass).join(''));
    if (pattern.test(tested) === 'match') return { of, pattern, groups };
  }
  return undefined;
}

/** Every class that is written alike changes too, since one in a lookahead must go on seeing as far. */
function withInClass(pattern: JavaRegexp, node: CharacterNode, added: string): JavaRegexp {
  const { source, tree = node, dotMatchesLineBreaks } = pattern;
  const written = source.slice(node.start, node.end);
  // A hyphen at the end must stay there.
  const back = /(?<!\\)(?:\\\\)*-\]$/.test(written) ? 2 : 1;
  const edits = allNodes(tree)
    .filter(({ kind, start, end }) => kind === 'character' && source.slice(start, end) === written)
    .map(({ end }) => ({ start: end - back, end: end - back, text: added }));
  return compileRegexp(applyEdits(source, edits), dotMatchesLineBreaks);
}

function opensOtherSites({ of, pattern, groups }: Extension): boolean {
  const steering = groups.filter(({ character }) => STEERING.test(character));
  const added = steering.map(({ inClass }) => inClass).join('');
  const takesAnyHost = ['', 'http:', 'https:'].some(
    (scheme) => of.pattern.test(`${scheme}//qzx.qzx/`) === 'match',
  );
  const shapes = [
    added.includes(':') && raw`[a-gi-z][^/?#]*:.*`,
    added.includes(' ') && ' .*',
    added && !takesAnyHost && `[^/?#]*//[^/?#]*[${added}].*`,
    added.includes('/') && !takesAnyHost && '//.*',
  ];
  return shapes.some(
    (shape) =>
      shape && findDifference([pattern], [of.pattern], { shape: compileRegexp(shape) }) !== undefined,
  );
}
