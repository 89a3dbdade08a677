// The regexp that stands for a kind: one that the policy has, or else a new common one.
import { buildPolicy } from '../../../policy/build';
import type { FileEdit, NewElement } from '../../../policy/edits';
import type { RegexpRule } from '../../../policy/model';
import type { PolicySources } from '../../../policy/sources';
import { valueOf } from '../../../policy/xml';
import { createMatchBudget } from '../../../regexp/compile';
import { excerpt, listInWords } from '../../../text/quote';
import { isOfKind, type ValueKind } from '../../value-kinds/kind';
import { addToSection, isKnownIn, regexp } from '../elements';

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

interface Choice {
  readonly element: NewElement;
  readonly opens: string;
}

/** Serves one fix. */
export class KindRegexps {
  private readonly definitions = new Map<string, NewElement>();
  private readonly reused = new Set<string>();
  private readonly opened = new Set<string>();

  constructor(private readonly sources: PolicySources) {}

  /** A `<regexp>` for a rule in `file`, which must accept `tested`. */
  referTo(kind: ValueKind, tested: readonly string[], file: string): NewElement {
    const { element, opens } = this.reuse(kind, tested, file) ?? this.define(kind, file);
    this.opened.add(opens);
    return element;
  }

  /** What the regexps referred to so far open, in words. */
  get opens(): string {
    return listInWords([...this.opened]);
  }

  /** For the end of a title, if some are the policy's own. */
  get credit(): string {
    return this.reused.size > 0 ? `, using ${listInWords([...this.reused])}` : '';
  }

  /** Defines those that are new. */
  get edits(): FileEdit[] {
    return addToSection(this.sources, 'common-regexps', [...this.definitions.values()]);
  }

  private reuse(kind: ValueKind, tested: readonly string[], file: string): Choice | undefined {
    const policy = buildPolicy(this.sources);
    const budget = createMatchBudget();
    const strangers = STRANGERS.filter((each) => !isOfKind(kind, each));
    const extrasOf = ({ pattern }: RegexpRule): string[] =>
      strangers.filter((each) => pattern.test(each, budget) !== 'no-match');
    // A policy's idea of an address, such as offsiteURL, usually spans several schemes.
    const isTolerated = (extra: string): boolean =>
      /^(?!css).*URL$/.test(kind.name) && /^\w+:|^\/\//.test(extra) && ADDRESSES.includes(extra);
    const [best] = [...policy.regexps]
      .filter(([name, rule]) => !/(?:Selector|Exclusion)$/.test(name) && isKnownIn(policy, rule, file))
      .filter(([, { pattern }]) => tested.every((each) => pattern.test(each, budget) === 'match'))
      .map(([name, rule]) => ({ name, extras: extrasOf(rule) }))
      .filter(({ extras }) => extras.every(isTolerated))
      .sort((a, b) => a.extras.length - b.extras.length);
    if (!best) return undefined;
    const name = excerpt(best.name, 30);
    const element = { name: 'regexp', attributes: { name: best.name } };
    if (best.extras.length > 0) return { element, opens: `any address that ${name} accepts` };
    this.reused.add(name);
    return { element, opens: kind.opens };
  }

  private define({ name: wanted, pattern, opens }: ValueKind, file: string): Choice {
    // An included file cannot name the main one's regexps, and other policies may share it.
    if (file !== this.sources.main.file) return { element: regexp(pattern), opens };
    // Even a name that is only referred to is taken: defining it would change that rule.
    const taken = new Set(
      this.sources.documents.flatMap(({ elements }) =>
        elements.filter((each) => each.name === 'regexp').map((each) => valueOf(each, 'name')),
      ),
    );
    let name = wanted;
    for (let number = 2; taken.has(name); number++) name = `${wanted}${number}`;
    this.definitions.set(name, { name: 'regexp', attributes: { name, value: pattern } });
    return { element: { name: 'regexp', attributes: { name } }, opens };
  }
}
