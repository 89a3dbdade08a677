// `nofollowAnchors` and `noopenerAndNoreferrerAnchors`.
import { trimAsJava } from '../../output/java-elements';
import type { TagRule } from '../../policy/model';
import { listInWords } from '../../text/quote';
import type { Subject } from '../finding';
import { makeFinding } from '../make-finding';
import { withValue, type Attribute, type Element, type StartTag } from '../parse/tree';
import { judgeAttribute, type AttributeRefusal } from './judge-attribute';
import { sortByName } from './repeated-attributes';
import type { ScanState } from './state';

const named = (attributes: readonly Attribute[], name: string): Attribute | undefined =>
  attributes.find((attribute) => attribute.name === name);
const relationsIn = (rel: string): string[] => rel.toLowerCase().split(/\s+/).filter(Boolean);

function wantedRelations({ policy: { directives } }: ScanState, target: Attribute | undefined): string[] {
  const wanted = directives.nofollowAnchors ? ['nofollow'] : [];
  if (directives.noopenerAndNoreferrerAnchors && target?.value.toLowerCase() === '_blank') {
    wanted.push('noopener', 'noreferrer');
  }
  return wanted;
}

/** Clean output must scan clean, so what the directives add does not count against a `rel`. Java is not so kind. */
export function isRelFromEarlierScan(
  state: ScanState,
  link: Element,
  tagRule: TagRule,
  rel: Attribute,
): boolean {
  if (link.name !== 'a' || state.mode.predictsJava) return false;
  const isAccepted = (attribute: Attribute): boolean =>
    typeof judgeAttribute(state, tagRule, attribute) === 'string';
  const target = named(link.attributes, 'target');
  let { value } = rel;
  for (const relation of wantedRelations(
    state,
    target && isAccepted(target) ? target : undefined,
  ).reverse()) {
    if (value === relation) return true;
    if (!value.endsWith(` ${relation}`)) continue;
    value = value.slice(0, -relation.length - 1);
    if (isAccepted(withValue(rel, value))) return true;
  }
  return false;
}

/** We never write more than the policy allows, so the mark says where Java would. */
export function withJavaNote(
  state: ScanState,
  tagRule: TagRule,
  { name }: Attribute,
  refusal: AttributeRefusal,
): AttributeRefusal {
  if (name !== 'rel' || tagRule.name !== 'a' || !state.mode.leaksUnlistedRel || tagRule.attributes.has(name))
    return refusal;
  return {
    ...refusal,
    reason: `${refusal.reason}. Java's SAX scanner keeps it all the same, unless <a> has a rule of its own for rel`,
  };
}

export function addLinkRelations(state: ScanState, link: Element): void {
  const { tag, attributes } = link;
  const { addsRel, predictsJava, sortsAttributes } = state.mode;
  const rel = named(attributes, 'rel');
  const { nofollowAnchors, noopenerAndNoreferrerAnchors } = state.policy.directives;
  if (!tag || !(rel || nofollowAnchors || noopenerAndNoreferrerAnchors)) return;
  const target = named(addsRel === 'in-place' ? attributes : tag.attributes, 'target');
  const added = wantedRelations(state, target).filter(
    (relation) => !rel || !relationsIn(rel.value).includes(relation),
  );
  if (!rel && added.length === 0) return;
  const joined = [rel?.value ?? '', ...added].filter(Boolean).join(' ');
  const value = predictsJava ? trimAsJava(joined) : joined;
  if (value === '') return;

  const repeats = addsRel === 'repeats-a-leading-rel' && rel !== undefined && rel === attributes[0];
  const written = withValue(rel ?? emptyAttributeAt(endOfAttributes(tag)), value);
  const updated =
    rel && !repeats ? attributes.map((one) => (one === rel ? written : one)) : [...attributes, written];
  link.attributes = sortsAttributes ? sortByName(updated) : updated;
  if (added.length === 0 || (!rel && forgiveRestoredRel(state, tag, added))) return;
  reportAddition(state, tag, rel, added, repeats);
}

/** A refused `rel` that the directives put back as it was is no loss. */
function forgiveRestoredRel({ findings }: ScanState, tag: StartTag, added: readonly string[]): boolean {
  const rel = named(tag.attributes, 'rel');
  if (!rel || relationsIn(rel.value).sort().join() !== added.toSorted().join()) return false;
  const index = findings.findLastIndex(({ start }) => start === rel.start);
  if (index >= 0) findings.splice(index, 1);
  return true;
}

function reportAddition(
  state: ScanState,
  tag: StartTag,
  rel: Attribute | undefined,
  added: readonly string[],
  repeats: boolean,
): void {
  const directive = added.includes('nofollow') ? 'nofollowAnchors' : 'noopenerAndNoreferrerAnchors';
  const rule = state.policy.directivePlaces[directive];
  const value = added.join(' ');
  const subject: Subject = { kind: 'attribute', tag: 'a', attribute: 'rel', value };
  if (rel && repeats) {
    const message = `${listInWords(added)} will have no effect: when rel is a link's first attribute, Java writes a second one, which browsers ignore.`;
    state.findings.push(makeFinding('java-repeats-rel', 'none', rel, message, subject, { rule }));
    return;
  }
  const insertion = rel
    ? { offset: rel.valueEnd, text: ` ${value}` }
    : { offset: endOfAttributes(tag), text: ` rel="${value}"` };
  const causes =
    added.length > 1 && directive === 'nofollowAnchors'
      ? 'nofollowAnchors and noopenerAndNoreferrerAnchors are'
      : `${directive} is`;
  const message = `rel gains "${value}": ${causes} on. Nothing is lost.`;
  const span = rel ?? { start: tag.start, end: tag.start + '<a'.length };
  state.findings.push(makeFinding('attribute-added', 'added', span, message, subject, { rule, insertion }));
}

function endOfAttributes(tag: StartTag): number {
  return tag.attributes.at(-1)?.end ?? tag.start + '<a'.length;
}

function emptyAttributeAt(offset: number): Attribute {
  return { start: offset, end: offset, name: 'rel', value: '', valueStart: offset, valueEnd: offset };
}
