import { describe, expect, test } from 'vitest';
import { allowInPolicy } from '../../../core/widen/allow';
import { allowKindInPolicy } from '../../../core/widen/allow-kind';
import { explainAt } from '../../../core/content/explain';
import { plainStyle } from '../../../core/content/explain/styles';
import { isLoss } from '../../../core/judge/finding';
import type { Mode } from '../../../core/mode';
import { scan } from '../../../core/scan';
import { applyEdits } from '../../../core/text/span';
import { attributeRule, policyXml, tagRules, type PolicyParts } from '../../support/policies';
import { open, PARTS, property } from '../content/fixtures';

/** The general fixes for the first loss in `html`. */
function fixesIn(html: string, files: Record<string, string>, mode?: Mode) {
  const { sources, policy } = open(files, mode);
  return allowKindInPolicy(sources, scan(html, policy).findings.find(isLoss)!).map(({ allows, edits }) => {
    const edit = (name: string) =>
      applyEdits(
        files[name],
        edits.filter(({ file }) => file === name),
      );
    const edited = Object.fromEntries(Object.keys(files).map((name) => [name, edit(name)]));
    const widened = open(edited, mode).policy;
    return { allows, edited, keeps: (other: string) => !scan(other, widened).findings.some(isLoss) };
  });
}

/** Sling refuses the action `encode`. */
const tags = PARTS.tags!.replace(tagRules('g', 'encode'), '');
const filesOf = (parts: PolicyParts) => ({ 'policy.xml': policyXml({ ...PARTS, tags, ...parts }) });
const fixesFor = (html: string, parts: PolicyParts = {}, mode?: Mode) => fixesIn(html, filesOf(parts), mode);
const titlesFor = (...args: Parameters<typeof fixesFor>) => fixesFor(...args).map(({ allows }) => allows);

function hoverFor(html: string, parts: PolicyParts = {}, mode?: Mode) {
  const opened = open(filesOf(parts), mode);
  const { findings } = scan(html, opened.policy);
  const context = { ...opened, policyName: 'policy.xml', style: plainStyle(() => ({ uri: '', line: 1 })) };
  const details = () => ({ kept: [], rewrites: [] });
  return explainAt({ html, findings, details }, findings.find(isLoss)!.start, context)!.text;
}

const link = (href: string) => `<a href="${href}">a</a>`;
const styled = (css: string) => `<p style="${css}">a</p>`;
const sheet = (head: string) => `<style>b, ${head} { color: red }</style>`;
const linkRule = (pattern: string) => ({ tags: tagRules('a', 'validate', attributeRule('href', pattern)) });
const image = (type: string, length = 4) => `<img src="data:image/${type};base64,${'A'.repeat(length)}">`;

describe.each<Mode>(['documented', 'java-dom', 'java-sax@1.5.3', 'esapi', 'sling'])('in %s', (mode) => {
  test.each([
    ['"(" and ")" in href on <a>', link('/a(b)'), link('/(c)/d'), link('/c+d')],
    ['any address on the same site in href on <a>', link('/a(b)'), link('c.html?d=1'), link('//example.org')],
    ['any tel: address in href on <a>', link('tel:1'), link('tel:+49-30'), link('sms:1')],
    ['any data: image but SVG in src on <img>', image('png', 900), image('gif'), image('svg+xml')],
    ['any plain text in alt on <p>', '<p alt="Köln, 2">a</p>', '<p alt="Why?">a</p>', '<b alt="a">a</b>'],
    [
      'any whole number in data-row on <p>',
      '<p data-row=4>a</p>',
      '<p data-row=17>a</p>',
      '<p data-row=x>a</p>',
    ],
    ['any length in top', styled('top: 4px'), styled('top: 2.5em'), styled('top: -4px')],
    [
      'any colour or colour-like word in color',
      styled('color: #123'),
      styled('color: Teal'),
      styled('color: 1px'),
    ],
    ['any class in selectors', sheet('p.a1'), sheet('p.b-2'), sheet('p#a1')],
  ])('allows %s', (title, html, relative, stranger) => {
    const fix = fixesFor(html, {}, mode).find(({ allows }) => allows === title);
    expect([html, relative, stranger].map((each) => fix?.keeps(each))).toEqual([true, true, false]);
  });
});

test.each([
  ['any length in margin, and "auto"', styled('margin: 1em auto'), styled('margin: auto 2cm')],
  ['any length and any font name in font', styled('font: 9px Arial'), styled('font: 2em Georgia')],
  ['any length (negative too) in top', styled('top: 0 -1px'), styled('top: -3em')],
  ['any font name in font-family', styled("font-family: 'A B', c"), styled('font-family: Übel, serif')],
  ['any plain text in content', styled("content: '\\0025cf  '"), styled("content: 'Note: '")],
  ['any [class="…"] in selectors', sheet('p[class=a]'), sheet('b[class="c d"]')],
  [
    '@media screen and (max-width: 9px), with any length in max-width',
    '<style>@media screen and (max-width: 9px) { p { color: red } }</style>',
    '<style>@media screen and (max-width: 40em) { p { color: red } }</style>',
  ],
])('allows %s', (title, html, relative) => {
  const [fix] = fixesFor(html);
  expect([fix.allows, fix.keeps(html), fix.keeps(relative)]).toEqual([title, true, true]);
});

test.each([
  [styled('top: calc(100% - 2px)'), styled('top: max(1em, 2 * (3px + 1%))'), styled('top: calc(env(a))')],
  [styled('color: var(--a)'), styled('color: var(--b, #fff)'), styled('color: var(--b, url(/a))')],
  [styled('--gap: 1px'), styled('--gap: word'), styled('--other: 1px')],
  [sheet('p:nth-child(2)'), sheet('p:nth-child(odd)'), sheet('p:focus')],
])('under modernCss, allows the like of %s', (html, relative, stranger) => {
  const [fix] = fixesFor(html, { directives: { modernCss: true }, css: PARTS.css + property('--*', 'word') });
  expect([html, relative, stranger].map(fix.keeps)).toEqual([true, true, false]);
});

describe('a character', () => {
  test('joins the class where it stands, before its last hyphen', () => {
    const [fix] = fixesFor(link('/a%20é'), linkRule('/[a-z0-9/.-]*'));
    expect(fix.allows).toBe('"%" and letters of any alphabet in href on <a>');
    expect(fix.edited['policy.xml']).toContain(
      String.raw`<regexp value="/[a-z0-9/.%\p{L}-]*"/></regexp-list>`,
    );
  });

  test.each([
    ['[a-z/]*', 'a/b:c'],
    ['/[a-z/]*', '/a.png'],
    [String.raw`https://example\.org[a-z/]*`, 'https://example.org/@a'],
    [String.raw`https://[a-z]+\.example\.org`, 'https://a/b.example.org'],
  ])('is not added to %s for %s, where it would open other schemes or sites', (pattern, href) => {
    expect(titlesFor(link(href), linkRule(pattern))).toEqual([expect.stringMatching(/^any /)]);
  });
});

describe("the policy's own regexps", () => {
  const regexps = (more: string) => ({ regexps: PARTS.regexps + more });

  test('serve where one fits, and one that opens more does not', () => {
    const length = String.raw`<regexp name="size" value="0|\d+\.\d+(px|em|pt)"/>`;
    const anything = '<regexp name="anything" value=".*"/>';
    const [fix] = fixesFor(styled('top: 1px'), regexps(anything + length));
    expect(fix.allows).toBe('any length in top, using size');
    expect(fix.edited['policy.xml']).not.toContain('cssLength');
    expect(titlesFor(styled('top: 1px'), regexps(anything))).toEqual(['any length in top']);
  });

  test('are named in the title when they span more schemes', () => {
    const parts = regexps('<regexp name="outside" value="(https?://|mailto:)[^ &lt;]+"/>');
    expect(titlesFor('<p cite="https://example.org">a</p>', parts)).toEqual([
      'any address that outside accepts in cite on <p>',
    ]);
  });

  test('keep their name and meaning', () => {
    const [fix] = fixesFor(styled('top: 1px'), regexps('<regexp name="cssLength" value="0"/>'));
    expect(fix.edited['policy.xml']).toMatch(/name="cssLength" value="0".*name="cssLength2"/);
  });

  test('are not named from an included file', () => {
    const main = policyXml({}).replace('<directives>', '<include href="base.xml"/>$&');
    const [fix] = fixesIn(styled('color: #123'), { 'policy.xml': main, 'base.xml': policyXml(PARTS) });
    expect([fix.edited['policy.xml'], fix.keeps(styled('color: teal'))]).toEqual([main, true]);
  });
});

describe('a family', () => {
  const familyFor = (...args: Parameters<typeof fixesFor>) =>
    fixesFor(...args).find(({ allows }) => allows.startsWith('every'));
  const DATA = '<p data-row="4">a</p>';
  const ARIA = '<p aria-label="close it">a</p>';
  const inGlobals = { common: attributeRule('aria-*', '[a-z ]+'), global: '<attribute name="aria-*"/>' };

  test.each<[Mode, string]>([
    ['documented', 'data-*'],
    ['java-sax@1.5.8', 'data-*'],
    ['sling', 'data-'],
  ])('in %s is written %s', (mode, name) => {
    const fix = familyFor(DATA, {}, mode)!;
    expect(fix.edited['policy.xml']).toContain(`<attribute name="${name}"/>`);
    const others = ['<b data-label="Blue hat">a</b>', '<b data-to="javascript:a">a</b>', '<b datax=1>a</b>'];
    expect(others.map(fix.keeps)).toEqual([true, false, false]);
  });

  test('keeps the rule that the policy meant for it, and the title names all that is switched on', () => {
    const parts = {
      ...inGlobals,
      common: inGlobals.common + attributeRule('data-*', 'a'),
      dynamic: '<attribute name="data-*"/>',
    };
    const fix = familyFor(ARIA, parts)!;
    expect(fix.allows).toMatch(/^every aria-\* and data-\* attribute with a value that its rule accepts/);
    expect(['<b aria-hidden=true>a</b>', '<b aria-level=1>a</b>'].map(fix.keeps)).toEqual([true, false]);
  });

  test.each<[string, PolicyParts, Mode]>([
    ['the version has none', {}, 'java-dom@1.6.4'],
    [
      'it would switch on a dangerous one',
      { common: attributeRule('on*'), global: '', dynamic: '<attribute name="on*"/>' },
      'documented',
    ],
    [
      "it would replace a member's wider rule",
      { tags: tagRules('p', 'validate', attributeRule('data-html')) },
      'sling',
    ],
    ['an older server would take it for the data of <object>', { tags: tagRules('p object') }, 'sling'],
  ])('is not offered where %s', (_, parts, mode) => {
    expect(titlesFor(DATA, parts, mode)).toEqual(['any whole number in data-row on <p>']);
  });

  const listed = { ...inGlobals, global: '', dynamic: '<attribute name="aria-*"/>' };
  const switchedOn = { ...listed, directives: { allowDynamicAttributes: true } };

  test.each<[string, PolicyParts, Mode]>([
    ['"*" is a wildcard only', inGlobals, 'documented'],
    ['allowDynamicAttributes is not on', listed, 'documented'],
    ['keeps no family of attributes', switchedOn, 'java-dom@1.6.4'],
    ['takes its "*" as written', switchedOn, 'sling'],
  ])('that is idle has a hover that says: %s', (cause, parts, mode) => {
    const hover = hoverFor(ARIA, parts, mode);
    expect(hover).toContain(cause);
    expect(hover).not.toMatch(/no rule|allows.*aria/);
  });
});

describe('on a frame', () => {
  const parts = { tags: tagRules('iframe object', 'validate', attributeRule('src', '/a')) };
  const frame = (attribute: string) => `<iframe src="/a" ${attribute}>a</iframe>`;

  test.each([
    ['allowfullscreen', 'allowfullscreen=true'],
    ['sandbox=""', 'sandbox="allow-forms allow-popups"'],
    ['allow="autoplay; fullscreen"', 'allow="gyroscope"'],
    ['referrerpolicy=origin', 'referrerpolicy=no-referrer'],
  ])('%s runs no script', (attribute, relative) => {
    const [fix] = fixesFor(frame(attribute), parts);
    expect([frame(relative), frame('allow=camera')].map(fix.keeps)).toEqual([true, false]);
  });

  test('the hover says what losing the sandbox does', () => {
    expect(hoverFor(frame('sandbox'), parts)).toContain('A sandbox only restricts');
  });

  test.each([
    ['<iframe src="/b"></iframe>', 'says what it loads'],
    [frame('srcdoc=a'), 'srcdoc runs script'],
    ['<object type=a>a</object>', 'can decide what is loaded'],
    ['<object standby=a>a</object>', 'not among the attributes known to be harmless'],
  ])('%s has no Allow, since it %s', (html, reason) => {
    expect(hoverFor(html, parts)).toContain(reason);
  });
});

test('in Sling, a rule for style that refuses every style is taken out', () => {
  const parts = { global: '', tags: tagRules('p', 'validate', '<attribute name="style"/>') };
  const [fix] = fixesFor(styled('color: red'), parts, 'sling');
  expect([styled('color: blue'), styled('top: 0')].map(fix.keeps)).toEqual([true, false]);
  const { sources, policy } = open(filesOf(parts), 'sling');
  const [loss] = scan(styled('top: expression(a)'), policy).findings;
  expect(allowInPolicy(sources, loss)).toEqual({ refusal: expect.stringContaining('runs script') });
});

test.each<[string, RegExp, Mode?, PolicyParts?]>([
  [styled('color: rgba(0,0,0,.5)'), /damaged/, 'java-dom'],
  [styled("content: 'a'"), /damaged/, 'esapi'],
  [styled('margin: 1px auto !important'), /damaged.*!important/, 'sling'],
  [link('javascript:a'), /script/],
  ['<p data-bind=a>a</p>', /script/],
  [styled('top: expression(1)'), /script/],
  [styled("content: 'a \\3c b'"), /script/],
  [sheet('p[value=a]'), /secrets/],
  [
    sheet('p.a'),
    /there to keep it out/,
    'documented',
    { regexps: PARTS.regexps!.replace('ClassExclusion" value="', '$&\\.a') },
  ],
])('neither fix is offered for %s', (html, reason, mode, parts = {}) => {
  const { sources, policy } = open(filesOf(parts), mode);
  const loss = scan(html, policy).findings.find(isLoss)!;
  expect(allowInPolicy(sources, loss)).toEqual({ refusal: expect.stringMatching(reason) });
  expect(allowKindInPolicy(sources, loss)).toEqual([]);
});

test('a position is allowed only by name', () => {
  expect(titlesFor(styled('position: relative'))).toEqual([]);
});
