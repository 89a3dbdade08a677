import { rulesOf } from '../../engines';
import type { PolicyCheck, PolicyFix } from '../../policy/checks/check';
import type { CheckContext } from '../../policy/checks/context';
import { fix } from '../../policy/checks/fixes';
import { asTag } from '../../policy/checks/wording';
import { insertInto } from '../../policy/edits';
import { validatedTags } from './allowed-attributes';

const STYLE = { name: 'attribute', attributes: { name: 'style' } };

function makeGlobal({
  policy,
  sources: {
    main: { root },
  },
}: CheckContext): PolicyFix[] {
  if (!root) return [];
  const definition = policy.commonAttributes.has('style')
    ? []
    : [insertInto(root, 'common-attributes', STYLE)];
  return [
    fix(
      'Allow style on every tag, so that its CSS is scanned',
      ...definition,
      insertInto(root, 'global-tag-attributes', STYLE),
    ),
  ];
}

export const unscannedStyle: PolicyCheck = {
  code: 'style-unscanned',
  severity: 'warning',
  needsAllFiles: true,
  summary:
    'From 2.3, Sling may skip `css-rules` for a tag that has its own rule for `style` while there is no global one; it depends on the names of the tag’s other attributes. A dynamic prefix that covers `style` does the same. Any CSS that the rule’s patterns accept then reaches the page. We scan that CSS all the same.',
  *run(context) {
    const { policy, traits } = context;
    const marked = new Set<object>();
    for (const tag of validatedTags(policy)) {
      const plan = rulesOf(policy).planAttribute(policy, tag, 'style');
      const [test] = plan?.cssPasses === 0 ? plan.tests : [];
      // A rule with only literals has listed all that it lets through.
      if (!test || test.rule.regexps.length === 0 || marked.has(test.rule)) continue;
      const { rule, scope } = test;
      marked.add(rule);
      yield {
        ...context.nameAt(rule.reference ?? rule.place),
        message: `${traits.software} does not scan the CSS of style on ${scope === 'tag' ? asTag(tag.name) : 'any tag'}: whatever this rule accepts is kept, and <css-rules> has no say.`,
        fixes: scope === 'tag' ? makeGlobal(context) : [],
      };
    }
  },
};
