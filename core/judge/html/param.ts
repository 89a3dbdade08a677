// `validateParamAsEmbed`: `<param name=n value=v>` is judged as `<embed n=v>`.
import { withValue, type Attribute, type Element } from '../../html/tree';
import type { Policy, TagRule } from '../../policy/model';
import { quote } from '../../text/quote';
import { named } from './anchors';
import { tagLoss, type TagLoss } from './tag-loss';
import { judgeAttribute, plainRefusal, reportAttribute } from './judge-attribute';
import type { ScanState } from './state';

/** The rule for `embed`, when it judges `param` too. */
export function embedRuleForParam(policy: Policy): TagRule | undefined {
  const embed = policy.tags.get('embed');
  const applies =
    policy.directives.validateParamAsEmbed && !policy.tags.has('param') && !policy.tagsToEncode.has('param');
  return applies && embed?.action === 'validate' ? embed : undefined;
}

/** The attribute of `<embed>` that a param's `name` and `value` stand for. */
export function asEmbedAttribute(name: Attribute, value: Attribute | undefined): Attribute {
  return { ...(value ?? withValue(name, '')), name: name.value.toLowerCase() };
}

/** Keeps `name` and `value` if `embed` accepts them, and otherwise gives the loss of the element. */
export function keepParamPair(state: ScanState, param: Element, embed: TagRule): TagLoss | undefined {
  const name = named(param.attributes, 'name');
  const value = named(param.attributes, 'value');
  if (!name?.value) return paramRemoval(state, 'attribute-not-allowed', 'it has no name');

  const judged = asEmbedAttribute(name, value);
  const findingCount = state.findings.length;
  const outcome = judgeAttribute(state, embed, judged);
  // The value is written as it was, so what the CSS scanner says of it does not come true.
  state.retractFrom(findingCount);
  if (typeof outcome !== 'string') {
    const reason = `it is judged as the attribute ${quote(judged.name)} of <embed>, and ${outcome.reason}`;
    return { ...tagLoss('param', 'remove', outcome.code, reason, outcome.rule), focus: outcome.focus };
  }
  const refusal = plainRefusal(
    'attribute-not-allowed',
    'validateParamAsEmbed keeps only name and value',
    embed.place,
  );
  for (const other of param.attributes) {
    if (other !== name && other !== value) reportAttribute(state, 'param', other, refusal);
  }
  param.attributes = value ? [name, value] : [name];
  return undefined;
}

export function paramRemoval({ policy }: ScanState, code: TagLoss['code'], reason: string): TagLoss {
  return tagLoss('param', 'remove', code, reason, policy.directivePlaces.validateParamAsEmbed);
}
