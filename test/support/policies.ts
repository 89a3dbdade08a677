import { DEFAULT_MODE } from '../../core/engines';
import type { Mode } from '../../core/mode';
import { openPolicy } from '../../core/open-policy';
import { compilePolicy } from '../../core/policy/compile';

/** The inner XML of each section. */
export interface PolicyParts {
  directives?: Record<string, string | number | boolean>;
  regexps?: string;
  common?: string;
  global?: string;
  dynamic?: string;
  encode?: string;
  tags?: string;
  css?: string;
  /** Space-separated tag names. */
  allowedEmpty?: string;
  requireClosing?: string;
}

const section = (name: string, inner = '') => `<${name}>${inner}</${name}>\n`;
const optional = (name: string, inner?: string) => (inner === undefined ? '' : section(name, inner));
const names = (list: string) => list.split(/\s+/).filter(Boolean);

export const literalList = (list: string) =>
  `<literal-list>${names(list)
    .map((value) => `<literal value="${value}"/>`)
    .join('')}</literal-list>`;

/** Rules with one action for each of the space-separated tags. */
export const tagRules = (list: string, action = 'validate', attributes = '') =>
  names(list)
    .map((name) => `<tag name="${name}" action="${action}">${attributes}</tag>`)
    .join('');

export const attributeRule = (name: string, pattern = '.*', onInvalid?: string) =>
  `<attribute name="${name}"${onInvalid ? ` onInvalid="${onInvalid}"` : ''}>` +
  `<regexp-list><regexp value="${pattern}"/></regexp-list></attribute>`;

export function policyXml(parts: PolicyParts): string {
  const directives = Object.entries(parts.directives ?? {})
    .map(([name, value]) => `<directive name="${name}" value="${value}"/>`)
    .join('');
  return section(
    'anti-samy-rules',
    section('directives', directives) +
      section('common-regexps', parts.regexps) +
      section('common-attributes', parts.common) +
      section('global-tag-attributes', parts.global) +
      optional('dynamic-tag-attributes', parts.dynamic) +
      optional('tags-to-encode', parts.encode) +
      section('tag-rules', parts.tags) +
      section('css-rules', parts.css) +
      optional('allowed-empty-tags', parts.allowedEmpty && literalList(parts.allowedEmpty)) +
      optional('require-closing-tags', parts.requireClosing && literalList(parts.requireClosing)),
  );
}

export function policyFromXml(xml: string, mode: Mode = DEFAULT_MODE) {
  const readInclude = () => ({ failure: 'this policy stands alone' });
  return compilePolicy(openPolicy(xml, { file: 'policy.xml', mode, readInclude }));
}

export const policyOf = (parts: PolicyParts, mode?: Mode) => policyFromXml(policyXml(parts), mode);
