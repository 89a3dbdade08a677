import { buildPolicy } from '../../policy/build';
import type { DirectiveName } from '../../policy/directives';
import { insertChildren, setAttribute, type FileEdit, type NewElement } from '../../policy/edits';
import { GRAMMAR, ROOT, type SectionKind } from '../../policy/grammar';
import type { Policy } from '../../policy/model';
import type { PolicySources } from '../../policy/sources';
import { descendantsOf, ofKind, type XmlElement } from '../../policy/xml';
import { groupBy } from '../../text/lists';
import type { Place } from '../../text/span';
import { type Reach } from '../needs';
import { ValueLists, type ValueList } from './values';

/** Additions that are made at once. New rules go to the main file, because other policies may share an included one. */
export class Plan {
  readonly policy: Policy;
  readonly values: ValueLists;
  /** Why some need is not met. */
  failure: string | undefined;
  private readonly direct: FileEdit[] = [];
  private readonly children = new Map<SectionKind | XmlElement, NewElement[]>();

  constructor(
    readonly sources: PolicySources,
    readonly reach: Reach = 'narrowest',
    base = sources,
  ) {
    this.policy = buildPolicy(sources);
    this.values = new ValueLists(sources, base, reach);
  }

  canEdit({ file }: Place): boolean {
    return this.reach === 'narrowest' || file === this.policy.file;
  }

  elementAt({ file, start }: Place): XmlElement {
    const document = this.sources.documents.find((each) => each.file === file);
    const element = document?.elements.find((each) => each.start === start);
    if (!element) throw new RangeError(`No rule starts at offset ${start} of ${file}.`);
    return element;
  }

  refuse(reason: string): void {
    this.failure ??= reason;
  }

  edit(edit: FileEdit): void {
    this.direct.push(edit);
  }

  change(place: Place, attribute: string, value: string): void {
    this.edit(setAttribute(this.elementAt(place), attribute, value));
  }

  /** The main file overrides an included one. */
  set(name: DirectiveName, value: string): void {
    const place = this.policy.directivePlaces[name];
    if (place?.file === this.policy.file) this.change(place, 'value', value);
    else this.addTo('directives', { name: 'directive', attributes: { name, value } });
  }

  addTo(parent: SectionKind | XmlElement, child: NewElement): void {
    this.children.set(parent, [...(this.children.get(parent) ?? []), child]);
  }

  /** Each goes into the rule's own list of that kind, if it has one. */
  addLists(place: Place, lists: readonly ValueList[]): void {
    const rule = this.elementAt(place);
    for (const list of lists) {
      const existing = descendantsOf(rule, list.name).at(-1);
      if (existing) list.children.forEach((child) => this.addTo(existing, child));
      // An empty rule is opened once.
      else if (rule.children.length === 0) this.addTo(rule, list);
      else this.edit(insertChildren(rule, list));
    }
  }

  /** Of two that overlap, the second is left for another plan. */
  edits(): FileEdit[] {
    const inElements = [...this.children].flatMap(([parent, [first, ...more]]) =>
      first && typeof parent !== 'string' ? insertChildren(parent, first, ...more) : [],
    );
    const inSections = GRAMMAR[ROOT].children.flatMap(({ kind }) => this.inSection(kind as SectionKind));
    const byFile = groupBy([...this.direct, ...inElements, ...inSections], ({ file }) => file);
    return [...byFile.values()].flatMap((edits) => {
      let reached = 0;
      return edits
        .sort((a, b) => a.start - b.start || a.end - b.end)
        .filter(({ start, end }) => start >= reached && (reached = end) >= 0);
    });
  }

  private inSection(name: SectionKind): FileEdit[] {
    const { main } = this.sources;
    const definitions = name === 'common-regexps' ? this.values.definitions() : [];
    const children = [...definitions, ...(this.children.get(name) ?? [])];
    const [first, ...more] = children;
    if (!first || !main.root) return [];
    const section = ofKind(main, name).at(-1);
    return [
      section ? insertChildren(section, first, ...more) : insertChildren(main.root, { name, children }),
    ];
  }
}
