import { describe, expect, test } from 'vitest';
import { isLoss } from '../../../core/judge/finding';
import { scan } from '../../../core/scan';
import { attributeRule, literalList, policyOf, tagRules, type PolicyParts } from '../../support/policies';
import { ANY_ELEMENT_SELECTOR, checkHtml, clean, cssProperty } from './support';

const withDirectives = (directives: PolicyParts['directives']) =>
  policyOf({
    directives,
    common: attributeRule('data-*') + attributeRule('style'),
    global: '<attribute name="style"/>',
    dynamic: '<attribute name="data-*"/>',
    tags:
      tagRules('div p b br pre textarea ul li object title') +
      tagRules(
        'a',
        'validate',
        `${attributeRule('target')}<attribute name="rel">${literalList('me')}</attribute>`,
      ) +
      tagRules('embed', 'validate', attributeRule('quality', 'high')),
    css: cssProperty('display') + cssProperty('white-space'),
  });

test.each([
  ['useXHTML', true, 'a<br>', 'a<br>', 'a<br />'],
  ['omitXmlDeclaration', false, 'a', 'a', '<?xml version="1.0" encoding="UTF-8"?>a'],
  ['omitXMLDeclaration', 'FALSE', 'a', 'a', '<?xml version="1.0" encoding="UTF-8"?>a'],
  [
    'omitDoctypeDeclaration',
    false,
    'a',
    'a',
    '<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.01//EN" "http://www.w3.org/TR/html4/strict.dtd">a',
  ],
  ['formatOutput', false, '<div><p>a</p></div>', '<div>\n  <p>a</p>\n</div>', '<div><p>a</p></div>'],
  ['preserveComments', true, 'a<!--[if IE]>b<![endif]-->', 'a', 'a<!--b-->'],
  ['nofollowAnchors', true, '<a rel=me>a</a>', '<a rel="me">a</a>', '<a rel="me nofollow">a</a>'],
  [
    'validateParamAsEmbed',
    true,
    '<param name=quality value=high><param name=quality value=low>',
    '',
    '<param name="quality" value="high">',
  ],
  ['preserveSpace', true, 'a\nb', 'a b', 'a\nb'],
  ['onUnknownTag', 'encode', '<u>a</u>', 'a', '&lt;u&gt;a&lt;/u&gt;'],
  [
    'noopenerAndNoreferrerAnchors',
    true,
    '<a target=_BLANK></a><a></a>',
    '<a target="_BLANK"></a><a></a>',
    '<a target="_BLANK" rel="noopener noreferrer"></a><a></a>',
  ],
  ['allowDynamicAttributes', true, '<b data-x=1></b>', '<b></b>', '<b data-x="1"></b>'],
  ['entityEncodeIntlChars', true, 'é Ā', 'é Ā', '&eacute; Ā'],
])('%s = %s', (name, value, html, byDefault, withIt) => {
  expect(clean(withDirectives({}), html)).toBe(byDefault);
  const policy = withDirectives({ [name]: value });
  expect(clean(policy, html)).toBe(withIt);
  const again = scan(withIt, policy);
  expect([again.cleanHtml, again.findings.filter(isLoss)]).toEqual([withIt, []]);
});

describe('maxInputSize', () => {
  test('is 100000 by default', () => {
    expect(clean(withDirectives({}), 'a'.repeat(100_000))).toHaveLength(100_000);
    expect(() => clean(withDirectives({}), 'a'.repeat(100_001))).toThrow(
      /100001 UTF-8 bytes.*maxInputSize is 100000/,
    );
  });

  test("counts bytes as documented, and Java's characters in its modes", () => {
    const parts = { directives: { maxInputSize: 9 } };
    expect(clean(policyOf(parts), 'é€😀')).toBe('é€😀');
    expect(() => clean(policyOf(parts), 'é€😀a')).toThrow('10 UTF-8 bytes');
    expect(clean(policyOf(parts, 'java-dom'), 'é€😀aaaaa')).toBe('é€😀aaaaa');
    expect(() => clean(policyOf(parts, 'java-dom'), 'é€😀aaaaaa')).toThrow('10 UTF-16 units');
  });
});

describe('formatOutput never changes rendered text', () => {
  test.each([
    ['<p><b>a</b> <b>b</b></p>\n\n<p>c</p>\n', '<p><b>a</b> <b>b</b></p>\n<p>c</p>\n'],
    ['<ul> <li>a</li><li></li> </ul>', '<ul>\n  <li>a</li>\n  <li></li>\n</ul>'],
    ['a<title>t</title><title>u</title>b', 'a<title>t</title><title>u</title>b'],
    ['<pre>\n\n a\n<div>b</div></pre>', '<pre>\n\n a\n<div>b</div></pre>'],
    [
      '<p style="display:inline">a</p><p style="display:inline">b</p>',
      '<p style="display: inline;">a</p><p style="display: inline;">b</p>',
    ],
    ['<div style="white-space:pre"><p>a\nb</p></div>', '<div style="white-space: pre;"><p>a\nb</p></div>'],
  ])('%j', (html, output) => {
    expect(clean(withDirectives({}), html)).toBe(output);
    expect(clean(withDirectives({}), output)).toBe(output);
  });
});

test('useXHTML leaves the CDATA wrapper of a stylesheet whole', () => {
  const policy = policyOf({
    directives: { useXHTML: true },
    regexps: ANY_ELEMENT_SELECTOR,
    tags: tagRules('style'),
  });
  expect(clean(policy, '<style><![CDATA[p{}]]></style>')).toBe('<style><![CDATA[p {\n}\n]]></style>');
});

test('an addition says where it goes, and is no loss', () => {
  const { findings } = scan('<a target=x >a</a>', withDirectives({ nofollowAnchors: true }));
  expect(findings).toMatchObject([
    { code: 'attribute-added', effect: 'added', insertion: { offset: 11, text: ' rel="nofollow"' } },
  ]);
});

test('only the markers of a kept conditional comment are marked', () => {
  checkHtml(
    withDirectives({ preserveComments: true }),
    `
    <!--[if IE]>b<![endif]--><!-- plain -->
        ^^^^^^^^ comment-removed
                 ^^^^^^^^^ comment-removed
  `,
  );
});
