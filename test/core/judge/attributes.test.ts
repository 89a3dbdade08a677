import { describe, expect, test } from 'vitest';
import { scan } from '../../../core/scan';
import { attributeRule, literalList, policyOf, tagRules } from '../../support/policies';
import { checkHtml, clean, cssProperty } from './support';

test("a tag's own rule comes before the global one, and that before the dynamic one", () => {
  const policy = policyOf({
    directives: { allowDynamicAttributes: true },
    common: attributeRule('data-a', 'global') + attributeRule('data-*', 'dynamic'),
    global: '<attribute name="data-a"/>',
    dynamic: '<attribute name="data-*"/>',
    tags: tagRules('b', 'validate', attributeRule('data-a', 'own')) + tagRules('i'),
  });
  expect(clean(policy, '<b data-a=own></b><b data-a=global></b>')).toBe('<b data-a="own"></b><b></b>');
  expect(clean(policy, '<i data-a=global data-b=dynamic></i><i data-a=dynamic></i>')).toBe(
    '<i data-a="global" data-b="dynamic"></i><i></i>',
  );
});

test('a value is tested in lower case and as a whole, and written as it was', () => {
  const rules = `<attribute name="a">${literalList('Left')}</attribute>${attributeRule('b', '[a-z]+')}${attributeRule('c', '[A-Z]+')}`;
  const policy = policyOf({ tags: tagRules('i', 'validate', rules) });
  expect(clean(policy, '<i a=LEFT b=Ab c=AB></i><i b="a b"></i>')).toBe('<i a="LEFT" b="Ab"></i><i></i>');
});

describe('onInvalid', () => {
  const policy = (onInvalid: string) =>
    policyOf({ tags: tagRules('a', 'validate', attributeRule('href', '/.*', onInvalid)) });

  test.each([
    ['removeAttribute', '<a>t</a>', ['x', 'href=b']],
    ['removeTag', '', ['<a x href=b>t</a>']],
    ['filterTag', 't', ['<a x href=b>', '</a>']],
    ['encodeTag', '&lt;a x=&quot;&quot; href=&quot;b&quot;&gt;t&lt;/a&gt;', ['<a x href=b>', '</a>']],
  ])('%s', (onInvalid, output, marked) => {
    const html = '<a x href=b>t</a>';
    const { cleanHtml, findings } = scan(html, policy(onInvalid));
    expect(cleanHtml).toBe(output);
    expect(findings.map(({ start, end }) => html.slice(start, end))).toEqual(marked);
  });
});

test.each([
  ['<a href="/a(b">', '('],
  ['<a href="/&#97;&#40;b">', '&#40;'],
  ['<a href="/İİ(">', 'İ'],
  ['<a href="/a😀">', '😀'],
])('the focus of %s is the character where matching stops', (html, character) => {
  const policy = policyOf({ tags: tagRules('a', 'validate', attributeRule('href', '/[a-z]*')) });
  const { focus } = scan(html, policy).findings[0];
  expect(html.slice(focus?.start, focus?.end)).toBe(character);
});

test('a message names each regexp and where it stops', () => {
  const policy = policyOf({
    regexps: '<regexp name="onsiteURL" value="[a-z/]+"/><regexp name="offsiteURL" value="[a-z]+:[a-z]+"/>',
    tags: tagRules(
      'a',
      'validate',
      '<attribute name="href"><regexp-list><regexp name="onsiteURL"/><regexp name="offsiteURL"/></regexp-list></attribute>',
    ),
  });
  expect(scan('<a href="ftp:/x">', policy).findings[0].message).toBe(
    'href is removed: onsiteURL stops matching at ":" and offsiteURL at "/".',
  );
});

test('only the first copy of a repeated attribute counts', () => {
  checkHtml(
    policyOf({ tags: tagRules('b', 'validate', attributeRule('id')) }),
    `
    <b id=1 ID="2" id>x</b>
            ^^^^^^ attribute-repeated
                   ^^ attribute-repeated
  `,
  );
});

describe('style', () => {
  const policy = policyOf({
    common: '<attribute name="style"/>',
    tags: tagRules('b', 'validate', '<attribute name="style"/>') + tagRules('i'),
    css: cssProperty('color'),
  });

  test('marks land on the source behind references and CRLF, each time a value repeats', () => {
    const tag = '<b style="top:&quot;a&quot;;\r\n color:red; left:0">x</b>';
    const html = tag + tag;
    expect(scan(html, policy).findings.map(({ start, end }) => [start, html.slice(start, end)])).toEqual([
      [10, 'top:&quot;a&quot;;'],
      [42, 'left:0'],
      [10 + tag.length, 'top:&quot;a&quot;;'],
      [42 + tag.length, 'left:0'],
    ]);
  });

  test('it goes where it has no rule', () => {
    expect(clean(policy, '<i style="color:red">x</i>')).toBe('<i>x</i>');
  });
});
