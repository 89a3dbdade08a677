// The lists of a rule, and the named regexps that they refer to.
import { elementOf, literal, regexp } from '../../content/allow/elements';
import { KindRegexps } from '../../content/allow/general/regexps';
import type { ValueKind } from '../../content/value-kinds';
import { isOfKind } from '../../content/value-kinds/kind';
import { judgeCssValueInEngine, ownMeaningsOf } from '../../meanings';
import { buildPolicy } from '../../policy/build';
import { insertChildren, type FileEdit, type NewElement } from '../../policy/edits';
import type { Policy, RegexpRule, ValueRule } from '../../policy/model';
import type { PolicySources } from '../../policy/sources';
import { descendantsOf } from '../../policy/xml';
import { groupBy, type Wanted } from '../need';

type Holder = 'attribute' | 'property';

/** The schema wants a property's literals first, and an attribute's last. */
function inLists(holder: Holder, regexps: NewElement[], literals: NewElement[]): NewElement[] {
  const lists = [
    { name: 'regexp-list', children: regexps },
    { name: 'literal-list', children: literals },
  ].filter(({ children }) => children.length > 0);
  return holder === 'attribute' ? lists : lists.reverse();
}

export class ValueLists {
  private readonly policy: Policy;
  /** By name: the regexps that the lists made so far refer to, and the policy lacks. */
  readonly defined = new Map<string, ValueKind>();

  /** `base` is the policy before anything was learnt. Its own regexps are used where they fit. */
  constructor(
    private readonly sources: PolicySources,
    private readonly base: PolicySources,
  ) {
    this.policy = buildPolicy(sources);
  }

  /** For a new rule. With `inherited`, it accepts what that rule does too. */
  lists(holder: Holder, wanted: readonly Wanted[], inherited?: ValueRule): NewElement[] {
    const { regexps, literals } = this.missingFrom(inherited, holder, wanted);
    return inLists(
      holder,
      [...(inherited?.regexps.map((each) => this.referTo(each)) ?? []), ...regexps],
      [...Array.from(inherited?.literals ?? [], literal), ...literals],
    );
  }

  /** For a rule in the main file. */
  widen(holder: Holder, rule: ValueRule, wanted: readonly Wanted[]): FileEdit[] {
    const element = elementOf(this.sources, rule.place);
    const { regexps, literals } = this.missingFrom(rule, holder, wanted);
    return inLists(holder, regexps, literals).map((list) => {
      const existing = descendantsOf(element, list.name as 'regexp-list' | 'literal-list').at(-1);
      const [first, ...more] = list.children ?? [];
      return existing && first ? insertChildren(existing, first, ...more) : insertChildren(element, list);
    });
  }

  definitions(): NewElement[] {
    return Array.from(this.defined, ([name, { pattern }]) => ({
      name: 'regexp',
      attributes: { name, value: pattern },
    }));
  }

  private referTo(rule: RegexpRule): NewElement {
    const { name, pattern } = rule;
    return name && this.policy.regexps.get(name) === rule
      ? { name: 'regexp', attributes: { name } }
      : regexp(pattern.source);
  }

  private missingFrom(
    rule: ValueRule | undefined,
    holder: Holder,
    wanted: readonly Wanted[],
  ): { regexps: NewElement[]; literals: NewElement[] } {
    const kinds = this.fewestKinds(holder, wanted);
    const names = new Set(Array.from(kinds, ([kind, held]) => this.nameOf(kind, held)));
    const literals = new Set(wanted.flatMap((each) => ('literal' in each ? each.literal : [])));
    return {
      regexps: [...names]
        .filter((name) => !rule?.regexps.some((each) => each.name === name))
        .map((name) => ({ name: 'regexp', attributes: { name } })),
      literals: [...literals]
        .filter(
          (each) => !rule?.literals.has(each) && ![...kinds.keys()].some((kind) => isOfKind(kind, each)),
        )
        .sort()
        .map(literal),
    };
  }

  /** Each kind with values of it, but for a kind that another holds, as "any web address" holds "any https: address". */
  private fewestKinds(holder: Holder, wanted: readonly Wanted[]): Map<ValueKind, string[]> {
    const values = wanted.flatMap((each) => ('kind' in each ? each : []));
    const groups = [...groupBy(values, ({ kind }) => kind.name)].sort(([a], [b]) => (a < b ? -1 : 1));
    const asTested = (sample: string): string[] =>
      holder === 'attribute' || sample === ''
        ? [sample]
        : judgeCssValueInEngine(this.policy, '', sample).components.flatMap(({ tested }) => tested ?? []);
    const inCase = (value: string): string => (ownMeaningsOf(this.policy) ? value : value.toLowerCase());
    const kinds = new Map<ValueKind, string[]>();
    for (const [, group] of groups) {
      const kind = group[0]?.kind;
      const seen = group.map(({ tested }) => tested);
      if (kind) kinds.set(kind, [...new Set([...kind.samples.flatMap(asTested), ...seen].map(inCase))]);
    }
    for (const [kind, held] of kinds) {
      const holds = (other: ValueKind): boolean =>
        other !== kind && held.every((each) => isOfKind(other, each));
      if ([...kinds.keys()].some(holds)) kinds.delete(kind);
    }
    return kinds;
  }

  private nameOf(kind: ValueKind, held: readonly string[]): string {
    const { regexps } = this.policy;
    const same = [...regexps.values()].find(({ name, pattern }) => name && pattern.source === kind.pattern);
    if (same?.name) return same.name;
    const twin = [...this.defined].find(([, { pattern }]) => pattern === kind.pattern);
    if (twin) return twin[0];
    const fitting = new KindRegexps(this.base).referTo(kind, held, this.policy.file).attributes?.name ?? '';
    if (buildPolicy(this.base).regexps.has(fitting)) return fitting;
    let name = kind.name;
    for (let count = 2; regexps.has(name); count++) name = `${kind.name}${count}`;
    this.defined.set(name, kind);
    return name;
  }
}
