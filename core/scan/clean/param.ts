// `validateParamAsEmbed`: `<param name=n value=v>` is judged as `<embed n=v>`.
import type { TagRule } from '../../policy/model';
import { quote } from '../../text/quote';
import { withValue, type Attribute, type Element } from '../parse/tree';
import { cleanAttributes } from './attributes';
import { tagLoss, type TagLoss } from './fate';
import { judgeAttribute, plainRefusal, reportAttribute } from './judge-attribute';
import { attributesToJudge, sortByName } from './repeated-attributes';
import type { ScanState } from './state';

/** The rule for `embed`, when it judges `param` too. */
export function embedRuleForParam({ policy }: ScanState): TagRule | undefined {
  const embed = policy.tags.get('embed');
  const applies =
    policy.directives.validateParamAsEmbed && !policy.tags.has('param') && !policy.tagsToEncode.has('param');
  return applies && embed?.action === 'validate' ? embed : undefined;
}

export function cleanParam(state: ScanState, param: Element, embed: TagRule): TagLoss | undefined {
  const attributes = (param.attributes = attributesToJudge(state, param));
  const name = attributes.find((attribute) => attribute.name === 'name');
  const value = attributes.find((attribute) => attribute.name === 'value');
  const losesElement = state.mode.refusedParamLoses === 'element';
  const others = attributes.filter((attribute) => attribute !== name && attribute !== value);
  if (!name?.value) {
    if (losesElement) return removal(state, 'attribute-not-allowed', 'it has no name');
    param.attributes = others;
    const loss = cleanAttributes(state, param, { ...embed, attributes: new Map() });
    param.attributes = sortByName([
      ...param.attributes,
      ...attributes.filter((one) => one === name || one === value),
    ]);
    return loss;
  }
  const asEmbedAttribute = { ...(value ?? withValue(name, '')), name: name.value.toLowerCase() };
  const standIn = value ?? { ...withValue(name, ''), name: 'value' };
  if (!losesElement) {
    param.attributes = [...others.filter((other) => other.name !== asEmbedAttribute.name), asEmbedAttribute];
    const loss = cleanAttributes(state, param, embed);
    if (loss) return loss;
    const judged = param.attributes.find((attribute) => attribute.name === asEmbedAttribute.name);
    const rest = param.attributes.filter((attribute) => attribute !== judged);
    // Java clears away its stand-in attribute last, even when that is `name` or `value` itself.
    const pair = [
      name,
      withValue(standIn, asEmbedAttribute.name === 'name' ? '' : (judged?.value ?? '')),
    ].filter((one) => one.name !== asEmbedAttribute.name);
    param.attributes = sortByName([...rest, ...pair]);
    return undefined;
  }
  return keepPairOrRemove(state, param, embed, asEmbedAttribute, others, value ? [name, value] : [name]);
}

function keepPairOrRemove(
  state: ScanState,
  param: Element,
  embed: TagRule,
  asEmbedAttribute: Attribute,
  others: readonly Attribute[],
  pair: readonly Attribute[],
): TagLoss | undefined {
  const findingCount = state.findings.length;
  const outcome = judgeAttribute(state, embed, asEmbedAttribute);
  // The value is written as it was, so what the CSS scanner says of it does not come true.
  state.retractFrom(findingCount);
  if (typeof outcome !== 'string') {
    const reason = `it is judged as the attribute ${quote(asEmbedAttribute.name)} of <embed>, and ${outcome.reason}`;
    return { ...tagLoss('param', 'remove', outcome.code, reason, outcome.rule), focus: outcome.focus };
  }
  if (pair.length < 2 && state.mode.predictsJava) {
    return removal(state, 'java-would-throw', 'Java would throw ScanException, because it has no value');
  }
  const refusal = plainRefusal(
    'attribute-not-allowed',
    'validateParamAsEmbed keeps only name and value',
    embed.place,
  );
  for (const other of others) reportAttribute(state, 'param', other, refusal);
  param.attributes = pair;
  return undefined;
}

function removal({ policy }: ScanState, code: TagLoss['code'], reason: string): TagLoss {
  return tagLoss('param', 'remove', code, reason, policy.directivePlaces.validateParamAsEmbed);
}
