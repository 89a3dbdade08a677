// The expected outputs are those of Sling XSS 2.4.10.
import { expect, test } from 'vitest';
import { expectMarks } from '../../../support/carets';
import { attributeRule, literalList, tagRules } from '../../../support/policies';
import { scanner } from './support';

const withGlobal = (rule: string, own = '') =>
  scanner({ common: rule, global: '<attribute name="id"/>', tags: tagRules('p', 'validate', own) });

test('the rule of the tag and the global rule must both accept', () => {
  const { run } = withGlobal(attributeRule('id', '[a-z]+'), attributeRule('id', '[a-z0-9]+'));
  const { cleanHtml, findings } = run('<p id="&#97;1">');
  expect(cleanHtml).toBe('<p></p>');
  expect(findings).toMatchObject([{ focus: { start: 12, end: 13 }, rejects: true }]);
  expect(findings[0].message).toContain('the global rule must accept it too');
});

test('only a global rule with nothing but regexps sees capitals', () => {
  expect(withGlobal(attributeRule('id', 'A')).clean('<p id=A><p id=a>')).toBe('<p id="A"></p><p></p>');
  expect(withGlobal('<attribute name="id"/>', attributeRule('id', 'a')).clean('<p id=A>')).toBe(
    '<p id="A"></p>',
  );
  expect(withGlobal(`<attribute name="id">${literalList('a')}</attribute>`).clean('<p id=A>')).toBe(
    '<p id="a"></p>',
  );
});

test('removeTag unwraps, and spreads to that name on every tag', () => {
  const { run } = scanner({
    tags:
      tagRules('p', 'validate', attributeRule('id', 'a')) +
      tagRules('div', 'validate', attributeRule('id', 'a', 'removeTag')),
  });
  const { cleanHtml, findings } = run('<p id=b>x</p>');
  expect(cleanHtml).toBe('x');
  expect(findings).toMatchObject([{ start: 0, end: 8, effect: 'unwrapped' }, { closes: 0 }]);
  expect(findings[0].message).toContain('applies on every tag');
});

test('a dynamic name is a prefix as written', () => {
  const dynamic = (name: string) =>
    scanner({
      directives: { allowDynamicAttributes: true },
      common: attributeRule(name),
      dynamic: `<attribute name="${name}"/>`,
    });
  expect(dynamic('data-').clean('<p data-a=1>')).toBe('<p data-a="1"></p>');
  expect(dynamic('data-*').marks('<p data-a=1>')[0].message).toContain('takes the "*" of data-* as written');
});

test('truncate keeps global attributes', () => {
  const { clean } = scanner({
    common: attributeRule('id'),
    global: '<attribute name="id"/>',
    tags: tagRules('p', 'truncate', attributeRule('title')),
  });
  expect(clean('<p id=a title=b>x')).toBe('<p id="a">x</p>');
});

test('a span with no attribute goes, which fails the check only if one was refused', () => {
  const { run, marks } = scanner();
  expectMarks(
    `
    <span>a</span><span lang=x>b</span><b id=1 id=2 title="{{c}}">
    ^^^^^^ empty-element-removed
           ^^^^^^^ empty-element-removed
                  ^^^^^^^^^^^^^ attribute-not-allowed
                                ^^^^^^^ attribute-not-allowed
                                               ^^^^ attribute-repeated
                                                    ^^^^^^^^^^^^^ sling-breaks-value`,
    marks,
  );
  expect([run('<span>a').hasErrors, run('<span lang=x>a').hasErrors]).toEqual([false, true]);
  expect(scanner({ allowedEmpty: 'span' }).clean('<span>a')).toBe('<span>a</span>');
});

test('a link with a target gains noopener and noreferrer', () => {
  const link = (names: string[]) =>
    scanner({ tags: tagRules('a', 'validate', names.map((name) => attributeRule(name)).join('')) });
  expect(link(['href', 'target', 'rel']).run('<a href=x rel="NoOpener me" target=y>')).toMatchObject({
    cleanHtml: '<a href="x" rel="noopener me noreferrer" target="y"></a>',
    findings: [{ code: 'attribute-added', insertion: { text: ' noreferrer' } }],
  });
  expect(link(['href', 'target']).run('<a href=x rel="noopener noreferrer" target=y>')).toMatchObject({
    cleanHtml: '<a href="x" target="y" rel="noopener noreferrer"></a>',
    findings: [],
    hasErrors: true,
  });
});

test.each([
  ['type="title" title="a"', 'type="title"'],
  ['id="title" type="a" title="a"', 'id="title" type="a"'],
  ['id="title" title="a"', 'id="title" title="a"'],
  ['title="a" type="title"', 'title="a" type="title"'],
  ['type="TITLE" title="a"', 'type="TITLE" title="a"'],
  ['type="a" x="title" title="a"', 'type="a" title="a"'],
])('an earlier value can pass for a repeat of a name: %s', (written, kept) => {
  const rules = ['id', 'type', 'title'].map((name) => attributeRule(name)).join('');
  expect(scanner({ tags: tagRules('p', 'validate', rules) }).clean(`<p ${written}>a</p>`)).toBe(
    `<p ${kept}>a</p>`,
  );
});
