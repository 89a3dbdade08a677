// The conformance run holds the same examples to the jars.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { removeAllLosses } from '../../../core/content/fixes/remove';
import { sanitizeSelection } from '../../../core/content/fixes/sanitize-selection';
import { holesOf } from '../../../core/engines';
import { HOLES } from '../../../core/engines/holes';
import { isLetThrough, isLoss, type HoleId } from '../../../core/judge/finding';
import type { Mode } from '../../../core/mode';
import { scan } from '../../../core/scan';
import { applyEdits } from '../../../core/text/span';
import { findExcess } from '../../conformance/excess';
import { policyForHole } from '../../support/holes';
import { attributeRule, policyFromXml, policyOf, tagRules } from '../../support/policies';

const under = (id: HoleId, mode: Mode, html = HOLES[id].example) =>
  scan(html, policyFromXml(policyForHole(id), mode));
const told = (id: HoleId, mode: Mode, html?: string) => under(id, mode, html).findings.filter(isLetThrough);

describe.each<Mode>([
  'java-sax@1.4.4',
  'java-dom@1.5.3',
  'java-sax@1.5.3',
  'java-dom@1.6.6.1',
  'java-dom@1.7.3',
  'java-sax@1.7.8',
  'sling@2.2.16',
  'sling@2.4.10',
])('%s', (mode) => {
  const open = holesOf(mode).filter(({ id, openedBy }) => openedBy(policyFromXml(policyForHole(id), mode)));

  test.each(open)('says that the example of $id gets through, and does not write it', ({ id, severity }) => {
    const { cleanHtml, findings } = under(id, mode);
    const finding = findings.find(isLetThrough)!;
    expect(finding).toMatchObject({ severity, effect: 'none', leak: undefined });
    expect(holesOf(mode).map((hole) => hole.id)).toContain(finding.hole);
    expect(finding.message).toMatch(/ gets through: the server .* does better/);
    if (id.startsWith('smuggled'))
      expect(findings.map(({ code }) => code)).not.toContain('empty-element-removed');
    expect(finding.message).not.toContain('removed');
    expect(findExcess(cleanHtml, policyFromXml(policyForHole(id), mode))).toBeUndefined();
  });
});

test('the user guide has no hole', () => {
  for (const id of Object.keys(HOLES) as HoleId[]) expect(told(id, 'documented')).toEqual([]);
});

test.each<[HoleId, Mode, string, Mode]>([
  ['comment-ends-at-bang', 'java-dom@1.7.4', 'AntiSamy 1.7.5', 'java-dom@1.7.5'],
  ['comment-ends-element', 'esapi@2.5.2.0', 'ESAPI 2.5.3.0', 'esapi@2.5.3.0'],
  ['unescaped-url', 'sling@2.2.16', 'Sling XSS 2.2.18', 'sling@2.2.18'],
  ['smuggled-after-tag', 'java-dom@1.6.6.1', 'AntiSamy 1.6.7', 'java-dom@1.6.7'],
])('%s in %s names %s, which raises no alarm', (id, mode, name, fixed) => {
  expect(told(id, mode)).toMatchObject([
    { hole: id, message: expect.stringContaining(`${name} does better`) },
  ]);
  expect(told(id, fixed)).toEqual([]);
});

test('what can run no script is a warning', () => {
  const [media] = told('unjudged-style-attributes', 'java-sax@1.5.3', '<style media="all">p {}</style>');
  const [mail] = told('unescaped-url', 'java-dom@1.6.3', '<a href="mailto&amp;#58;a">a</a>');
  expect([media.severity, mail.severity]).toEqual(['warning', 'warning']);
});

test.each<[string, HoleId, Mode, string]>([
  ['allowed markup after a comment', 'comment-marker', 'java-dom', '<p><!--[if]>><b>--></p>'],
  ['a comment that the DOM writer drops', 'comment-marker', 'java-dom', '<p>a</p><!--[if]>><img>-->'],
  ['an address that passes once decoded', 'unescaped-url', 'java-dom@1.6.3', '<a href="&amp;#106;">a</a>'],
  ['CSS that is scanned again', 'css-breaks-out', 'java-dom', `<x><style>p{content:'a;top:0'}</style></x>`],
  ['a document that throws', 'smuggled-in-style', 'java-dom@1.6.5', '<style/><b>&lt;/style>&lt;img></b>'],
])('no alarm for %s', (_, id, mode, html) => expect(told(id, mode, html)).toEqual([]));

test('a comment gets out of a removed element in SAX', () => {
  const policy = policyOf(
    { directives: { preserveComments: true }, tags: tagRules('b', 'remove') },
    'java-sax',
  );
  const { findings } = scan('<b><!--[if]>><img>--></b>', policy);
  expect(findings.map(({ code }) => code)).toEqual(['tag-removed', 'server-lets-through']);
});

test("it is no loss, and hasErrors stays the server's", () => {
  const [comment, rel] = [under('comment-marker', 'java-sax'), under('unlisted-rel', 'java-sax')];
  expect([...comment.findings, ...rel.findings].filter(isLoss)).toEqual([]);
  expect([comment.hasErrors, rel.hasErrors]).toEqual([false, true]);
});

test('Remove All and Sanitize Selection take it out', () => {
  const policy = policyOf({ tags: tagRules('a', 'validate', attributeRule('href')) }, 'java-sax');
  const html = '<a href="/" rel="opener">a</a>';
  const all = [{ start: 0, end: html.length }];
  for (const fix of [removeAllLosses(html, policy), sanitizeSelection(html, policy, all)])
    expect('edits' in fix && applyEdits(html, fix.edits)).toBe('<a href="/">a</a>');
});

test('the manual lists every hole', () => {
  const manual = ['modes', 'sling'].map((name) => readFileSync(`docs/${name}.md`, 'utf8')).join('');
  expect(Object.keys(HOLES).filter((id) => !manual.includes(`| \`${id}\` |`))).toEqual([]);
});
