import { policyXml, tagRules, type PolicyParts } from '../../support/policies';

/** Keeps `p` and `b`, removes `script`, and leaves the layout alone. */
export function policyText({ tags = '', directives, ...parts }: PolicyParts = {}) {
  return policyXml({
    ...parts,
    directives: { formatOutput: false, preserveSpace: true, ...directives },
    tags: tagRules('p b') + tagRules('script', 'remove') + tags,
  });
}

export const POLICY = policyText();
export const POLICY_WITH_I = policyText({ tags: tagRules('i') });
export const including = (href: string, policy = POLICY) =>
  policy.replace('<directives>', `<include href="${href}"/><directives>`);

export const configuration = (keys: object) => ({ '.antisamy.json': JSON.stringify(keys) });
export const projectWith = (policy: string) => ({
  ...configuration({ policy: 'policy.xml' }),
  'policy.xml': policy,
});
export const PROJECT = projectWith(POLICY);

export const ITALIC = '<i>x</i>';
export const ITALIC_MARKS = ['tag-not-allowed <i>', 'tag-not-allowed </i>'];
export const NOT_CHECKED = ['not-checked '];
