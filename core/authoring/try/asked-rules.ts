// Test Value where an engine gives rules its own meaning: several may be asked, each in its own letter case.
import { droppedAmong } from '../../judge/finding';
import type { RuleMeanings } from '../../judge/rule-meanings';
import type { AttributeRule, Policy, TagRule } from '../../policy/model';
import { keyOf } from '../../policy/references';
import type { XmlElement } from '../../policy/xml';
import { scan } from '../../scan';
import { ScanError } from '../../scan-error';
import { tryText, type Trial } from './trials';

/** `element` is the definition or reference at the cursor, and `rule` what it stands for. */
export function tryAskedRules(
  policy: Policy,
  meanings: RuleMeanings,
  element: XmlElement,
  rule: AttributeRule,
  value: string,
): Trial {
  const { kind, parent } = element;
  const isGlobal =
    kind === 'global-attribute' || (kind === 'common-attribute' && policy.globalAttributes.has(rule.name));
  const isDynamic = kind === 'dynamic-attribute';
  const siblings =
    kind === 'tag-attribute' && parent ? policy.tags.get(keyOf(parent))?.attributes : undefined;
  const attributes = new Map(siblings);
  if (!isGlobal) attributes.set(rule.name, rule);
  const tag: TagRule = { name: 'p', action: 'validate', attributes, place: rule.place };
  const plan = meanings.planAttribute(policy, tag, rule.name);
  if (isDynamic || !plan) return tryText(policy, rule, value);
  const trials = plan.tests.map(({ rule: asked, scope, seesCapitals }) => {
    const trial = tryText(policy, asked, value, seesCapitals ? value : value.toLowerCase());
    const isOther = !trial.passes && scope !== (isGlobal ? 'global' : 'tag');
    return isOther
      ? { ...trial, message: `${trial.message} That is the ${scope} rule, which is asked here too.` }
      : trial;
  });
  const failed = trials.find(({ passes }) => !passes);
  if (failed) return failed;
  if (rule.name !== 'style')
    return (
      trials[0] ?? {
        passes: true,
        tested: value,
        message: 'Passes: a global rule with no lists accepts every value.',
      }
    );
  return plan.cssPasses === 0
    ? {
        passes: true,
        tested: value,
        message: `Passes: ${policy.traits.server} does not scan the CSS of this style.`,
      }
    : tryInScan({ ...policy, tags: new Map([[tag.name, tag]]) }, value);
}

function tryInScan(policy: Policy, css: string): Trial {
  const html = `<p style="${css.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}">x</p>`;
  try {
    const [loss] = droppedAmong(scan(html, policy).findings);
    if (!loss) return { passes: true, tested: css, message: 'Passes: the CSS rules keep every declaration.' };
    return {
      passes: false,
      tested: ('tested' in loss.subject ? loss.subject.tested : undefined) ?? css,
      message: loss.message,
    };
  } catch (error) {
    if (error instanceof ScanError) return { passes: false, tested: css, message: error.message };
    throw error;
  }
}
