import { withValue, type Attribute, type Element } from '../../html/tree';
import type { OnInvalid, TagRule } from '../../policy/model';
import { excerpt } from '../../text/quote';
import { findAttributeRule } from '../attribute-rule';
import { applyRelChange, findRelChange, named } from './anchors';
import { tagLoss, type TagLoss } from './tag-loss';
import {
  attributeSubject,
  judgeAttribute,
  plainRefusal,
  reportAttribute,
  type AttributeRefusal,
} from './judge-attribute';
import { keepParamPair } from './param';
import { withoutRepeats } from './repeated-attributes';
import { noteRewrittenValue } from './rewrites';
import type { ScanState } from './state';

const TAG_ACTIONS: Readonly<Record<OnInvalid, TagLoss['action'] | undefined>> = {
  removeAttribute: undefined,
  removeTag: 'remove',
  filterTag: 'filter',
  encodeTag: 'encode',
};
const STRICTNESS = { encode: 0, filter: 1, remove: 2 };

/** Judges the attributes of a start tag. An engine overrides the steps in which it differs. */
export class AttributeCleaner {
  /** Otherwise, when several values are invalid, the strictest `onInvalid` decides about the tag. */
  protected readonly firstLossDecides: boolean = false;

  constructor(protected readonly state: ScanState) {}

  /** Leaves the element with the attributes that stay, or gives the loss when an invalid value costs the tag. */
  clean(element: Element, tagRule: TagRule): TagLoss | undefined {
    if (tagRule.action === 'truncate') return void truncateAttributes(this.state, element, tagRule);
    const isParamAsEmbed = element.name === 'param' && tagRule.name === 'embed';
    return isParamAsEmbed ? this.cleanParam(element, tagRule) : this.validate(element, tagRule);
  }

  protected validate(element: Element, tagRule: TagRule): TagLoss | undefined {
    if (element.attributes.length === 0 && element.name !== 'a') return undefined;
    const { state } = this;
    const judged = this.toJudge(element);
    const kept: Attribute[] = [];
    let loss: TagLoss | undefined;
    for (const attribute of judged) {
      const outcome = this.judge(element, tagRule, attribute);
      if (typeof outcome === 'string') {
        kept.push(outcome === attribute.value ? attribute : withValue(attribute, outcome));
        continue;
      }
      const next = lossForRefusal(state, element.name, attribute, outcome);
      if (!next) this.report(element, tagRule, attribute, outcome);
      else if (this.firstLossDecides) {
        element.attributes = [...kept, ...judged.slice(judged.indexOf(attribute))];
        return next;
      } else if (!loss || STRICTNESS[next.action] > STRICTNESS[loss.action]) loss = next;
    }
    if (loss) return loss;
    this.keep(element, kept);
    if (state.details) noteKept(state, element, tagRule);
    if (element.name === 'a') this.addLinkRelations(element);
    return undefined;
  }

  /** For a `<param>` that `embed`'s rule judges. */
  protected cleanParam(param: Element, embed: TagRule): TagLoss | undefined {
    param.attributes = this.toJudge(param);
    return keepParamPair(this.state, param, embed);
  }

  /** The attributes that count, in the order in which they are judged. */
  toJudge(element: Element): readonly Attribute[] {
    return withoutRepeats(this.state, element, 'first');
  }

  addLinkRelations(link: Element): void {
    const change = findRelChange(this.state, link, named(link.attributes, 'target'));
    if (change) applyRelChange(this.state, link, change);
  }

  protected judge(_element: Element, tagRule: TagRule, attribute: Attribute): string | AttributeRefusal {
    return judgeAttribute(this.state, tagRule, attribute);
  }

  protected report(
    element: Element,
    _tagRule: TagRule,
    attribute: Attribute,
    refusal: AttributeRefusal,
  ): void {
    reportAttribute(this.state, element.name, attribute, refusal);
  }

  protected keep(element: Element, kept: readonly Attribute[]): void {
    // The copy has no spare room, and lives as long as the tree.
    element.attributes = kept.slice();
  }
}

function truncateAttributes(state: ScanState, element: Element, { name, place }: TagRule): void {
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
  if (!action || (action === 'encode' && !state.traits.honoursEncodeTagOnInvalid)) return undefined;
  const reason = `its ${excerpt(attribute.name)} is refused and onInvalid is "${onInvalid}"; ${refusal.reason}`;
  return { ...tagLoss(tag, action, code, reason, rule), subject: attributeSubject(tag, attribute), focus };
}

function noteKept(state: ScanState, element: Element, tagRule: TagRule): void {
  if (element.reopened) return;
  const { policy, details } = state;
  for (const attribute of element.attributes) {
    noteRewrittenValue(state, attribute);
    const rule = findAttributeRule(policy, tagRule, attribute.name)?.place;
    details?.kept.push({
      start: attribute.start,
      end: attribute.end,
      subject: attributeSubject(element.name, attribute),
      rule,
    });
  }
}
