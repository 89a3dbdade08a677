import { addToSection, elementOf } from '../../content/allow/elements';
import { buildPolicy } from '../../policy/build';
import { insertChildren, type FileEdit, type NewElement } from '../../policy/edits';
import { GRAMMAR, ROOT, type SectionKind } from '../../policy/grammar';
import type { Policy } from '../../policy/model';
import type { PolicySources } from '../../policy/sources';
import type { XmlElement } from '../../policy/xml';
import type { Place } from '../../text/span';
import { ValueLists } from './value-lists';

/** One round of additions. All go to the main file, because other policies may share an included one. */
export class Plan {
  readonly policy: Policy;
  readonly values: ValueLists;
  private readonly direct: FileEdit[] = [];
  private readonly sections = new Map<string, NewElement[]>();
  private readonly children = new Map<XmlElement, NewElement[]>();

  constructor(
    readonly sources: PolicySources,
    base = sources,
  ) {
    this.policy = buildPolicy(sources);
    this.values = new ValueLists(sources, base);
  }

  isOwn({ file }: Place): boolean {
    return file === this.policy.file;
  }

  elementAt(place: Place): XmlElement {
    return elementOf(this.sources, place);
  }

  edit(...edits: FileEdit[]): void {
    this.direct.push(...edits);
  }

  addTo(parent: SectionKind | XmlElement, child: NewElement): void {
    if (typeof parent === 'string') this.sections.set(parent, [...(this.sections.get(parent) ?? []), child]);
    else this.children.set(parent, [...(this.children.get(parent) ?? []), child]);
  }

  /** Of two that overlap, the second waits for the next round. */
  edits(): FileEdit[] {
    const inSections = GRAMMAR[ROOT].children.flatMap(({ kind }) => {
      const definitions = kind === 'common-regexps' ? this.values.definitions() : [];
      const rules = [...definitions, ...(this.sections.get(kind) ?? [])];
      return addToSection(this.sources, kind as SectionKind, rules);
    });
    const inElements = [...this.children].flatMap(([parent, [first, ...more]]) =>
      first ? insertChildren(parent, first, ...more) : [],
    );
    const all = [...this.direct, ...inElements, ...inSections];
    let reached = 0;
    return all
      .sort((a, b) => a.start - b.start || a.end - b.end)
      .filter(({ start, end }) => start >= reached && (reached = end) >= 0);
  }
}
