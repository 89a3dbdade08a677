import type { Mode } from '../../../../core/mode';
import { scan } from '../../../../core/scan';
import {
  attributeRule,
  policyFromXml,
  policyXml,
  tagRules,
  type PolicyParts,
} from '../../../support/policies';

const TAGS = `p div span b i u a font br img h1 h2 ul ol li table tbody tr td select option title textarea pre xmp
  script comment style foo o:p`;
const property = (name: string, pattern: string) =>
  `<property name="${name}"><regexp-list><regexp value="${pattern}"/></regexp-list></property>`;

/** Takes these tags with `id` and `title`, and a little CSS. */
const OPEN: PolicyParts = {
  regexps: ['Element', 'Class'].map((kind) => `<regexp name="css${kind}Selector" value=".*"/>`).join(''),
  tags: tagRules(TAGS, 'validate', attributeRule('id') + attributeRule('title')),
  css:
    property('color', 'red|rgb.*') +
    property('margin', '0|[0-9.]+px') +
    property('font-family', ',|serif|&quot;A B&quot;') +
    property('content', '.*'),
};

export function scanner(parts: PolicyParts = {}, mode: Mode = 'sling') {
  const policy = policyFromXml(policyXml({ ...OPEN, ...parts }), mode);
  const run = (html: string) => scan(html, policy, { details: true });
  return { run, clean: (html: string) => run(html).cleanHtml, marks: (html: string) => run(html).findings };
}
