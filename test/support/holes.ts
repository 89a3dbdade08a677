// For each hole, a policy that has what it needs, and refuses what its example brings.
import type { HoleId } from '../../core/judge/finding';
import { attributeRule, policyXml, tagRules, type PolicyParts } from './policies';

const comments = (tags: string): PolicyParts => ({
  directives: { preserveComments: true },
  tags: tagRules(`p b ${tags}`),
});
const STYLES: PolicyParts = {
  regexps: '<regexp name="cssElementSelector" value=".*"/><regexp name="cssElementExclusion" value="none"/>',
  common: attributeRule('style'),
  tags: tagRules('p div math mi style'),
  css: '<property name="content"><regexp-list><regexp value="(?!fixed).*"/></regexp-list></property>',
};
const INLINE_STYLES = { ...STYLES, tags: tagRules('p') };

const POLICIES: Record<HoleId, PolicyParts> = {
  'comment-marker': comments(''),
  'comment-ends-at-once': comments(''),
  'comment-ends-at-bang': comments(''),
  'comment-ends-element': comments('noscript'),
  'comment-ends-title': comments('title'),
  'smuggled-in-style': STYLES,
  'smuggled-after-tag': STYLES,
  'smuggled-in-first-tag': STYLES,
  'unjudged-style-attributes': STYLES,
  'truncated-style': { ...STYLES, tags: tagRules('style', 'truncate') },
  'css-breaks-out': { ...STYLES, tags: tagRules('style') },
  'css-escape': { ...INLINE_STYLES, global: '<attribute name="style"/>' },
  'escaped-stylesheet': { ...STYLES, directives: { useXHTML: true } },
  'unescaped-url': { tags: tagRules('a', 'validate', attributeRule('href', '[^:]*')) },
  'unescaped-attribute': { tags: tagRules('noscript p', 'validate', attributeRule('title')) },
  'unlisted-rel': { tags: tagRules('a') },
  'self-closed-element': {
    ...comments('textarea'),
    directives: { preserveComments: true, useXHTML: true },
  },
  'script-breaks-out': { tags: tagRules('script') },
  'image-is-img': { tags: tagRules('image', 'validate', attributeRule('src')), allowedEmpty: 'image' },
  'endless-plaintext': { tags: tagRules('plaintext pre') },
  'unscanned-style': { tags: tagRules('p', 'validate', attributeRule('style')) },
  'unscanned-comment': { tags: tagRules('comment') },
  'deepest-style': STYLES,
  'unasked-pre': { tags: tagRules('xmp') },
};

export function policyForHole(id: HoleId): string {
  const parts = POLICIES[id];
  const directives = { omitDoctypeDeclaration: true, omitXmlDeclaration: true, ...parts.directives };
  return policyXml({ ...parts, directives });
}
