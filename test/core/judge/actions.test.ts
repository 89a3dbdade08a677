import { describe, expect, test } from 'vitest';
import { scan } from '../../../core/scan';
import { attributeRule, policyOf, tagRules } from '../../support/policies';
import { checkHtml, clean } from './support';

const guide = (action?: string) =>
  policyOf({
    common: attributeRule('id'),
    global: '<attribute name="id"/>',
    tags: tagRules('div b') + tagRules('script', 'remove') + (action ? tagRules('anewtag', action) : ''),
  });

describe("the user guide's examples", () => {
  test('a removed script leaves its parent', () => {
    expect(clean(guide(), '<div><script>alert(1);</script></div>')).toBe('<div></div>');
  });

  test.each([
    [undefined, '<div>Text goes <b>here</b>.</div>'],
    ['filter', '<div>Text goes <b>here</b>.</div>'],
    ['remove', '<div></div>'],
    ['validate', '<div><anewtag id="newtag">Text goes <b>here</b>.</anewtag></div>'],
    ['truncate', '<div><anewtag>Text goes <b>here</b>.</anewtag></div>'],
    ['Validate', '<div></div>'],
    [
      'encode',
      '<div>&lt;anewtag id=&quot;newtag&quot; anewattrib=&quot;attrib&quot;&gt;Text goes <b>here</b>.&lt;/anewtag&gt;</div>',
    ],
  ])('action %s', (action, output) => {
    const html = '<div><anewtag id="newtag" anewattrib="attrib">Text goes <b>here</b>.</anewtag></div>';
    expect(clean(guide(action), html)).toBe(output);
  });
});

describe('marks', () => {
  test('an unwrapped element is marked on its two tags, and its attributes are not marked again', () => {
    checkHtml(
      guide(),
      `
      <u onclick="x">a <b title=t>b</b></u>
      ^^^^^^^^^^^^^^^ tag-not-allowed
                          ^^^^^^^ attribute-not-allowed
                                       ^^^^ tag-not-allowed
    `,
    );
  });

  test('the end tag is a hint that names its start tag', () => {
    const [, end] = scan('x<u>a</u>', guide()).findings;
    expect(end).toMatchObject({ closes: 1, severity: 'hint', effect: 'unwrapped' });
  });

  test('nothing inside a removed element gets a second mark', () => {
    checkHtml(
      guide('remove'),
      `
      a<anewtag><u x=1></u><td><!-- c --></i></anewtag>b
       ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ tag-removed
    `,
    );
  });

  test('an unclosed removed element reaches as far as its content', () => {
    checkHtml(
      guide('remove'),
      `
      <div><anewtag>a<b>b</div>c
           ^^^^^^^^^^^^^^ tag-removed
    `,
    );
  });

  test('truncate marks each attribute', () => {
    checkHtml(
      guide('truncate'),
      `
      <anewtag id=1 x>a</anewtag>
               ^^^^ tag-truncated
                    ^ tag-truncated
    `,
    );
  });

  test('a message names the thing, the outcome and the reason, and the finding points at the rule', () => {
    const policy = guide('filter');
    expect(scan('<anewtag>', policy).findings).toMatchObject([
      {
        message: '<anewtag> is removed and its content stays: its action in policy.xml is "filter".',
        rule: policy.tags.get('anewtag')?.place,
      },
    ]);
    expect(scan('<img>', policy).findings[0].message).toBe(
      '<img> is removed: policy.xml has no rule for it.',
    );
  });
});

test('tags-to-encode beats a tag rule, and the children are still scanned', () => {
  const policy = policyOf({ encode: '<tag>g</tag><tag>br</tag>', tags: tagRules('g b') });
  expect(clean(policy, '<g>a<b x>b</b></g><br>')).toBe('&lt;g&gt;a<b>b</b>&lt;/g&gt;&lt;br&gt;');
});

test('details list what stays, with its rule, and harmless rewrites', () => {
  const html = '<b id=1>&copy;&amp;</b><u id=2></u>';
  const { details } = scan(html, guide(), { details: true });
  expect(details?.kept.map(({ start, end }) => html.slice(start, end))).toEqual(['<b id=1>', 'id=1', '</b>']);
  expect(details?.rewrites).toEqual([{ start: 8, end: 14, text: '©' }]);
});
