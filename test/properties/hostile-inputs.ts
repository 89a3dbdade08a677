// Inputs made to hang a sanitizer or to exhaust its memory.
import { attributeRule, policyXml, tagRules } from '../support/policies';

export interface HostileInput {
  name: string;
  html: string;
  mode?: string;
  /** By file name. `policy.xml` is the main one. */
  policies: Record<string, string>;
  /** What the output must be, or what the refusal must say. */
  expected: { output: string } | { refusal: RegExp };
}

const policy = (pattern = '.*', maxInputSize = 10_000_000) =>
  policyXml({
    directives: { maxInputSize, formatOutput: false, omitDoctypeDeclaration: true },
    regexps: '<regexp name="cssElementSelector" value="p"/>',
    tags: tagRules('p b style', 'validate', attributeRule('title', pattern)),
  });
const alone = (xml: string) => ({ 'policy.xml': xml });
const including = (href: string) => policy().replace('<directives>', `<include href="${href}"/><directives>`);
const repeat = (count: number, make: (index: number) => string) =>
  Array.from({ length: count }, (_, i) => make(i)).join('');

// The values differ, so that no cache can answer for the matcher.
const slowTitles = (count: number) =>
  repeat(count, (index) => `<p title="${'a'.repeat(60)}!${index || ''}">x</p>`);
const entities = repeat(12, (level) => `<!ENTITY e${level + 1} "${`&e${level};`.repeat(10)}">`);

export const HOSTILE_INPUTS: HostileInput[] = [
  {
    name: 'a backtracking regexp on 60 letters and a "!"',
    html: slowTitles(1),
    policies: alone(policy('(\\w+\\s?)*')),
    expected: { output: '<p>x</p>' },
  },
  {
    name: 'a thousand such values',
    html: slowTitles(1000),
    policies: alone(policy('(\\w+\\s?)*')),
    expected: { output: '<p>x</p>'.repeat(1000) },
  },
  {
    name: 'a thousand such values against a backreference, which only backtracking can match',
    html: slowTitles(1000),
    policies: alone(policy('(\\w+\\s?)*\\1')),
    expected: { output: '<p>x</p>'.repeat(1000) },
  },
  {
    name: '200,000 nested tags',
    html: '<b>'.repeat(200_000),
    policies: alone(policy()),
    expected: { refusal: /nested|deep/ },
  },
  {
    name: '100,000 attributes on one tag',
    html: `<p${repeat(100_000, (index) => ` a${index}`)}>x</p>`,
    policies: alone(policy()),
    expected: { refusal: /attributes/ },
  },
  {
    name: '10,000 nested CSS blocks',
    html: `<style>${'@media screen{'.repeat(10_000)}${'}'.repeat(10_000)}</style>`,
    policies: alone(policy()),
    expected: { refusal: /CSS/ },
  },
  {
    name: '200,000 declarations that no semicolon parts',
    html: `<style>a{${'a:b!important '.repeat(200_000)}</style><p>x</p>`,
    mode: 'java-sax',
    policies: alone(policy()),
    expected: { output: '<p>x</p>' },
  },
  {
    name: 'input past maxInputSize',
    html: '<p>x</p>'.repeat(1_000_000),
    policies: alone(policy('.*', 1000)),
    expected: { refusal: /maxInputSize/ },
  },
  {
    name: 'an include cycle',
    html: '<p>x</p>',
    policies: { 'policy.xml': including('other.xml'), 'other.xml': including('policy.xml') },
    expected: { refusal: /policy\.xml includes other\.xml includes policy\.xml/ },
  },
  {
    name: 'a policy with nested entities',
    html: '<p>x</p>',
    policies: alone(`<!DOCTYPE anti-samy-rules [<!ENTITY e0 "a">${entities}]>${policy('&e12;')}`),
    expected: { refusal: /DOCTYPE/ },
  },
];
