import { sourceLocator } from '../../html/references';
import type { Attribute } from '../../html/tree';
import type { AttributeRule, OnInvalid, TagRule } from '../../policy/model';
import { excerpt } from '../../text/quote';
import type { Place, Span } from '../../text/span';
import { findAttributeRule, findDynamicRule } from '../attribute-rule';
import type { ContentCode } from '../codes';
import { makeFinding, type Subject } from '../finding';
import { explainRefusal, judgeValue, nameRegexp, type Verdict } from '../values';
import { blameGarbling } from './garbled-values';
import type { ScanState } from './state';
import { cleanStyleAttribute } from './styles';

export interface AttributeRefusal {
  readonly code: ContentCode;
  readonly reason: string;
  readonly onInvalid: OnInvalid;
  readonly rule: Place | undefined;
  readonly focus?: Span | undefined;
}

const XML_NAME = /^[\p{L}_:][\p{L}\p{N}_:.-]*$/u;

/** Gives the value to write, or why the attribute cannot stay. */
export function judgeAttribute(
  state: ScanState,
  tagRule: TagRule,
  attribute: Attribute,
): string | AttributeRefusal {
  const { policy } = state;
  const { name, value } = attribute;
  const rule = findAttributeRule(policy, tagRule, name);
  if (name === 'style' && (rule || !state.traits.styleAttributeNeedsRule))
    return cleanStyleAttribute(state, attribute);
  if (!rule) return plainRefusal('attribute-not-allowed', whyNoRule(state, tagRule, name), tagRule.place);
  if (name.startsWith('=') || (state.writesWellFormedXml && !XML_NAME.test(name))) {
    return plainRefusal('browser-would-misread', 'its name would not be read back as written', rule.place);
  }
  const verdict = judgeValue(rule, value, state.context.budget, policy);
  return verdict.outcome === 'accepted' ? value : refuseValue(state, rule, attribute, verdict);
}

export function plainRefusal(code: ContentCode, reason: string, rule?: Place): AttributeRefusal {
  return { code, reason, onInvalid: 'removeAttribute', rule, focus: undefined };
}

function whyNoRule({ policy, policyName }: ScanState, tagRule: TagRule, name: string): string {
  if (!findDynamicRule(policy, name)) return `${policyName} does not allow it on <${tagRule.name}>`;
  const isIgnored = policy.traits.fixedDirectives.allowDynamicAttributes !== undefined;
  const cause = isIgnored ? `${policy.traits.software} ignores that here` : 'allowDynamicAttributes is off';
  return `${policyName} lists it in dynamic-tag-attributes, but ${cause}`;
}

/** For a regexp that gives no answer. */
export function refuseForRegexp(
  { traits }: ScanState,
  { outcome, regexp }: Extract<Verdict, { regexp: unknown }>,
): Omit<AttributeRefusal, 'onInvalid'> {
  const [name, rule] = [nameRegexp(regexp), regexp.place];
  if (outcome === 'timeout')
    return { code: 'regexp-timeout', reason: `${name} ran out of time on its value`, rule };
  const reason = `${traits.server} would throw StackOverflowError, because ${name} recurses on a value this long`;
  return { code: 'java-would-throw', reason, rule };
}

function refuseValue(
  state: ScanState,
  rule: AttributeRule,
  attribute: Attribute,
  verdict: Verdict,
): AttributeRefusal {
  const { onInvalid } = rule;
  if ('regexp' in verdict) return { ...refuseForRegexp(state, verdict), onInvalid };
  const { reason, focus } = explainRefusal(rule, attribute.value, state.context.budget);
  const garbling = blameGarbling(state, attribute, reason);
  return {
    code: 'attribute-value-not-allowed',
    reason: garbling?.reason ?? reason,
    onInvalid,
    rule: rule.place,
    focus: garbling?.focus ?? (focus && locateInValue(state, attribute, focus)),
  };
}

function locateInValue(state: ScanState, { value, valueStart, valueEnd }: Attribute, span: Span): Span {
  const decode = (text: string): string => state.context.dialect.decodeReferences(text, true);
  const isVerbatim = valueEnd - valueStart === value.length;
  const { start, end } = isVerbatim
    ? span
    : sourceLocator(state.html.slice(valueStart, valueEnd), decode)(span);
  return { start: valueStart + start, end: valueStart + end };
}

export function attributeSubject(tag: string, { name, value }: Attribute): Subject {
  return { kind: 'attribute', tag, attribute: name, value };
}

export function reportAttribute(
  state: ScanState,
  tag: string,
  attribute: Attribute,
  refusal: AttributeRefusal,
): void {
  const message = `${excerpt(attribute.name)} is removed: ${refusal.reason}.`;
  const subject = attributeSubject(tag, attribute);
  state.findings.push(makeFinding(refusal.code, 'removed', attribute, message, subject, refusal));
}
