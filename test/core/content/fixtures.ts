import type { Mode } from '../../../core/mode';
import { openPolicy } from '../../../core/open-policy';
import { compilePolicy } from '../../../core/policy/compile';
import { attributeRule, literalList, policyXml, tagRules, type PolicyParts } from '../../support/policies';

export const property = (name: string, pattern: string) =>
  `<property name="${name}"><regexp-list><regexp value="${pattern}"/></regexp-list></property>`;

const selector = (part: string, pattern: string) =>
  `<regexp name="css${part}Selector" value="${pattern}"/><regexp name="css${part}Exclusion" value=""/>`;

/** A small policy with a little of everything. */
export const PARTS: PolicyParts = {
  directives: { omitDoctypeDeclaration: true },
  regexps:
    '<regexp name="onsiteURL" value="/[a-z/]*"/><regexp name="offsiteURL" value="https://[a-z./]+"/>' +
    selector('Element', '[a-z0-9]+') +
    selector('Class', '\\.[a-z]+') +
    selector('ID', '#[a-z]+') +
    selector('PseudoElement', ':hover') +
    selector('Attribute', 'none'),
  common: `${attributeRule('title')}<attribute name="style"/>`,
  global: '<attribute name="title"/><attribute name="style"/>',
  tags:
    tagRules('p div b br pre style table tbody tr td') +
    tagRules('script', 'remove') +
    tagRules('font', 'filter') +
    tagRules('g', 'encode') +
    tagRules('img', 'validate', attributeRule('src', '/[a-z.]+', 'removeTag')) +
    tagRules(
      'a',
      'validate',
      '<attribute name="href"><regexp-list><regexp name="onsiteURL"/><regexp name="offsiteURL"/></regexp-list></attribute>',
    ),
  css:
    property('color', 'red|blue') +
    property('margin', '[0-9]+(\\.[0-9]*)?(pt|px)') +
    `<property name="_mediatype">${literalList('screen')}</property>`,
};

/** `files` holds `policy.xml` and what it includes. */
export function open(files: Record<string, string>, mode: Mode = 'documented') {
  const readInclude = (file: string) => ({ file, text: files[file] });
  const sources = openPolicy(files['policy.xml'], { file: 'policy.xml', mode, readInclude });
  return { sources, policy: compilePolicy(sources) };
}

export const openParts = (parts: PolicyParts = {}, mode?: Mode) =>
  open({ 'policy.xml': policyXml({ ...PARTS, ...parts }) }, mode);
