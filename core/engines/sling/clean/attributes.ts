import { withValue, type Attribute, type StartTag } from '../../../html/tree';
import { makeFinding } from '../../../judge/finding';
import { tagLoss, type TagLoss } from '../../../judge/html/tag-loss';
import {
  attributeSubject,
  plainRefusal,
  reportAttribute,
  type AttributeRefusal,
} from '../../../judge/html/judge-attribute';
import type { TagRule } from '../../../policy/model';
import { excerpt } from '../../../text/quote';
import { words } from '../../../text/words';
import { isWritableName } from '../parse/names';
import { escapeValue } from '../write/escape';
import { planAttribute, type SlingPlan } from './attribute-rules';
import { refuseName, refuseValue } from './judge-attribute';
import { addLinkRelations } from './links';
import { cleanStyleAttribute, type FilterState } from './styles';
import { reportNonJoiners } from './text';

/** Unwrapped when they have no attribute, unless they are in `allowed-empty-tags`. */
const NEED_AN_ATTRIBUTE = words('a font img input span');
const UNWRITABLE = plainRefusal('markup-removed', 'Sling writes no attribute with such a name');

interface Refused {
  readonly attribute: Attribute;
  readonly refusal: AttributeRefusal;
}

/** Gives the attributes to write, or the loss when the tag goes for their sake. */
export function cleanAttributes(
  state: FilterState,
  rule: TagRule,
  tag: StartTag | undefined,
): readonly Attribute[] | TagLoss {
  if (!tag || tag.attributes.length === 0) return loseBareTag(state, rule, undefined) ?? [];
  const kept: Attribute[] = [];
  let firstRefused: Refused | undefined;
  let loss: TagLoss | undefined;
  for (const attribute of tag.attributes) {
    const plan = planAttribute(state.policy, rule, attribute.name);
    const refusal = plan
      ? refuseValue(state, rule, plan, attribute)
      : refuseName(state, rule, attribute.name);
    if (refusal) {
      reportAttribute(state, rule.name, attribute, refusal);
      firstRefused ??= { attribute, refusal };
      if (plan?.removesTag) loss ??= loseInvalidTag(rule, plan, { attribute, refusal });
    } else if (plan) keep(state, rule, plan, attribute, kept);
  }
  if (kept.length === 0) loss ??= loseBareTag(state, rule, firstRefused);
  if (loss) return loss;
  return rule.name === 'a' ? addLinkRelations(state, tag, kept) : kept;
}

function keep(
  state: FilterState,
  tag: TagRule,
  plan: SlingPlan,
  attribute: Attribute,
  kept: Attribute[],
): void {
  const { name, start, end } = attribute;
  let { value } = attribute;
  // Sling cleans a repeated style too, and can throw on it.
  if (name === 'style') value = cleanStyleAttribute(state, attribute, plan.cssPasses);
  else if (plan.lowerCases) value = value.toLowerCase();
  if (!isWritableName(name)) return reportAttribute(state, tag.name, attribute, UNWRITABLE);
  if (kept.some((other) => other.name === name)) {
    const reason = 'the tag has it twice, and Sling keeps the first that passes';
    return reportAttribute(state, tag.name, attribute, plainRefusal('attribute-repeated', reason));
  }
  // Its search for a repeat looks at values too, once an earlier name has the same initial.
  const namesake = kept.find((other) => other.value === name);
  if (namesake && kept.some((other) => other.name[0] === name[0])) {
    const reason = `Sling mistakes it for a repeat of the value of ${excerpt(namesake.name)}. Put it before that attribute`;
    return reportAttribute(state, tag.name, attribute, plainRefusal('attribute-repeated', reason));
  }
  kept.push(value === attribute.value ? attribute : withValue(attribute, value));
  if (value.includes('{{')) warnOfBraces(state, tag, attribute);
  if (value.includes('\u200c') && name !== 'style')
    reportNonJoiners(state, { start: attribute.valueStart, end: attribute.valueEnd }, 'attribute');
  if (!state.details) return;
  state.details.kept.push({
    start,
    end,
    subject: attributeSubject(tag.name, attribute),
    rule: plan.rule?.place,
  });
  if (name === 'style') return;
  const written = escapeValue(value);
  const { valueStart, valueEnd } = attribute;
  if (valueStart < valueEnd && written !== state.html.slice(valueStart, valueEnd))
    state.details.rewrites.push({ start: valueStart, end: valueEnd, text: written });
}

function warnOfBraces({ findings }: FilterState, { name }: TagRule, attribute: Attribute): void {
  const message = `${excerpt(attribute.name)} stays, but Sling puts a zero-width space inside its "{{", so that no template engine sees a placeholder.`;
  findings.push(
    makeFinding('sling-breaks-value', 'none', attribute, message, attributeSubject(name, attribute)),
  );
}

function loseFor({ name }: TagRule, { attribute, refusal }: Refused, cause: string): TagLoss {
  const reason = `its ${excerpt(attribute.name)} is refused and ${cause}; ${refusal.reason}`;
  const loss = tagLoss(name, 'filter', refusal.code, reason, refusal.rule);
  return { ...loss, subject: attributeSubject(name, attribute), focus: refusal.focus };
}

function loseInvalidTag(tag: TagRule, { tests }: SlingPlan, refused: Refused): TagLoss {
  const isOwn = tests.some(({ rule, scope }) => scope !== 'dynamic' && rule.onInvalid === 'removeTag');
  const cause = isOwn
    ? 'onInvalid is "removeTag"'
    : 'another rule for that name has onInvalid="removeTag", which Sling applies on every tag';
  return loseFor(tag, refused, cause);
}

function loseBareTag(state: FilterState, tag: TagRule, refused: Refused | undefined): TagLoss | undefined {
  const { names, place } = state.policy.allowedEmptyTags;
  if (!NEED_AN_ATTRIBUTE.has(tag.name) || names.has(tag.name)) return undefined;
  if (refused) return loseFor(tag, refused, 'Sling keeps none without an attribute');
  const reason = 'it has no attribute, and Sling then keeps it only if it is in allowed-empty-tags';
  return tagLoss(tag.name, 'filter', 'empty-element-removed', reason, place);
}
