// `nofollowAnchors` and `noopenerAndNoreferrerAnchors`.
import { withValue, type Attribute, type Element, type StartTag } from '../../html/tree';
import type { Place } from '../../text/span';
import { makeFinding, type Subject } from '../finding';
import type { ScanState } from './state';

export const named = (attributes: readonly Attribute[], name: string): Attribute | undefined =>
  attributes.find((attribute) => attribute.name === name);
const relationsIn = (rel: string): string[] => rel.toLowerCase().split(/\s+/).filter(Boolean);

export function wantedRelations(
  { policy: { directives } }: ScanState,
  target: Attribute | undefined,
): string[] {
  const wanted = directives.nofollowAnchors ? ['nofollow'] : [];
  if (directives.noopenerAndNoreferrerAnchors && target?.value.toLowerCase() === '_blank') {
    wanted.push('noopener', 'noreferrer');
  }
  return wanted;
}

/** What becomes of a link's `rel`. */
export interface RelChange {
  readonly tag: StartTag;
  /** The kept one, if there is one. */
  readonly rel: Attribute | undefined;
  readonly written: Attribute;
  readonly added: readonly string[];
}

export function findRelChange(
  state: ScanState,
  { tag, attributes }: Element,
  target: Attribute | undefined,
): RelChange | undefined {
  const rel = named(attributes, 'rel');
  const { nofollowAnchors, noopenerAndNoreferrerAnchors } = state.policy.directives;
  if (!tag || !(rel || nofollowAnchors || noopenerAndNoreferrerAnchors)) return undefined;
  const added = wantedRelations(state, target).filter(
    (relation) => !rel || !relationsIn(rel.value).includes(relation),
  );
  if (!rel && added.length === 0) return undefined;
  const value = [rel?.value ?? '', ...added].filter(Boolean).join(' ');
  return { tag, rel, written: withValue(rel ?? emptyAttributeAt(endOfAttributes(tag)), value), added };
}

export function applyRelChange(state: ScanState, link: Element, change: RelChange): void {
  const { tag, rel, written, added } = change;
  const { attributes } = link;
  link.attributes = rel ? attributes.map((one) => (one === rel ? written : one)) : [...attributes, written];
  if (added.length > 0 && (rel || !forgiveRestoredRel(state, tag, added))) reportByDirectives(state, change);
}

export function directiveThatAdds(
  added: readonly string[],
): 'nofollowAnchors' | 'noopenerAndNoreferrerAnchors' {
  return added.includes('nofollow') ? 'nofollowAnchors' : 'noopenerAndNoreferrerAnchors';
}

/** A refused `rel` that the directives put back as it was is no loss. */
function forgiveRestoredRel({ findings }: ScanState, tag: StartTag, added: readonly string[]): boolean {
  const rel = named(tag.attributes, 'rel');
  if (!rel || relationsIn(rel.value).sort().join() !== added.toSorted().join()) return false;
  const index = findings.findLastIndex(({ start }) => start === rel.start);
  if (index >= 0) findings.splice(index, 1);
  return true;
}

function reportByDirectives(state: ScanState, change: RelChange): void {
  const directive = directiveThatAdds(change.added);
  const causes =
    change.added.length > 1 && directive === 'nofollowAnchors'
      ? 'nofollowAnchors and noopenerAndNoreferrerAnchors are'
      : `${directive} is`;
  reportAddition(state, change, `${causes} on`, state.policy.directivePlaces[directive]);
}

export function reportAddition(
  state: ScanState,
  { tag, rel, added }: Omit<RelChange, 'written'>,
  why: string,
  rule?: Place,
): void {
  const value = added.join(' ');
  const subject: Subject = { kind: 'attribute', tag: 'a', attribute: 'rel', value };
  const insertion = rel
    ? { offset: rel.valueEnd, text: ` ${value}` }
    : { offset: endOfAttributes(tag), text: ` rel="${value}"` };
  const message = `rel gains "${value}": ${why}. Nothing is lost.`;
  const span = rel ?? { start: tag.start, end: tag.start + '<a'.length };
  state.findings.push(makeFinding('attribute-added', 'added', span, message, subject, { rule, insertion }));
}

function endOfAttributes(tag: StartTag): number {
  return tag.attributes.at(-1)?.end ?? tag.start + '<a'.length;
}

function emptyAttributeAt(offset: number): Attribute {
  return { start: offset, end: offset, name: 'rel', value: '', valueStart: offset, valueEnd: offset };
}
