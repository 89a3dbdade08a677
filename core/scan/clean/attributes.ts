import type { OnInvalid, TagRule } from '../../policy/model';
import { excerpt } from '../../text/quote';
import { findAttributeRule } from '../attribute-rule';
import { withValue, type Attribute, type Element } from '../parse/tree';
import { addLinkRelations, isRelFromEarlierScan, withJavaNote } from './anchors';
import { tagLoss, type TagLoss } from './fate';
import {
  attributeSubject,
  judgeAttribute,
  plainRefusal,
  reportAttribute,
  type AttributeRefusal,
} from './judge-attribute';
import { attributesToJudge, mergeKeptRepeats } from './repeated-attributes';
import type { ScanState } from './state';

const TAG_ACTIONS: Readonly<Record<OnInvalid, TagLoss['action'] | undefined>> = {
  removeAttribute: undefined,
  removeTag: 'remove',
  filterTag: 'filter',
  encodeTag: 'encode',
};
const STRICTNESS = { encode: 0, filter: 1, remove: 2 };

/** Leaves the element with the attributes that stay, or gives the loss when an invalid value costs the tag. */
export function cleanAttributes(state: ScanState, element: Element, tagRule: TagRule): TagLoss | undefined {
  if (element.attributes.length === 0 && element.name !== 'a') return undefined;
  const judged = attributesToJudge(state, element);
  const kept: Attribute[] = [];
  let loss: TagLoss | undefined;
  for (const attribute of judged) {
    const outcome = judgeAttribute(state, tagRule, attribute);
    if (typeof outcome === 'string') {
      kept.push(outcome === attribute.value ? attribute : withValue(attribute, outcome));
    } else if (attribute.name === 'rel' && isRelFromEarlierScan(state, element, tagRule, attribute)) {
      kept.push(attribute);
    } else {
      const next = lossForRefusal(state, element.name, attribute, outcome);
      if (!next)
        reportAttribute(state, element.name, attribute, withJavaNote(state, tagRule, attribute, outcome));
      else if (state.mode.onInvalidWinner === 'first') {
        element.attributes = [...kept, ...judged.slice(judged.indexOf(attribute))];
        return next;
      } else if (!loss || STRICTNESS[next.action] > STRICTNESS[loss.action]) loss = next;
    }
  }
  if (loss) return loss;
  const merged = mergeKeptRepeats(state, element.name, kept);
  // The copy has no spare room, and lives as long as the tree.
  element.attributes = merged.slice();
  if (state.details) noteKept(state, element, tagRule);
  if (element.name === 'a') addLinkRelations(state, element);
  return undefined;
}

export function truncateAttributes(state: ScanState, element: Element, { name, place }: TagRule): void {
  const refusal = plainRefusal(
    'tag-truncated',
    `the action for <${name}> in ${state.policyName} is "truncate"`,
    place,
  );
  for (const attribute of element.attributes) reportAttribute(state, name, attribute, refusal);
  element.attributes = [];
}

export function lossForRefusal(
  state: ScanState,
  tag: string,
  attribute: Attribute,
  refusal: AttributeRefusal,
): TagLoss | undefined {
  const { code, onInvalid, rule, focus } = refusal;
  const action = TAG_ACTIONS[onInvalid];
  if (!action || (action === 'encode' && !state.mode.honoursEncodeTagOnInvalid)) return undefined;
  const reason = `its ${excerpt(attribute.name)} is refused and onInvalid is "${onInvalid}"; ${refusal.reason}`;
  return { ...tagLoss(tag, action, code, reason, rule), subject: attributeSubject(tag, attribute), focus };
}

function noteKept({ policy, details }: ScanState, element: Element, tagRule: TagRule): void {
  if (element.reopened) return;
  for (const attribute of element.attributes) {
    const rule = findAttributeRule(policy, tagRule, attribute.name)?.place;
    details?.kept.push({
      start: attribute.start,
      end: attribute.end,
      subject: attributeSubject(element.name, attribute),
      rule,
    });
  }
}
