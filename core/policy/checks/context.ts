import type { Mode } from '../../mode';
import type { Place } from '../../text/span';
import { buildPolicy } from '../build';
import { GRAMMAR, ROOT, type ElementKind } from '../grammar';
import { ruleAround } from '../kinds';
import type { Policy } from '../model';
import { isBound, isRead, resolveReferences } from '../references';
import type { PolicySources } from '../sources';
import type { Traits } from '../traits';
import {
  attributeOf,
  elementAt,
  ofKind,
  placeOfValue,
  valueOf,
  type PolicyDocument,
  type XmlElement,
} from '../xml';

/** `flat` copies item by item, at many times the cost. */
const concatenated = (lists: (readonly XmlElement[])[]): XmlElement[] =>
  ([] as XmlElement[]).concat(...lists);

/** What the checks share. It holds only files that are well-formed policies. */
export class CheckContext {
  readonly mode: Mode;
  readonly traits: Traits;
  /** In the order in which they last take effect, so that the last definition of a name is the one that wins. */
  readonly documents: readonly PolicyDocument[];
  /** The elements that have a kind. */
  readonly elements: readonly XmlElement[];
  /** Elements with no kind, where the grammar is strict. Those inside them are left out. */
  readonly strangers: readonly XmlElement[];
  readonly hasAllFiles: boolean;

  private resolved: ReadonlyMap<XmlElement, XmlElement | undefined> | undefined;
  private compiled: readonly XmlElement[] | undefined;

  constructor(
    readonly sources: PolicySources,
    /** Fixes must be right for this one too. */
    readonly otherServer?: Traits,
  ) {
    this.mode = sources.mode;
    this.traits = sources.traits;
    this.documents = [...new Set(sources.layers.toReversed())]
      .reverse()
      .filter(({ fault, root }) => !fault && root?.kind);
    const all = concatenated(this.documents.map(({ elements }) => elements));
    this.elements = all.filter(({ kind }) => kind !== undefined);
    this.strangers = all.filter(
      ({ name, kind, parent }) =>
        !kind &&
        parent?.kind &&
        (GRAMMAR[parent.kind].content !== 'anything' ||
          (name === ROOT && this.traits.policyReader === 'schema')),
    );
    this.hasAllFiles =
      this.documents.length === sources.documents.length &&
      !sources.includes.some((include) => 'reason' in include);
  }

  get policy(): Policy {
    return buildPolicy(this.sources);
  }

  /** From each reference to a common regexp or attribute to its definition, if it has one. */
  get references(): ReadonlyMap<XmlElement, XmlElement | undefined> {
    return (this.resolved ??= resolveReferences(this.sources));
  }

  /** The `<regexp>` elements whose `value` is compiled as a pattern. */
  get patterns(): readonly XmlElement[] {
    const isCompiled = (regexp: XmlElement): boolean =>
      (isRead(regexp) || isBound(regexp)) &&
      (valueOf(regexp, 'name') === '' ||
        (ruleAround(regexp)?.kind === 'property' && !this.references.get(regexp)));
    return (this.compiled ??= [...this.ofKind('common-regexp'), ...this.ofKind('regexp').filter(isCompiled)]);
  }

  /** Whether `rule` was built from this element, rather than from a later one of the same name. */
  isInForce(element: XmlElement | undefined, rule: { readonly place: Place } | undefined): boolean {
    return (
      element !== undefined &&
      rule?.place.start === element.start &&
      rule.place.file === element.document.file
    );
  }

  /** The element behind a place in the model. */
  elementAt({ file, start }: Place): XmlElement | undefined {
    const document = this.documents.find((each) => each.file === file);
    return document && elementAt(document, start + 1);
  }

  /** The tighter range to mark for a place in the model: the rule's name. */
  nameAt(place: Place): Place {
    const element = this.elementAt(place);
    return element ? placeOfValue(element, attributeOf(element, 'name') ? 'name' : 'value') : place;
  }

  ofKind(...kinds: ElementKind[]): XmlElement[] {
    return concatenated(kinds.flatMap((kind) => this.documents.map((document) => ofKind(document, kind))));
  }
}
