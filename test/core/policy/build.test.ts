import { describe, expect, it } from 'vitest';
import { judgeValue } from '../../../core/judge/values';
import type { Mode } from '../../../core/mode';
import { compilePolicy, PolicyError } from '../../../core/policy/compile';
import {
  attributeRule,
  literalList,
  policyOf,
  policyXml,
  tagRules,
  type PolicyParts,
} from '../../support/policies';
import { open } from '../lint/support';

describe('directives', () => {
  it('default as the guide says, and to false in Java', () => {
    expect(policyOf({}).directives).toMatchObject({
      formatOutput: true,
      omitDoctypeDeclaration: true,
      maxInputSize: 100_000,
    });
    expect(policyOf({}, 'java-dom').directives).toMatchObject({
      formatOutput: false,
      omitDoctypeDeclaration: false,
      maxInputSize: 100_000,
    });
  });

  it('are read in any case only in documented mode', () => {
    const directives = {
      PRESERVESPACE: true,
      nofollowAnchors: 'True',
      onUnknownTag: 'Encode',
      useXHTML: true,
    };
    expect(policyOf({ directives }).directives).toMatchObject({
      preserveSpace: true,
      nofollowAnchors: true,
      onUnknownTag: 'encode',
      useXHTML: true,
    });
    expect(policyOf({ directives }, 'java-sax').directives).toMatchObject({
      preserveSpace: false,
      nofollowAnchors: false,
      onUnknownTag: 'remove',
      useXHTML: false,
    });
  });

  it.each([
    ['+5', 5],
    ['-1', -1],
    [' 5', 100_000],
    ['5.0', 100_000],
    ['2147483648', 100_000],
  ])('read the number %j as %d', (maxInputSize, expected) => {
    expect(policyOf({ directives: { maxInputSize } }).directives.maxInputSize).toBe(expected);
  });
});

describe('rules', () => {
  it('have lower-case names, and the last one wins', () => {
    const { tags } = policyOf({ tags: tagRules('B', 'filter') + tagRules('b') + tagRules('I', 'Validate') });
    expect([...tags].map(([name, { action }]) => [name, action])).toEqual([
      ['b', 'validate'],
      ['i', 'remove'],
    ]);
  });

  it.each([
    ['', true],
    ['<![CDATA[]]>', true],
    [' ', false],
    ['<!-- c -->', false],
  ])('refer to the common attribute with content %j: %s', (content, refers) => {
    const policy = policyOf({
      common: attributeRule('id'),
      tags: tagRules('a', 'validate', `<attribute name="id">${content}</attribute>`),
    });
    expect(judgeValue(policy.tags.get('a')!.attributes.get('id')!, 'x').outcome).toBe(
      refers ? 'accepted' : 'refused',
    );
  });

  it('leak onInvalid to later tags only in Java', () => {
    const refer = (tag: string, extra = '') => tagRules(tag, 'validate', `<attribute name="id"${extra}/>`);
    const parts = {
      common: attributeRule('id'),
      global: '<attribute name="id" onInvalid="filterTag"/>',
      tags: refer('a') + refer('b', ' onInvalid="removeTag"') + refer('i'),
    };
    const outcomes = (mode: Mode) => {
      const { tags, globalAttributes } = policyOf(parts, mode);
      return [globalAttributes, ...[...tags.values()].map(({ attributes }) => attributes)].map(
        (rules) => rules.get('id')!.onInvalid,
      );
    };
    expect(outcomes('documented')).toEqual([
      'removeAttribute',
      'removeAttribute',
      'removeTag',
      'removeAttribute',
    ]);
    expect(outcomes('java-dom')).toEqual(['removeAttribute', 'removeAttribute', 'removeTag', 'removeTag']);
  });

  it('take a dynamic prefix by dropping the last character', () => {
    const policy = policyOf({
      common: attributeRule('data-*') + attributeRule('aria-'),
      dynamic: '<attribute name="DATA-*"/><attribute name="aria-"/>',
    });
    expect([...policy.dynamicAttributes.keys()]).toEqual(['data-', 'aria']);
  });

  it('keep an empty literal only in CSS, and its letter case only in Java', () => {
    const list = '<literal-list><literal value=""/><literal value="Arial"/></literal-list>';
    const parts = {
      common: `<attribute name="a">${list}</attribute>`,
      css: `<property name="a">${list}</property>`,
    };
    const [documented, java] = [policyOf(parts), policyOf(parts, 'java-dom')];
    const rules = [java.commonAttributes, java.cssProperties, documented.cssProperties];
    expect(rules.map((each) => [...each.get('a')!.literals])).toEqual([
      ['arial'],
      ['', 'Arial'],
      ['', 'arial'],
    ]);
  });

  it('let an unknown regexp in CSS match only the empty string', () => {
    const rule = policyOf({
      css: '<property name="a"><regexp-list><regexp name="gone"/></regexp-list></property>',
    }).cssProperties.get('a')!;
    expect(['', 'gone'].map((value) => judgeValue(rule, value).outcome)).toEqual(['accepted', 'refused']);
  });

  it('read lists that are nested wrongly, in documented mode', () => {
    const common = `<attribute name="a"><regexp-list>${literalList('Big')}</regexp-list></attribute>`;
    expect([...policyOf({ common }).commonAttributes.get('a')!.literals]).toEqual(['big']);
    expect(() => policyOf({ common }, 'java-sax')).toThrow(PolicyError);
  });

  it('encode tags only in documented mode', () => {
    const encode = '<tag> Grin </tag>';
    expect([...policyOf({ encode }).tagsToEncode.keys()]).toEqual(['grin']);
    expect(policyOf({ encode }, 'java-dom').tagsToEncode.size).toBe(0);
  });
});

describe('includes', () => {
  const including = (href: string, parts: PolicyParts) =>
    policyXml(parts).replace('<directives>', `<include href="${href}"/><directives>`);
  const files = {
    inner: policyXml({ tags: tagRules('u') }),
    outer: including('inner', {
      directives: { maxInputSize: 5, preserveSpace: true },
      regexps: '<regexp name="word" value="old"/>',
      tags: tagRules(
        'a b',
        'validate',
        '<attribute name="id"><regexp-list><regexp name="word"/></regexp-list></attribute>',
      ),
      allowedEmpty: 'b',
    }),
  };
  const main = including('outer', {
    directives: { maxInputSize: 9 },
    regexps: '<regexp name="word" value="new"/>',
    tags: tagRules('b', 'filter'),
  });

  it('are read first, and keep the regexps that they were written with', () => {
    const { tags, directives, allowedEmptyTags } = compilePolicy(open(main, { files }));
    expect([...tags.values()].map(({ name, action, place }) => `${name} ${action} ${place.file}`)).toEqual([
      'u validate inner',
      'a validate outer',
      'b filter policy.xml',
    ]);
    expect(directives).toMatchObject({ maxInputSize: 9, preserveSpace: true });
    expect(tags.get('a')!.attributes.get('id')!.regexps[0].pattern.source).toBe('old');
    expect([allowedEmptyTags.names.has('b'), allowedEmptyTags.names.has('br')]).toEqual([false, true]);
  });

  it('go one level deep in Java', () => {
    expect([...compilePolicy(open(main, { files, mode: 'java-dom' })).tags.keys()]).toEqual(['a', 'b']);
  });
});

it('names the file, the line and the cause of each error', () => {
  const xml = policyXml({ global: '<attribute name="id"/>', tags: '<tag name="a"/>' }).replaceAll(
    '\n',
    '\r\n',
  );
  expect(() => compilePolicy(open(xml))).toThrow(
    'policy.xml:4: The attribute "id" is not in <common-attributes>.\npolicy.xml:5: <tag> needs the attribute "action".',
  );
});
