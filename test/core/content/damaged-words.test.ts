import { describe, expect, it } from 'vitest';
import { allowInPolicy } from '../../../core/widen/allow';
import { allowKindInPolicy } from '../../../core/widen/allow-kind';
import { explainAt } from '../../../core/content/explain';
import { plainStyle } from '../../../core/content/explain/styles';
import { findRespelling } from '../../../core/content/fixes/keep-text';
import { scan } from '../../../core/scan';
import { applyEdits } from '../../../core/text/span';
import { expectMarks } from '../../support/carets';
import { attributeRule, policyOf, tagRules } from '../../support/policies';
import { openParts, PARTS, property } from './fixtures';

const formatting = (mode, directives = {}) =>
  policyOf(
    {
      directives: { formatOutput: true, omitDoctypeDeclaration: true, ...directives },
      tags: tagRules('p a b i sub br pre', 'validate', attributeRule('title')),
    },
    mode,
  );
const spaces = (policy, options?) => (html) =>
  scan(html, policy, options).findings.filter(({ code }) => code === 'space-added');

describe.each(['java-dom@1.5.3', 'java-dom', 'java-sax@1.5.8', 'java-sax', 'esapi', 'sling@2.2.16'])(
  'formatOutput in %s',
  (mode) => {
    it.each([true, false])('marks each new space (with output: %s)', (wantsOutput) =>
      expectMarks(
        `
        Water is H<sub>2</sub>O, and that is <b>all</b>.
                        ^^^^^^ space-added
                                                   ^^^^ space-added
        <p><b>Un</b><i title="a">real</i> (<b><i>so</i></b>)</p>
                    ^^ space-added
                                              ^^^ space-added
                                                       ^^^^ space-added`,
        spaces(formatting(mode), { wantsOutput }),
      ),
    );

    it.each([
      '<p>H<sub>2</sub>O is <b>all</b>.</p>',
      '<b>a</b> b <b>c </b>d',
      '<b>a</b> <i>b</i>',
      '<b>a</b><br>b',
      '<p>a</p><p>b</p>',
      '<b>a</b><div>b</div>',
      '<b>a</b><span style="display:block">b</span>',
      '<style>p .row, i {display: block}</style><b>a</b><span class="wide row">b</span>',
      '<pre><b>a</b><i>b</i></pre>',
    ])('leaves %s unmarked', (html) => expect(spaces(formatting(mode))(html)).toEqual([]));
  },
);

it.each(['documented', 'sling', 'java-sax@1.4.4'])('%s adds no space', (mode) => {
  const { cleanHtml, findings } = scan('H<sub>2</sub>O', formatting(mode));
  expect([cleanHtml.trim(), findings]).toEqual(['H<sub>2</sub>O', []]);
});

it('1.4.4 breaks the line only at the top level', () =>
  expectMarks(
    `
    <b>all</b>. <p><b>Un</b><i>real</i></p>
          ^^^^ space-added`,
    spaces(formatting('java-dom@1.4.4')),
  ));

it('follows the XHTML writer, which breaks no line before an end tag', () => {
  const policy = formatting('java-dom@1.5.8', { useXHTML: true });
  expectMarks(
    `
    <p>a <b>b <i>c</i></b>. <b>d <i>e</i> </b>f</p>
                                         ^ words-joined`,
    (html) => scan(html, policy).findings,
  );
});

it('marks words that only a lost rule set apart', () => {
  const html = '<style>b.row{display:block}</style><p><b>20</b><b class="row">Clients</b></p>';
  const joins = (tags, css, useXHTML = false) => {
    const directives = { omitDoctypeDeclaration: true, useXHTML };
    const parts = {
      directives,
      regexps: PARTS.regexps,
      tags: tagRules(tags, 'validate', attributeRule('class')),
      css,
    };
    const { findings } = scan(html, policyOf(parts, 'java-dom@1.5.8'));
    return findings.flatMap(({ code, start, end }) =>
      code === 'words-joined' ? html.slice(start, end) : [],
    );
  };
  const display = property('display', 'block');
  expect(joins('p b', display)).toEqual(['class="row"']);
  expect(joins('p b style', '')).toEqual(['class="row"']);
  expect(joins('p b style', display, true)).toEqual(['class="row"']);
  expect(joins('p b style', display)).toEqual([]);
});

it('gives all new spaces one message', () => {
  const found = spaces(formatting('java-dom'))('<b>a</b>b <i>c</i>d');
  expect(found.map(({ message }) => message)).toEqual([found[0].message, found[0].message]);
});

it('blames the doctype for the line break after it', () => {
  const policy = formatting('java-dom', { formatOutput: false, omitDoctypeDeclaration: false });
  expect(spaces(policy)('H<sub>2</sub>O')).toMatchObject([
    { start: 1, message: expect.stringContaining('omitDoctypeDeclaration') },
  ]);
});

it('marks what ends a table early in Sling', () =>
  expectMarks(
    `
    <table><tr><td>a</td></tr>loose<tr><td>b</td></tr></table>
                              ^^^^^ sling-breaks-value`,
    (html) =>
      scan(html, openParts({ tags: tagRules('table tbody tr td') }, 'sling').policy).findings.filter(
        ({ code }) => code !== 'stray-end-tag',
      ),
  ));

function hoverAt(html, offset, opened) {
  const { findings, details } = scan(html, opened.policy, { details: true });
  const context = { ...opened, policyName: 'policy.xml', style: plainStyle(() => ({ uri: '', line: 1 })) };
  return explainAt({ html, findings, details: () => details }, offset, context).text;
}

describe('a reference without its semicolon', () => {
  const ADDRESS = '<p>See https://maps.example/find?q=pump&param=7&region=eu</p>';
  const MODES = ['documented', 'java-dom@1.7.3', 'java-dom', 'java-sax', 'sling'] as const;

  it.each([...MODES, 'esapi'] as const)('is marked where it garbles text in %s', (mode) => {
    const opened = openParts({ tags: tagRules('p') }, mode);
    expectMarks(
      `
      <p>?q=1&param=7&copy=1&reg_id=2 &copy 2020, &copy;s a&nbspb</p>
             ^^^^^ java-garbles-text
                     ^^^^^ java-garbles-text
                            ^^^^ java-garbles-text`,
      (html) => scan(html, opened.policy).findings,
    );
    const hover = hoverAt(ADDRESS, ADDRESS.indexOf('&para'), opened);
    expect(hover).toContain('garbles this text');
    expect(hover).not.toContain('Nothing is lost');
  });

  it.each(MODES)('has one fix for the whole address in %s', (mode) => {
    const { policy } = openParts({ tags: tagRules('p') }, mode);
    const { edits } = findRespelling(ADDRESS, policy, scan(ADDRESS, policy).findings[0]);
    expect(applyEdits(ADDRESS, edits)).toBe(ADDRESS.replaceAll('&', '&amp;'));
    expect(scan(applyEdits(ADDRESS, edits), policy).findings).toEqual([]);
  });

  it('has no fix that would make ESAPI throw', () => {
    const { policy } = openParts({}, 'esapi');
    expect(findRespelling(ADDRESS, policy, scan(ADDRESS, policy).findings[0])).toBeUndefined();
  });

  it('is marked once, and only where an old parser reads it', () =>
    expectMarks(
      `
      <p>?q=1&param=7&copy=1&lang=de <b title="?q=1&lang=de">x</b></p>
                     ^^^^^ java-garbles-text
                            ^^^^^ java-garbles-text`,
      (html) => scan(html, openParts({}, 'java-dom@1.5.8').policy).findings,
    ));

  it.each(['java-dom@1.5.8', 'java-sax@1.5.8'] as const)('is blamed for a refused value in %s', (mode) => {
    const html = '<a href="/find?q=pump&copy=1">map</a>';
    const opened = openParts({ tags: tagRules('a', 'validate', attributeRule('href', '[ -~]+')) }, mode);
    const { policy, sources } = opened;
    const [loss] = scan(html, policy).findings;
    expect(loss.message).toMatch(/^href is removed: its value is garbled\. Java turns "&copy" into "©"/);
    expect(hoverAt(html, 4, opened).split('\n\n')[1]).toMatch(/^Java turns "&copy"/);
    expect(allowInPolicy(sources, loss)).toHaveProperty('refusal');
    expect(allowKindInPolicy(sources, loss)).toEqual([]);
    const fixed = applyEdits(html, findRespelling(html, policy, loss).edits);
    expect([fixed, scan(fixed, policy).findings]).toEqual([html.replace('&', '&amp;'), []]);
  });
});
