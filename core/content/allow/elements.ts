// Finding a rule's element, and writing lists of values.
import { insertChildren, type FileEdit, type NewElement } from '../../policy/edits';
import type { SectionKind } from '../../policy/grammar';
import type { Policy, RegexpRule } from '../../policy/model';
import type { PolicySources } from '../../policy/sources';
import { descendantsOf, ofKind, type XmlElement } from '../../policy/xml';
import { escapeRegexp } from '../../regexp/escape';
import type { Place } from '../../text/span';

const LONGEST_VALUE = 500;
const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;

export function elementOf({ documents }: PolicySources, { file, start }: Place): XmlElement {
  const document = documents.find((candidate) => candidate.file === file);
  const element = document?.elements.find((candidate) => candidate.start === start);
  if (!element) throw new RangeError(`No rule starts at offset ${start} of ${file}.`);
  return element;
}

/** New rules go to the main file, because other policies may share an included one. */
export function addToSection(
  { main }: PolicySources,
  name: SectionKind,
  rules: readonly NewElement[],
): FileEdit[] {
  const [first, ...more] = rules;
  if (!first || !main.root) return [];
  const section = ofKind(main, name).at(-1);
  return [
    section ? insertChildren(section, first, ...more) : insertChildren(main.root, { name, children: rules }),
  ];
}

export function whyNotListable(value: string): string | undefined {
  if (value.length > LONGEST_VALUE) return 'the value is too long to list, and needs a regexp of your own.';
  return NOT_XML.test(value) ? 'the value has a character that XML cannot hold.' : undefined;
}

export const literal = (value: string): NewElement => ({ name: 'literal', attributes: { value } });

/** Java skips an empty pattern, as it does an empty literal. */
export const regexp = (source: string): NewElement => ({
  name: 'regexp',
  attributes: { value: source || '^$' },
});

export interface ValueList extends NewElement {
  readonly name: 'literal-list' | 'regexp-list';
  readonly children: readonly NewElement[];
}

/** A list that accepts these values and no others. */
export function listOf(values: readonly string[]): ValueList {
  return values.includes('')
    ? { name: 'regexp-list', children: values.map((value) => regexp(escapeRegexp(value))) }
    : { name: 'literal-list', children: values.map(literal) };
}

/** Adds to the rule's list of that kind, if it has one. */
export function addList(rule: XmlElement, list: ValueList): FileEdit {
  const [first, ...more] = list.children;
  const existing = descendantsOf(rule, list.name).at(-1);
  return existing && first ? insertChildren(existing, first, ...more) : insertChildren(rule, list);
}

export function addLists(rule: XmlElement, lists: readonly ValueList[]): FileEdit[] {
  const [first, ...more] = lists;
  // An empty rule is opened once.
  if (first && rule.children.length === 0) return [insertChildren(rule, first, ...more)];
  return lists.map((list) => addList(rule, list));
}

/** A file knows its own regexps, and the main file those of its includes too. */
export function isKnownIn(policy: Policy, rule: RegexpRule, file: string): boolean {
  const { name, place } = rule;
  return Boolean(
    name && (place.file === file || (file === policy.file && policy.regexps.get(name) === rule)),
  );
}

/** What an attribute's rules are to gain. */
export interface Addition {
  /** A rule that accepts them all is left alone. */
  readonly values: readonly string[];
  /** The list for a rule in that file. */
  listFor(file: string, seesCapitals: boolean): ValueList;
}
