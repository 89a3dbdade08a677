import { VOID_ELEMENTS } from '../../html/elements';
import { extentOf } from '../../html/extent';
import type { Element } from '../../html/tree';
import type { Policy, TagRule } from '../../policy/model';
import { excerpt } from '../../text/quote';
import type { Place, Span } from '../../text/span';
import type { ContentCode } from '../codes';
import { makeFinding, type Leak, type Subject } from '../finding';
import { nameOfPolicy, type ScanState } from './state';

/** An element loses its tags (`filter`, `encode`) or everything (`remove`), and why. */
export interface TagLoss {
  readonly action: 'filter' | 'encode' | 'remove';
  readonly code: ContentCode;
  readonly message: string;
  readonly subject: Subject;
  readonly rule?: Place | undefined;
  readonly focus?: Span | undefined;
  readonly leak?: Leak | undefined;
}

const OUTCOMES = {
  filter: 'is removed and its content stays',
  encode: 'is written as visible text',
  remove: 'is removed with everything in it',
};

export function tagLoss(
  name: string,
  action: TagLoss['action'],
  code: ContentCode,
  reason: string,
  rule?: Place,
): TagLoss {
  const outcome = action !== 'encode' && VOID_ELEMENTS.has(name) ? 'is removed' : OUTCOMES[action];
  const message = `<${excerpt(name)}> ${outcome}: ${reason}.`;
  return { action, code, message, subject: { kind: 'tag', tag: name }, rule, focus: undefined };
}

/** The rule under which a tag may stay, or why it goes whatever its attributes. */
export function lookUpTag(policy: Policy, name: string): TagRule | TagLoss {
  const policyName = nameOfPolicy(policy);
  const listed = policy.tagsToEncode.get(name);
  const tagRule = policy.tags.get(name);
  if (listed)
    return tagLoss(name, 'encode', 'tag-encoded', `${policyName} lists it in tags-to-encode`, listed);
  if (!tagRule) {
    const reason = `${policyName} has no rule for it`;
    if (policy.directives.onUnknownTag === 'remove')
      return tagLoss(name, 'filter', 'tag-not-allowed', reason);
    const directive = policy.directivePlaces.onUnknownTag;
    return tagLoss(name, 'encode', 'tag-encoded', `${reason}, and onUnknownTag is "encode"`, directive);
  }
  const { action, place } = tagRule;
  if (action === 'validate' || action === 'truncate') return tagRule;
  const code = ({ filter: 'tag-filtered', encode: 'tag-encoded', remove: 'tag-removed' } as const)[action];
  return tagLoss(name, action, code, `its action in ${policyName} is "${action}"`, place);
}

/** Marks the whole of a removed element, or else its two tags. */
export function reportTagLoss(
  state: ScanState,
  element: Element,
  loss: TagLoss,
  endTag = element.tag?.endTag,
): void {
  if (loss.action === 'remove') return reportRemoval(state, element, loss, extentOf(element));
  const { code, message, subject, rule } = loss;
  const { tag } = element;
  if (!tag || element.reopened) return;
  tag.isMarked = true;
  const effect = loss.action === 'encode' ? 'encoded' : 'unwrapped';
  state.findings.push(makeFinding(code, effect, tag, message, subject, loss));
  if (endTag)
    state.findings.push(makeFinding(code, effect, endTag, message, subject, { rule, closes: tag.start }));
}

export function reportRemoval(
  state: ScanState,
  element: Element,
  loss: TagLoss,
  extent: Span | undefined,
): void {
  if (!extent) return;
  const { code, subject, rule, leak } = loss;
  const focus = element.reopened ? undefined : loss.focus;
  const message = element.tag
    ? loss.message
    : `The parser puts an implied <${element.name}> around this. ${loss.message}`;
  state.findings.push(makeFinding(code, 'removed', extent, message, subject, { rule, focus, leak }));
}
