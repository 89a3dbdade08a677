import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { isLoss } from '../../core/judge/finding';
import { checkPolicy } from '../../core/lint/check-policy';
import type { Mode } from '../../core/mode';
import { openPolicy } from '../../core/open-policy';
import { compilePolicy } from '../../core/policy/compile';
import { findStarter, STARTERS } from '../../core/policy/starters';
import { scan } from '../../core/scan';
import { ANTISAMY_MODES } from '../support/modes';

const FOLDER = join(__dirname, '../../policies');
const FOR_USE = STARTERS.filter(({ warning }) => !warning).map(({ name }) => name);

function sourcesOf(name: string, mode: Mode = 'documented') {
  const { file } = findStarter(name);
  const readInclude = () => ({ failure: 'a starter gets copied, so it must stand alone' });
  return openPolicy(readFileSync(join(FOLDER, file), 'utf8'), { file, mode, readInclude });
}

const inEveryMode = (names: string[]) =>
  names.flatMap((name) => ANTISAMY_MODES.map((mode) => [name, mode] as const));

it('knows each file of policies/, by name and by file name', () => {
  expect(STARTERS.map(({ file }) => file).sort()).toEqual(readdirSync(FOLDER).sort());
  expect(findStarter('antisamy-slashdot.xml')).toBe(findStarter('slashdot'));
  expect(findStarter('policies/antisamy.xml')).toBeUndefined();
});

it.each(inEveryMode(FOR_USE))('%s draws no diagnostic in %s', (name, mode) => {
  expect(checkPolicy(sourcesOf(name, mode)).map(({ message }) => message)).toEqual([]);
});

it.each(STARTERS)('$name loads in each era, and throws on no pseudo-class', ({ name }) => {
  for (const mode of [
    'java-dom@1.5.3',
    'java-dom@1.6.4',
    'java-sax@1.7.6',
    'sling@2.2.16',
    'sling',
  ] as const) {
    const { findings } = scan('<style>a:hover { color: red }</style>', compilePolicy(sourcesOf(name, mode)));
    expect(findings.map(({ code }) => code)).not.toContain('java-would-throw');
  }
});

it.each(ANTISAMY_MODES)('anythinggoes draws warnings and no error in %s', (mode) => {
  const severities = checkPolicy(sourcesOf('anythinggoes', mode)).map(({ severity }) => severity);
  expect(severities).toContain('warning');
  expect(severities).not.toContain('error');
});

/** Each sample is kept whole by the starter that it stands under and by all later ones, and by no earlier one. */
const FIRST_KEPT_BY = {
  slashdot: [
    '<p lang="fr">Un <b>café</b>,<br>s’il <em>vous</em> plaît</p><blockquote><code>x</code></blockquote>',
    '<a href="https://example.com/a_(b)?c=d:e&amp;f#g">a</a> <a href="../my file.pdf">b</a> <a href="#top">c</a>',
    '<a href="MAILTO:someone@example.com">a</a> <a href="/wiki/Help:Über">b</a>',
  ],
  tinymce: [
    '<h2 style="text-align: center">A</h2><hr><ol start="3"><li>b</li></ol>',
    `<span style="color: #E03E2D; font-family: 'Times New Roman', serif; font-size: 14pt">a</span>`,
    '<a href="https://example.com" target="_blank" rel="noopener">a</a>',
  ],
  ebay: [
    '<table width="100%" cellpadding="4"><tbody><tr><td colspan="2" bgcolor="#eee">a</td></tr></tbody></table>',
    '<img src="https://example.com/a.jpg" alt="A “lamp”" width="300">',
    '<div style="margin: 0 auto; padding: .0001pt; border: 1px solid rgba(0, 0, 0, .5)">a</div>',
  ],
  antisamy: [
    '<section id="intro" class="md:flex w-1/2" data-id="7" aria-label="Intro"><time datetime="2024">a</time></section>',
    '<picture><source srcset="a.webp 1x, https://example.com/b.webp 2x"><img src="data:image/png;base64,AA=="></picture>',
    '<details open><summary>a</summary><video src="a.mp4" controls>b</video></details>',
    '<p style="display: grid; gap: 1rem; grid-template-columns: repeat(2, minmax(9em, 1fr)); font: 700 12px/1.5 Arial">a</p>',
    '<p style="background: url(https://example.com/a.png?v=1) no-repeat, linear-gradient(to right, #fff, red)">a</p>',
    '<style>.a > b:hover, #c, li:before, a[href="/"] { color: red } @media (max-width: 600px) { p { margin: 0 } }</style>',
  ],
  myspace: [
    '<div style="position: fixed; top: 0; z-index: 9; transform: rotate(5deg) scale(2) translateX(1px)">a</div>',
    '<form action="/sign" method="post"><label>a<input type="text" name="n"></label><button>b</button></form>',
    '<svg viewBox="0 0 9 9"><path d="M0 0L9 9z" fill="#000"></path></svg>',
  ],
  anythinggoes: [
    '<script>if (a < b) go()</script>',
    '<a href="javascript:go()" onclick="go()" made-up="1">a<!-- note --></a>',
    '<iframe src="https://example.com"></iframe><math><mi>x</mi></math>',
    '<p style="scroll-snap-type: x mandatory">a</p>',
  ],
};

describe.each(inEveryMode(STARTERS.map(({ name }) => name)))('%s in %s', (name, mode) => {
  const policy = compilePolicy(sourcesOf(name, mode));
  const keeps = (html: string) => !scan(html, policy).findings.some(isLoss);

  it('keeps what it is for, and not what a wider starter is for', () => {
    const rank = Object.keys(FIRST_KEPT_BY).indexOf(name);
    const groups = Object.values(FIRST_KEPT_BY);
    expect(groups.flat().filter(keeps)).toEqual(groups.slice(0, rank + 1).flat());
  });

  it('gives Java no cause to write an empty element as <tag/>', () => {
    const empties = [...policy.tags.keys()].map((tag) =>
      /^(?:path|rect|circle|ellipse|(?:poly)?line|polygon)$/.test(tag)
        ? `<svg><${tag}></${tag}></svg>`
        : `<${tag}></${tag}>`,
    );
    expect(
      empties.filter((html) => scan(html, policy).findings.some(({ code }) => code === 'java-self-closes')),
    ).toEqual([]);
  });
});

const SCRIPT_URLS = [
  'javascript:evil()',
  'JaVaScRiPt:evil()',
  ' javascript:evil()',
  '&#1;javascript:evil()',
  'java&#9;script:evil()',
  'java&#10;script:evil()',
  'javascript&colon;evil()',
  'javascript&amp;#58evil()',
  '&#x6a;avascript://example.com/%0aevil()',
  'vbscript:evil',
  'data:text/html,evil',
  'data:image/svg+xml;base64,evil',
];

const SCRIPT_CSS = [
  'background: url(javascript:evil)',
  'background: url("java\\73 cript:evil")',
  'background: url(data:text/html,evil)',
  'background: linear-gradient(url(javascript:evil))',
  'width: expression(evil())',
  'width: min(expression(evil))',
  'font-family: "expression(evil)"',
  'font-family: "a;behavior:url(evil.htc)"',
  'font-family: "\\3c/style>\\3cscript>evil"',
  'behavior: url(evil.htc)',
  '-moz-binding: url(evil.xml)',
];

const SCRIPT_HTML = [
  '<script>evil()</script>',
  '<img src="a" onerror="evil()">',
  '<body onload="evil()">',
  '<iframe srcdoc="evil"></iframe>',
  '<object data="evil"></object><embed src="evil">',
  '<base href="//example.com/evil"><link rel="stylesheet" href="evil">',
  '<meta http-equiv="refresh" content="0;evil">',
  '<svg onload="evil()"><script>evil()</script><use href="#evil"/></svg>',
  '<svg><a><set attributeName="href" to="evil"/></a></svg>',
  '<style>@import "https://example.com/evil.css";</style>',
  ...SCRIPT_URLS.map(
    (url) =>
      `<a href="${url}">a</a><img src="${url}" srcset="a 1x, ${url.replace('&amp;#58', ':')} 2x"><q cite="${url}">a</q><video poster="${url}"></video>` +
      `<form action="${url}"><button formaction="${url}">a</button></form><table background="${url}"></table>`,
  ),
  ...SCRIPT_CSS.map((css) => `<p style='${css}'>a</p><style>p { ${css} }</style>`),
];

it.each(inEveryMode(FOR_USE))('%s lets no script through in %s', (name, mode) => {
  const policy = compilePolicy(sourcesOf(name, mode));
  expect(
    SCRIPT_HTML.map((html) => scan(html, policy).cleanHtml).filter((clean) => clean.includes('evil')),
  ).toEqual([]);
});

it.each([
  ['slashdot', 'nofollow'],
  ['tinymce', 'noopener noreferrer'],
  ['ebay', 'nofollow noopener noreferrer'],
  ['antisamy', 'noopener noreferrer'],
  ['myspace', 'nofollow noopener noreferrer'],
])('%s gives links rel="%s"', (name, rel) => {
  expect(scan('<a href="/" target="_blank">a</a>', compilePolicy(sourcesOf(name))).cleanHtml).toContain(
    `rel="${rel}"`,
  );
});

// Older releases and Sling test a name with a space in double quotes.
it.each(
  ['tinymce', 'ebay', 'antisamy', 'myspace'].flatMap((name) =>
    (['java-sax@1.5.8', 'java-dom@1.6.8', 'java-dom', 'sling'] as const).map((mode) => [name, mode] as const),
  ),
)('%s keeps a font whose name has a space in %s', (name, mode) => {
  const html = `<span style="font-family:'Book Antiqua',serif">a</span>`;
  expect(scan(html, compilePolicy(sourcesOf(name, mode))).cleanHtml).toContain('Book Antiqua');
});
