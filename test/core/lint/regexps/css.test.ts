import { expect, it } from 'vitest';
import { testedComponents } from '../../../../core/judge/css';
import { TESTED_COMPONENT } from '../../../../core/lint/regexps/css-forms';
import { attributeRule, policyXml, tagRules } from '../../../support/policies';
import { forCode } from '../support';

const { find, marks, fixes } = forCode('unmatchable-css-regexp');
const property = (regexps: string, name = 'p') =>
  `<property name="${name}"><regexp-list>${regexps}</regexp-list></property>`;
const inline = (...patterns: string[]) =>
  `<css-rules>${property(patterns.map((each) => `<regexp value="${each}"/>`).join(''))}</css-rules>`;

it('marks the branch that is written for the spelling of authors', () => {
  const [mark] = marks(String.raw`
    <css-rules><property name="width"><regexp-list>
      <regexp value="auto|\d+(px|em)"/>
                          ^^^^^^^^^^ unmatchable-css-regexp
    </regexp-list></property></css-rules>`);
  expect(mark.message).toBe(
    '"1em" is tested as "1.0em", which "\\d+(px|em)" cannot match, so "width: 1em" is stripped.',
  );
});

it.each(['#[0-9a-f]{6}', '\\d+ \\d+', 'rgba\\(\\d+,\\d+,\\d+,1\\)', '\\d+%', 'times new roman'])(
  'fires on %s',
  (pattern) => {
    expect(find(inline(pattern))).toHaveLength(1);
  },
);

it.each(['\\d+', '[\\d.]+px', 'rgb\\(\\d+,\\d+,\\d+\\)', "'a b'", 'url\\(.*\\)', 'rgba\\([\\d, .]+\\)', ''])(
  'is quiet on %s',
  (pattern) => {
    expect(find(inline(pattern))).toEqual([]);
  },
);

it('is quiet when another regexp takes the value', () => {
  expect(find(inline('#[0-9a-f]{6}', 'rgb\\(.*\\)'))).toEqual([]);
});

it('marks a common regexp once, or each use in CSS if attributes need it as it is', () => {
  const regexps = '<regexp name="hex" value="#[0-9a-f]{3}"/>';
  const css = property('<regexp name="hex"/>', 'a') + property('<regexp name="hex"/>', 'b');
  const marked = (xml: string) => find(xml).map(({ start, end }) => xml.slice(start, end));
  expect(marked(policyXml({ regexps, css }))).toEqual(['#[0-9a-f]{3}']);
  const common = attributeRule('color').replace('value=".*"', 'name="hex"');
  expect(marked(policyXml({ regexps, css, common }))).toEqual(['hex', 'hex']);
});

it('marks an attribute selector regexp that has no room for the quotes', () => {
  const withSelector = (pattern: string) =>
    policyXml({
      tags: tagRules('style'),
      regexps: `<regexp name="cssElementSelector" value=".+"/><regexp name="cssElementExclusion" value=""/>
        <regexp name="cssAttributeSelector" value="${pattern}"/><regexp name="cssAttributeExclusion" value=""/>`,
    });
  expect(find(withSelector('\\[\\w+=\\w+\\]'))[0].message).toContain('[a=a] is tested as [a="a"]');
  expect(find(withSelector('\\[\\w+=&quot;\\w+&quot;\\]'))).toEqual([]);
});

it('lets a fraction follow the digits', () => {
  fixes('Accept a fraction after the digits', inline('-?[0-9]+px'), inline('-?[0-9]+(\\.[0-9]+)?px'));
});

it('knows the forms that the scanner gives to components', () => {
  const value = `0 -7 1.50 10px .0001pt 2e9 50% #ABC rgb(1%,2.5%,3%) Arial, "Times New" url(a.png) / rgba(0,0,0,.5) f(1)`;
  const components = testedComponents(value);
  expect(components.length).toBeGreaterThan(14);
  expect(components.filter((component) => TESTED_COMPONENT.test(component) !== 'match')).toEqual([]);
});
