import { describe, expect, it } from 'vitest';
import { listTestTargets, testValue } from '../../../core/authoring/test-value';
import type { Mode } from '../../../core/mode';
import { at, CURSOR, open, rules } from './fixture';

const POLICY = rules(String.raw`
  <common-regexps>
    <regexp name="path" value="[a-z/]+"/>
    <regexp name="web" value="https://[a-z.]+"/>
    <regexp name="length" value="\d+\.\d+(?:px|pt)"/>
    <regexp name="pixels" value="\d+px"/>
    <regexp name="broken" value="(a"/>
    <regexp name="deep" value="(a|b)*"/>
  </common-regexps>
  <common-attributes>
    <attribute name="href">
      <regexp-list><regexp name="path"/><regexp name="web"/></regexp-list>
      <literal-list><literal value="#top"/></literal-list>
    </attribute>
    <attribute name="width"><regexp-list><regexp name="pixels"/></regexp-list></attribute>
    <attribute name="style"/>
  </common-attributes>
  <tag-rules>
    <tag name="a" action="validate">
      <attribute name="HREF"/><attribute name="gone"/>
      <attribute name="id"><regexp-list><regexp value="x[0-9]"/></regexp-list></attribute>
    </tag>
  </tag-rules>
  <css-rules>
    <property name="margin"><regexp-list><regexp name="length"/></regexp-list></property>
    <property name="top"><regexp-list><regexp name="pixels"/></regexp-list></property>
    <property name="border">
      <literal-list><literal value="solid"/></literal-list>
      <shorthand-list><shorthand name="margin"/></shorthand-list>
    </property>
  </css-rules>`);

const tryAt = (needle: string, value: string, mode?: Mode) =>
  testValue(...at(POLICY.replace(needle, CURSOR + needle), mode), value);

describe('an attribute', () => {
  it('is tested lower-cased, through its reference, and names what accepts it', () => {
    expect(tryAt('HREF', 'HTTPS://Example.com')).toMatchObject({
      target: { kind: 'attribute', label: 'HREF on <a>' },
      passes: true,
      tested: 'https://example.com',
      message: 'Passes: it matches web.',
    });
    expect(tryAt('#top', '#TOP').message).toBe('Passes: it is a listed value.');
  });

  it('shows where the regexp that gets furthest stops', () => {
    const { passes, stopsAt, message } = tryAt('"href"', 'https://a_b');
    expect([passes, stopsAt]).toEqual([false, 'https://a'.length]);
    expect(message).toContain('path stops matching at ":" and web at "_"');
  });

  it('says so when it refers to nothing', () => {
    expect(tryAt('gone', 'x').message).toBe('Refused: there is no common attribute named "gone".');
  });

  it('meets the CSS rules if it is style', () => {
    expect(tryAt('style', 'margin: 2px').passes).toBe(true);
    expect(tryAt('style', 'margin: 2px; top: 2px')).toMatchObject({ passes: false, tested: '2.0px' });
    expect(tryAt('style', `top: ${'a('.repeat(200)}`).passes).toBe(false);
  });
});

describe('a property', () => {
  it('is tested component by component, in the normalised spelling', () => {
    expect(tryAt('"border"', '1PX solid')).toMatchObject({
      passes: true,
      tested: '1.0px solid',
      message: 'Passes as a CSS value, through margin.',
    });
    expect(tryAt('"margin"', '1px 0.0001pt')).toMatchObject({
      passes: false,
      tested: '1.0e-4pt',
      stopsAt: 3,
    });
  });

  it('refuses what cannot be parsed', () => expect(tryAt('"margin"', '1px }').passes).toBe(false));
});

describe('a regexp', () => {
  it('is tested alone when the cursor is on it', () => {
    expect(tryAt('x[0-9]', 'x12')).toMatchObject({ target: { kind: 'regexp' }, passes: false, stopsAt: 2 });
    expect(tryAt('"web"/>', '/faq').passes).toBe(false);
  });

  it('sees CSS values as the properties that use it do', () => {
    expect(tryAt('"length"', '10px')).toMatchObject({ passes: true, tested: '10.0px' });
    expect(tryAt('"pixels"', '10px').message).toBe(
      'Passes: it matches pixels. As a CSS value, tested as "10.0px", it is refused.',
    );
  });

  it('tells a broken pattern, and a value on which Java throws', () => {
    expect(tryAt('broken', 'a').message).toContain('The pattern accepts nothing.');
    expect(tryAt('deep', 'ab'.repeat(20_000), 'java-dom').message).toContain('StackOverflowError');
  });
});

it('takes a cursor in the indentation for what follows, and finds nothing on a tag', () => {
  expect(tryAt('    <regexp name="web"', '').target.label).toBe('web');
  expect(tryAt('action', '')).toBeUndefined();
});

it('lists targets whose places lead back to them', () => {
  const sources = open({ 'policy.xml': POLICY });
  const targets = listTestTargets(sources);
  expect(targets.map(({ label }) => label).slice(5)).toEqual([
    'deep',
    'href',
    'width',
    'style',
    'id on <a>',
    'margin',
    'top',
    'border',
  ]);
  expect(targets.map(({ place }) => testValue(sources, place.file, place.start, '').target)).toEqual(targets);
});
