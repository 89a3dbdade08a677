import type { Attribute } from '../../../html/tree';
import { tagLoss, type TagLoss } from '../../../judge/html/tag-loss';
import { Within } from '../../../judge/html/misreading';
import type { ScanState } from '../../../judge/html/state';
import { findRefusedInTag } from '../../../judge/html/unscanned';
import type { TagRule } from '../../../policy/model';
import { isWritableName, whyUnmatchable } from '../parse/names';
import { isWrittenAsPre } from '../write';

const keepsTag = (rule: TagRule | undefined): boolean =>
  rule?.action === 'validate' || rule?.action === 'truncate';

/** The rule of a tag that may stay, or why it goes. Whatever the action, Sling only ever unwraps. */
export function lookUpTag({ policy, policyName }: ScanState, name: string): TagRule | TagLoss {
  const rule = policy.tags.get(name);
  if (!rule)
    return tagLoss(
      name,
      'filter',
      'tag-not-allowed',
      whyUnmatchable(name) ?? `${policyName} has no rule for it`,
    );
  if (keepsTag(rule)) return rule;
  const code = rule.action === 'remove' ? 'tag-removed' : 'tag-filtered';
  return tagLoss(name, 'filter', code, `its action in ${policyName} is "${rule.action}"`, rule.place);
}

/** Why an allowed tag cannot be written: by Sling, or by us, who write no more than the policy allows. */
export function findUnwritable(
  state: ScanState,
  name: string,
  attributes: readonly Attribute[],
  surroundings: number,
): TagLoss | undefined {
  if (!isWritableName(name))
    return tagLoss(name, 'filter', 'stray-tag', 'Sling writes no tag with such a name');
  const isImg = name === 'image' && !(surroundings & Within.svgShapes);
  if (!isImg && !isWrittenAsPre(name)) return undefined;
  const what = findRefusedInTag(state, isImg ? 'img' : 'pre', attributes);
  if (!what) return undefined;
  const reason = isImg
    ? 'outside <svg>, a browser reads it as <img>'
    : 'Sling would write it as <pre>, without asking the rule for that tag';
  return {
    ...tagLoss(name, 'filter', 'browser-would-misread', reason),
    leak: { holes: [isImg ? 'image-is-img' : 'unasked-pre'], what },
  };
}
