// The lists of a rule, and the regexp that stands for a kind: one that the policy has, or else a new common one.
import { rulesOf } from '../../engines';
import { buildPolicy } from '../../policy/build';
import type { NewElement } from '../../policy/edits';
import type { Policy, RegexpRule, ValueRule } from '../../policy/model';
import type { PolicySources } from '../../policy/sources';
import { valueOf } from '../../policy/xml';
import { createMatchBudget } from '../../regexp/compile';
import { escapeRegexp } from '../../regexp/escape';
import { groupBy } from '../../text/lists';
import { excerpt, listInWords } from '../../text/quote';
import { isOfKind, type ValueKind } from '../kinds/kind';
import { type Reach, type Wanted } from '../needs';

const ADDRESSES = [
  '/a',
  'a.png',
  '#a',
  '//a.example/',
  'http://a.example/',
  'https://a.example/',
  'mailto:a',
];

/** A value or two of every kind, and of none. A regexp that accepts one which the kind refuses opens too much. */
const STRANGERS = [
  ...ADDRESSES,
  ...[
    '7',
    '-7',
    '0.5',
    '1.0px',
    '-1.0px',
    '5.0%',
    'word',
    '#abc',
    'a-b',
    'a b',
    'rgb(0,0,0)',
    'f(1)',
    "'a b'",
  ],
  ...['url(/a)', 'url(http://a.example/)', 'url(https://a.example/)', 'url(javascript:a)', 'expression(a)'],
  ...[
    '<b>',
    'a;b:c',
    'a}b',
    'javascript:a',
    ' javascript:a',
    'data:text/html,a',
    'data:image/svg+xml;base64,aa',
  ],
];

export interface ValueList extends NewElement {
  readonly name: 'literal-list' | 'regexp-list';
  readonly children: readonly NewElement[];
}

/** The rule that is to hold some lists. */
export interface Holder {
  readonly file: string;
  readonly seesCapitals: boolean;
  /** Absent for an attribute. */
  readonly property?: string;
}

export const literal = (value: string): NewElement => ({ name: 'literal', attributes: { value } });
export const definition = (name: string, value: string): NewElement => ({
  name: 'regexp',
  attributes: { name, value },
});
const named = (name: string): NewElement => ({ name: 'regexp', attributes: { name } });

/** Java skips an empty pattern, as it does an empty literal. */
const inPlace = (source: string): NewElement => ({ name: 'regexp', attributes: { value: source || '^$' } });

/** A file knows its own regexps, and the main file those of its includes too. */
function nameIn(policy: Policy, rule: RegexpRule, file: string): string | undefined {
  const { name = '', place } = rule;
  const isKnown = place.file === file || (file === policy.file && policy.regexps.get(name) === rule);
  return (isKnown && name) || undefined;
}

/** Serves one plan. */
export class ValueLists {
  /** By name: the regexps that the lists made so far refer to, and the policy lacks. */
  readonly defined = new Map<string, ValueKind>();
  /** The kinds that those lists accept, and the values that they accept one by one. */
  readonly kinds: { readonly kind: ValueKind; readonly property: string | undefined }[] = [];
  readonly listed: string[] = [];
  private readonly reused = new Set<string>();
  private readonly opened = new Set<string>();
  private readonly policy: Policy;

  /** `base` is the policy as its author left it. Its own regexps are used where they fit. */
  constructor(
    private readonly sources: PolicySources,
    private readonly base: PolicySources,
    private readonly reach: Reach,
  ) {
    this.policy = buildPolicy(sources);
  }

  /** What the kinds open, in words. */
  get opens(): string {
    return listInWords([...this.opened]);
  }

  /** For the end of a title, if some regexps are the policy's own. */
  get credit(): string {
    return this.reused.size > 0 ? `, using ${listInWords([...this.reused])}` : '';
  }

  definitions(): NewElement[] {
    return Array.from(this.defined, ([name, { pattern }]) => definition(name, pattern));
  }

  /** For a new rule. With `inherited`, it accepts what that rule does too. */
  whole(holder: Holder, wanted: readonly Wanted[], inherited?: ValueRule): ValueList[] {
    const regexps = inherited?.regexps.map((each) => {
      const name = nameIn(this.policy, each, holder.file);
      return name ? named(name) : inPlace(each.pattern.source);
    });
    return this.missing(holder, wanted, inherited, regexps, Array.from(inherited?.literals ?? [], literal));
  }

  /** What `rule` lacks, after the given entries. */
  missing(
    holder: Holder,
    wanted: readonly Wanted[],
    rule: ValueRule | undefined,
    regexps: NewElement[] = [],
    literals: NewElement[] = [],
  ): ValueList[] {
    const kinds = this.fewestKinds(holder, wanted);
    const isCovered = (value: string): boolean => [...kinds.keys()].some((kind) => isOfKind(kind, value));
    const others = wanted.filter(({ kind }) => !kind || !kinds.has(kind)).map(({ value }) => value);
    const known = new Set(rule?.regexps.map(({ name }) => name));
    for (const [kind, held] of kinds) {
      const covered = others.filter((value) => isOfKind(kind, value)).map((value) => asSeenBy(holder, value));
      const name = this.nameOf(kind, [...held, ...covered], holder.file);
      if (name === undefined) regexps.push(inPlace(kind.pattern));
      else if (!known.has(name)) regexps.push(named(name));
      known.add(name);
      this.kinds.push({ kind, property: holder.property });
    }
    regexps.push(...wanted.flatMap(({ pattern }) => (pattern === undefined ? [] : inPlace(pattern))));
    const plain = wanted.filter(({ kind, pattern }) => !kind && pattern === undefined);
    for (const value of new Set(plain.map((each) => each.value))) {
      if (rule?.literals.has(value) || isCovered(value)) continue;
      this.listed.push(value);
      const isAttribute = holder.property === undefined;
      // A literal would make a rule that sees capitals see every other value in lower case.
      if (value === '' || (isAttribute && holder.seesCapitals))
        regexps.push(inPlace([...new Set([value, value.toLowerCase()])].map(escapeRegexp).join('|')));
      else literals.push(literal(isAttribute ? value.toLowerCase() : value));
    }
    const lists: ValueList[] = [
      { name: 'regexp-list', children: regexps },
      { name: 'literal-list', children: literals },
    ];
    // The schema wants a property's literals first, and an attribute's last.
    if (holder.property !== undefined) lists.reverse();
    return lists.filter(({ children }) => children.length > 0);
  }

  /** Each kind with values of it, but for a kind that another holds, as "any web address" holds "any https: address". */
  private fewestKinds(holder: Holder, wanted: readonly Wanted[]): Map<ValueKind, string[]> {
    const { policy } = this;
    const asTested = (sample: string): string[] =>
      holder.property === undefined || sample === ''
        ? [sample]
        : rulesOf(policy)
            .judgeCssValue(policy, holder.property, sample)
            .components.flatMap(({ tested }) => tested ?? []);
    const kinds = new Map<ValueKind, string[]>();
    for (const group of groupBy(wanted, ({ kind }) => kind?.name).values()) {
      const kind = group[0]?.kind;
      if (!kind) continue;
      const held = [...kind.samples.flatMap(asTested), ...group.map(({ value }) => value)];
      kinds.set(kind, [...new Set(held.map((value) => asSeenBy(holder, value)))]);
    }
    for (const [kind, held] of kinds) {
      // A fix's title names every kind, though not "any length" beside "any length (negative too)".
      const holds = (other: ValueKind): boolean =>
        this.reach === 'narrowest'
          ? other.opens.startsWith(`${kind.opens} (`)
          : other !== kind && held.every((each) => isOfKind(other, each));
      if ([...kinds.keys()].some(holds)) kinds.delete(kind);
    }
    return kinds;
  }

  /** The regexp that a rule in `file` is to name for the kind. Nothing if it has to hold the pattern itself. */
  private nameOf(kind: ValueKind, held: readonly string[], file: string): string | undefined {
    const { policy } = this;
    const same = [...policy.regexps.values()].find(({ pattern }) => pattern.source === kind.pattern);
    const sameName = same && nameIn(policy, same, file);
    // An included file cannot name the main one's regexps, and other policies may share it.
    const canDefine = file === policy.file;
    const twin = [...this.defined].find(([, { pattern }]) => canDefine && pattern === kind.pattern)?.[0];
    const own = sameName
      ? { name: sameName, isWider: false }
      : twin
        ? undefined
        : this.findFitting(kind, held, file);
    this.opened.add(own?.isWider ? `any address that ${excerpt(own.name, 30)} accepts` : kind.opens);
    if (own && !own.isWider) this.reused.add(excerpt(own.name, 30));
    return own?.name ?? twin ?? (canDefine ? this.define(kind) : undefined);
  }

  private findFitting(
    kind: ValueKind,
    held: readonly string[],
    file: string,
  ): { name: string; isWider: boolean } | undefined {
    const policy = buildPolicy(this.base);
    const budget = createMatchBudget();
    const strangers = STRANGERS.filter((each) => !isOfKind(kind, each));
    const extrasOf = ({ pattern }: RegexpRule): string[] =>
      strangers.filter((each) => pattern.test(each, budget) !== 'no-match');
    // A policy's idea of an address, such as offsiteURL, usually spans several schemes.
    const isTolerated = (extra: string): boolean =>
      /^(?!css).*URL$/.test(kind.name) && /^\w+:|^\/\//.test(extra) && ADDRESSES.includes(extra);
    const [best] = [...policy.regexps]
      .filter(([name, rule]) => !/(?:Selector|Exclusion)$/.test(name) && nameIn(policy, rule, file))
      .filter(([, { pattern }]) => held.every((each) => pattern.test(each, budget) === 'match'))
      .map(([name, rule]) => ({ name, extras: extrasOf(rule) }))
      .filter(({ extras }) => extras.every(isTolerated))
      .sort((a, b) => a.extras.length - b.extras.length);
    return best && { name: best.name, isWider: best.extras.length > 0 };
  }

  private define(kind: ValueKind): string {
    // Even a name that is only referred to is taken: defining it would change that rule.
    const taken = new Set(
      this.sources.documents.flatMap(({ elements }) =>
        elements.filter((each) => each.name === 'regexp').map((each) => valueOf(each, 'name')),
      ),
    );
    let { name } = kind;
    for (let number = 2; taken.has(name); number++) name = `${kind.name}${number}`;
    this.defined.set(name, kind);
    return name;
  }
}

function asSeenBy({ seesCapitals }: Holder, value: string): string {
  return seesCapitals ? value : value.toLowerCase();
}
