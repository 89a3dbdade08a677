import fc from 'fast-check';
import {
  defaultTreeAdapter,
  html as parse5Html,
  parseFragment,
  type DefaultTreeAdapterTypes as Stock,
} from 'parse5';
import { describe, expect, test } from 'vitest';
import { parserOf } from '../../../core/engines/documented/parse';
import type { Node } from '../../../core/html/tree';
import { scan } from '../../../core/scan';
import { attributeRule, policyOf, tagRules } from '../../support/policies';
import { checkHtml, clean } from '../judge/support';

const policy = policyOf({
  directives: { formatOutput: false },
  tags:
    tagRules('p b i a table tr td html body svg path') +
    tagRules('head s', 'remove') +
    tagRules('g', 'validate', attributeRule('viewbox')),
});

describe('source that has no node is marked', () => {
  test('stray tags', () => {
    checkHtml(
      policy,
      `
      <td>a</td></b><p><body onload=x></p>
      ^^^^ stray-tag
           ^^^^^ stray-tag
                ^^^^ stray-end-tag
                       ^^^^^^^^^^^^^^^ stray-tag
    `,
    );
  });

  test('declarations and an unfinished tag', () => {
    checkHtml(
      policy,
      `
      <!DOCTYPE html><?php 1 ?><![endif]>if(a<b,"c
      ^^^^^^^^^^^^^^^ doctype-removed
                     ^^^^^^^^^^ markup-removed
                               ^^^^^^^^^^ comment-removed
                                             ^^^^^ markup-removed
    `,
    );
  });
});

test('the html, head and body that the author wrote are elements under the policy', () => {
  expect(clean(policy, '<html><head><title>t</title></head><body x>a</body></html>')).toBe(
    '<html><body>a</body></html>',
  );
  expect(clean(policy, '<head><title>t</title><p>a')).toBe('<p>a</p>');
  expect(clean(policy, '<body>a</body>b')).toBe('<body>ab</body>');
});

test('a head that text has ended does not reach to its end tag', () => {
  checkHtml(
    policy,
    `
    <head>kept</head>
    ^^^^^^ tag-removed
  `,
  );
});

test('a formatting element that is still open cannot cut a page element short', () => {
  expect(clean(policy, '<p><a>1</p><body><a>2</a></body>')).toBe('<p><a>1</a></p><body><a>2</a></body>');
});

test('an implied tbody is unwrapped without a mark, and stray text stays where it is', () => {
  expect(scan('<table>a<tr><td>b</table>', policy)).toEqual({
    cleanHtml: '<table>a<tr><td>b</td></tr></table>',
    findings: [],
    hasErrors: false,
    otherErrors: [],
  });
});

test('a reopened formatting element is marked once', () => {
  checkHtml(
    policy,
    `
    <p><b x>1<u>2</p><p>3</u></b>
          ^ attribute-not-allowed
             ^^^ tag-not-allowed
                         ^^^^ tag-not-allowed
  `,
  );
});

test('each piece of a removed element that was reopened is marked', () => {
  checkHtml(
    policy,
    `
    <p><s>1</p><p>2</s>3</p>
       ^^^^ tag-removed
                  ^^^^^ tag-removed
  `,
  );
});

test('SVG names keep their capitals', () => {
  expect(clean(policy, '<svg><g viewBox="0"><path/></g></svg>')).toBe(
    '<svg><g viewBox="0"><path></path></g></svg>',
  );
});

test('cells whose table is unwrapped go too, with a mark, so that the output scans clean', () => {
  const cellsOnly = policyOf({ tags: tagRules('td') });
  expect(clean(cellsOnly, '<table><td>a</td></table>')).toBe('a');
  checkHtml(
    cellsOnly,
    `
    <table><td>a</td></table>
    ^^^^^^^ tag-not-allowed
           ^^^^ stray-tag
                ^^^^^ stray-tag
                     ^^^^^^^^ tag-not-allowed
  `,
  );
});

test.each([
  ['nesting-too-deep', '<b>'.repeat(1001)],
  [
    'nesting-too-deep',
    `<p>${Array.from({ length: 500 }, (_, id) => `<b id=${id}>`).join('')}${'<p>x'.repeat(5000)}`,
  ],
  ['too-many-attributes', `<b ${'a '.repeat(1001)}>`],
])('past a limit the scan is refused: %s', (code, html) => {
  expect(() => scan(html, policy)).toThrow(expect.objectContaining({ name: 'ScanError', code }));
});

test('our tokenizer gives the tree that stock parse5 does', () => {
  const ours = (node: Node): string => {
    if (node.kind !== 'element') return node.kind === 'text' ? node.data : '';
    const attributes = new Map(node.attributes.toReversed().map(({ name, value }) => [name, value]));
    return `[${node.name} ${[...attributes].sort()}|${node.children.map(ours).join('')}]`;
  };
  const stock = (node: Stock.ChildNode): string => {
    if (!('tagName' in node)) return 'value' in node ? node.value : '';
    const attributes = node.attrs.map(({ name, value }) => [name, value]);
    return `[${node.tagName.replace('foreignObject', 'foreignobject')} ${attributes.sort()}|${node.childNodes.map(stock).join('')}]`;
  };
  const tags =
    'p b A li span o:p div h1 svg math mi foreignObject script style title textarea pre xmp noscript select option br'.split(
      ' ',
    );
  const pieces = [
    ...tags.flatMap((name) => [`<${name}>`, `</${name}>`, `<${name} `, `</${name}`]),
    ...`< > / = " ' x É id=1 ID <! <? </ <!-- --> --!> - <![CDATA[ ]]> <!doctype & &amp &lt; &#x41 &notit; 😀`.split(
      ' ',
    ),
    ...[' ', '\n', '\r', '\r\n', '\t', '\f'],
  ];
  const documents = fc
    .array(fc.constantFrom(...pieces), { maxLength: 24, size: 'max' })
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(documents, (html) => {
      const div = defaultTreeAdapter.createElement('div', parse5Html.NS.HTML, []);
      const expected = parseFragment(div, html, {}).childNodes.map(stock).join('');
      expect(parserOf(html).finish().root.children.map(ours).join('')).toBe(expected);
    }),
    { seed: 5, numRuns: 5000 },
  );
});
