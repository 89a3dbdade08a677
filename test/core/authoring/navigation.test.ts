import { describe, expect, it } from 'vitest';
import { findDefinition, findLinks, findReferences } from '../../../core/authoring/navigation';
import { outline, type OutlineItem } from '../../../core/authoring/outline';
import { at, open, rules, show, type Files } from './fixture';

const BASE = rules(`
  <common-regexps><regexp name="word" value="a"/></common-regexps>
  <common-attributes><attribute name="Title"><regexp-list><regexp name="word"/></regexp-list></attribute></common-attributes>
  <css-rules><property name="color"/></css-rules>`);

const including = (inner: string, base = BASE) => ({
  'policy.xml': rules(`<include href="base.xml"/>${inner}`),
  'base.xml': base,
});
const inTag = (inner: string) => `<tag-rules><tag name="a" action="validate">${inner}</tag></tag-rules>`;
const usesWord = (name: string) =>
  inTag(`<attribute name="id"><regexp-list><regexp name="${name}"/></regexp-list></attribute>`);

describe('definition', () => {
  function definition(files: Files) {
    const where = at(files);
    const place = findDefinition(...where);
    return place && show(where[0], place);
  }

  it.each([
    [usesWord('wo‸rd'), 'base.xml <regexp name="[word]" value="a"/>'],
    [inTag('<attribute name="‸title"/>'), 'base.xml <attribute name="[Title]">'],
    ['<global-tag-attributes><attribute name="title‸"/>', 'base.xml <attribute name="[Title]">'],
    [
      '<css-rules><property name="x"><shorthand-list><shorthand name="co‸lor"/>',
      'base.xml <property name="[color]"/>',
    ],
    [usesWord('Wo‸rd'), undefined],
    [inTag('<attribute name="ti‸tle"> </attribute>'), undefined],
  ])('from %s', (inner, expected) => expect(definition(including(inner))).toBe(expected));

  it('goes to the definition that the reference really gets', () => {
    const again = '<common-regexps><regexp name="word" value="b"/></common-regexps>';
    expect(definition(including(again + usesWord('wo‸rd')))).toBe(
      'policy.xml <regexp name="[word]" value="b"/>',
    );
    expect(definition(including(again, BASE.replace('"word"/>', '"wo‸rd"/>')))).toBe(
      'base.xml <regexp name="[word]" value="a"/>',
    );
  });

  it('opens an include', () => {
    const files = { 'policy.xml': rules('<include href="ba‸se.xml"/>'), 'base.xml': BASE };
    expect(findDefinition(...at(files))).toEqual({ file: 'base.xml', start: 0, end: 0 });
  });
});

it('finds references in every file, with or without the definition', () => {
  const where = at(including(usesWord('wo‸rd')));
  const found = (withDefinitions: boolean) =>
    findReferences(...where, withDefinitions).map((place) => show(where[0], place));
  expect(found(false)).toEqual(['policy.xml <regexp name="[word]"/>', 'base.xml <regexp name="[word]"/>']);
  expect(found(true)).toContain('base.xml <regexp name="[word]" value="a"/>');
});

it('links only the includes that were read', () => {
  const sources = open(including('<include href="missing.xml"/><include href="https://example.com/p.xml"/>'));
  const links = findLinks(sources, 'policy.xml');
  expect(links.map(({ start, end, target }) => [sources.main.text.slice(start, end), target])).toEqual([
    ['base.xml', 'base.xml'],
  ]);
  expect(findLinks(sources, 'base.xml')).toEqual([]);
});

it('outlines a half-typed file by section and rule', () => {
  const text = `<anti-samy-rules><include href="base.xml"/>
    <directives><directive name="formatOutput" value="false"/></directives>
    <tags-to-encode><tag>grin</tag></tags-to-encode>
    <tag-rules><tag name="a" action="validate"><attribute name="href"><regexp-list/></attribute></tag><tag name=" "/><`;
  const lines = (items: readonly OutlineItem[], indent = ''): string[] =>
    items.flatMap(({ name, detail, children }) => [
      `${indent}${name} ${detail}`.trimEnd(),
      ...lines(children, `${indent}  `),
    ]);
  expect(lines(outline(open({ 'policy.xml': text, 'base.xml': BASE }), 'policy.xml'))).toEqual([
    'base.xml',
    'directives',
    '  formatOutput false',
    'tags-to-encode',
    '  grin',
    'tag-rules',
    '  a validate',
    '    href',
    '  tag',
  ]);
});
