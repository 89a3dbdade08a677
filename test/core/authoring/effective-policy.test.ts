import { expect, it } from 'vitest';
import { describePolicy, type EffectiveLine } from '../../../core/authoring/effective-policy';
import type { Mode } from '../../../core/mode';
import { buildPolicy } from '../../../core/policy/build';
import { open, rules, show } from './fixture';

const FILES = {
  'base.xml': rules(`
    <common-regexps><regexp name="path" value="[a-z/]+"/></common-regexps>
    <common-attributes>
      <attribute name="href" onInvalid="filterTag">
        <regexp-list><regexp name="path"/></regexp-list><literal-list><literal value="#"/></literal-list>
      </attribute>
      <attribute name="data-*"/>
    </common-attributes>
    <dynamic-tag-attributes><attribute name="data-*"/></dynamic-tag-attributes>
    <tag-rules><tag name="b" action="validate"/><tag name="a" action="validate"><attribute name="href"/></tag></tag-rules>`),
  'policy.xml': rules(`<include href="base.xml"/>
    <directives><directive name="maxInputSize" value="500"/><directive name="useXHTML" value="true"/></directives>
    <tags-to-encode><tag>grin</tag></tags-to-encode>
    <tag-rules><tag name="b" action="remove"/></tag-rules>
    <css-rules><property name="border"><shorthand-list><shorthand name="color"/></shorthand-list></property></css-rules>`),
};

function page(mode?: Mode, files = FILES) {
  const { sections } = describePolicy(buildPolicy(open(files, mode)));
  return Object.fromEntries(sections.map(({ title, lines }) => [title, lines]));
}

const text = (lines: readonly EffectiveLine[]) => lines.map(({ name, detail }) => `${name}: ${detail}`);

it('lists each tag once, under the rule that wins, with a link to that rule', () => {
  const { 'Tags that stay': kept, 'Other tags': other } = page();
  expect(kept.map(({ name }) => name)).toEqual(['a']);
  expect(text(other)).toEqual([
    'b: goes with everything in it',
    'grin: is written as text',
    'any other tag: goes, and its content stays',
  ]);
  expect(show(open(FILES), other[0].place)).toBe('policy.xml [<tag name="b" action="remove"/>]');
});

it('says what attributes and properties accept', () => {
  const [{ children }] = page()['Tags that stay'];
  expect(text(children)).toEqual([
    'href: "#" or a match of "path"; otherwise the tag goes and its content stays',
  ]);
  expect(show(open(FILES), children[0].place)).toBe('base.xml [<attribute name="href"/>]');
  expect(text(page()['CSS properties'])).toEqual(['border: a value of "color"']);
});

it('shows dynamic attributes only when their directive is on', () => {
  const title = 'Attributes on every tag that stays';
  const on = FILES['policy.xml'].replace('useXHTML', 'allowDynamicAttributes');
  expect(page()[title]).toBeUndefined();
  expect(text(page('documented', { ...FILES, 'policy.xml': on })[title])).toEqual(['data-*: nothing']);
});

it('follows the mode', () => {
  expect(text(page().Directives)).toEqual(
    expect.arrayContaining(['useXHTML: true', 'maxInputSize: 500', 'formatOutput: true (default)']),
  );
  const java = page('java-sax');
  expect(text(java.Directives)).toEqual(
    expect.arrayContaining(['useXHTML: false (always so in java-sax)', 'formatOutput: false (default)']),
  );
  expect(java['Other tags'].map(({ name }) => name)).not.toContain('grin');
  expect(java['Attributes on every tag that stays'].map(({ name }) => name)).toEqual(['style']);
  expect(text(java['Empty elements'])).toContain('require-closing-tags: iframe, link, script (built in)');
});
