// What AntiSamy's users have reported, and what a content editor should be shown in each case.
import { describe, expect, test } from 'vitest';
import { allowInPolicy } from '../../../core/widen/allow';
import { explainAt } from '../../../core/content/explain';
import { plainStyle } from '../../../core/content/explain/styles';
import type { Mode } from '../../../core/mode';
import { scan } from '../../../core/scan';
import type { Span } from '../../../core/text/span';
import { attributeRule, literalList, tagRules, type PolicyParts } from '../../support/policies';
import { openParts, property } from './fixtures';

describe.each<Mode>(['java-dom', 'java-sax'])('in %s mode', (mode) => {
  function look(html: string, parts?: PolicyParts) {
    const { sources, policy } = openParts(parts, mode);
    const { cleanHtml, findings, details } = scan(html, policy, { details: true });
    const slice = ({ start, end }: Span) => html.slice(start, end);
    const context = {
      sources,
      policy,
      policyName: 'policy.xml',
      style: plainStyle(() => ({ uri: '', line: 1 })),
    };
    const [first] = findings;
    return {
      cleanHtml,
      first,
      marked: findings.map(slice),
      blamed: first?.focus && slice(first.focus),
      rewritten: details!.rewrites.map((rewrite) => [slice(rewrite), rewrite.text]),
      hover: first && explainAt({ html, findings, details: () => details! }, first.start, context)?.text,
      allowed: first && allowInPolicy(sources, first),
    };
  }
  const adding = (text: string) => ({ edits: [{ text: expect.stringContaining(text) }] });
  const LENGTH = '[0-9.]+(pt|px)';

  test.each([
    ['<p style="font: 11pt/15pt serif">x</p>', property('font', `${LENGTH}|/|serif`)],
    [
      `<p style="font-family:'courier new'">x</p>`,
      `<property name="font-family"><literal-list><literal value="'courier new'"/></literal-list></property>`,
    ],
    ['<p style="color: rgb(40%, 10%, 70%)">x</p>', property('color', 'rgb\\(\\d+%,\\d+%,\\d+%\\)')],
    [
      '<style>h1{color:red} @media print, only screen and (max-width: 500px){p{color:red}}</style>',
      property('color', 'red') +
        property('_mediatype', 'print|screen') +
        property('_mediafeature_max-width', LENGTH),
    ],
  ])('%s is kept with no mark', (html, css) => expect(look(html, { css }).marked).toEqual([]));

  test('a tiny length is shown as the regexp really sees it', () => {
    expect(look('<p style="margin: 0.0001pt">x</p>').hover).toContain('tested as 1.0e-4pt');
  });

  test('a property with no rule says so, and can be added', () => {
    const { hover, allowed } = look('<p style="-webkit-border-radius: 4px">x</p>');
    expect(hover).toContain('no rule for this property');
    expect(allowed).toMatchObject(adding('<property name="-webkit-border-radius">'));
  });

  test('a media block is marked, with the rules that would keep it', () => {
    const { marked, hover } = look('<style>@media print { p { color: blue } }</style>');
    expect(marked).toEqual(['@media print {', '}']);
    expect(hover).toContain('_mediatype that accepts print');
  });

  test('in a stylesheet only the lost declaration is marked', () => {
    const { marked } = look('<style>p, td { mso-line-height-rule: exactly; } h1 { color: red; }</style>');
    expect(marked).toEqual(['mso-line-height-rule: exactly;']);
  });

  test('harmless rewrites are told apart from losses', () => {
    const css = property('width', LENGTH) + property('color', 'rgb.+');
    const { marked, rewritten } = look('<p style="width: 80px; color: #aabbcc">x</p>', { css });
    expect(marked).toEqual([]);
    expect(rewritten).toEqual([
      ['80px', '80.0px'],
      ['#aabbcc', 'rgb(170,187,204)'],
    ]);
  });

  test('an entity that becomes a character is in the output for the diff to show, and is no loss', () => {
    expect(look('<p>a&nbsp;b café</p>')).toMatchObject({ cleanHtml: '<p>a\u00a0b café</p>', marked: [] });
  });

  test.each<[string, PolicyParts]>([
    ['iframe', { allowedEmpty: 'iframe', requireClosing: 'a' }],
    ['i', { allowedEmpty: 'i' }],
    ['textarea', {}],
  ])('an empty <%s> that Java would write self-closed has a warning on it', (tag, parts) => {
    const { first, marked, hover } = look(`<${tag}></${tag}><p>after</p>`, {
      ...parts,
      tags: tagRules(`p ${tag}`),
    });
    expect([first.code, first.severity, marked]).toEqual(['java-self-closes', 'warning', [`<${tag}>`]]);
    expect(hover).toContain(`<${tag}/>`);
  });

  test('the first character of a link that fails is singled out', () => {
    const tags = tagRules('a', 'validate', attributeRule('href', 'https?://[\\p{L}./_]+'));
    const { blamed, hover } = look('<a href="https://example.com/wiki/Bank_(river)">x</a>', { tags });
    expect(blamed).toBe('(');
    expect(hover).toContain('stops matching at "(" (character 31)');
  });

  test('a refused src says that the whole image goes', () => {
    const { marked, hover } = look('<p>a<img src="/my-pic.png"></p>');
    expect(marked).toEqual(['<img src="/my-pic.png">']);
    expect(hover).toMatch(/^<img> is removed[^]*onInvalid="removeTag"/);
  });

  test('target on a link can be allowed with a literal list', () => {
    expect(look('<a href="/" target="_blank">x</a>').allowed).toMatchObject(adding(literalList('_blank')));
  });

  test('a dynamic attribute names the directive that it still needs', () => {
    const parts = { common: attributeRule('data-*'), global: '', dynamic: '<attribute name="data-*"/>' };
    expect(look('<p data-id="7">x</p>', parts).hover).toContain('allowDynamicAttributes is not on');
  });

  test('each lost tag is marked, and the policy is named', () => {
    const { marked, hover } = look('<h2>Sale</h2><table><tr><td>10%</td></tr></table>', {
      tags: tagRules('p'),
    });
    expect(marked).toEqual(['<h2>', '</h2>', '<table>', '<tr>', '<td>', '</td>', '</tr>', '</table>']);
    expect(hover).toContain('policy.xml');
  });

  test('text that is swallowed as a tag is marked, with the way to write it', () => {
    const { marked, hover } = look('if(cost<limit,"low",">high")');
    expect(marked).toEqual(['<limit,"low",">']);
    expect(hover).toContain('&lt;');
  });

  test('an implied parent is named, and all that goes with it is marked', () => {
    const tags = tagRules('frame frameset', 'remove') + tagRules('div');
    const { marked, hover } = look('<frame>a</frame><div>keep</div>', { tags });
    expect(marked).toEqual(['<frame>a</frame><div>keep</div>']);
    expect(hover).toContain('implied <frameset>');
  });

  test('a document that is too large gives its size against the limit', () => {
    expect(() => look(`<p>${'word '.repeat(20)}</p>`, { directives: { maxInputSize: 50 } })).toThrow(
      /107.*50/,
    );
  });
});
