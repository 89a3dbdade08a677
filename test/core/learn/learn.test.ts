import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { withVisibility } from '../../../core/content/visibility';
import { learnPolicy } from '../../../core/learn/learn';
import { checkPolicy } from '../../../core/lint/check-policy';
import type { Mode } from '../../../core/mode';
import { openPolicy } from '../../../core/open-policy';
import { compilePolicy } from '../../../core/policy/compile';
import { scan } from '../../../core/scan';
import { hostileDocument, MARKER } from '../../properties/documents';
import { runs } from '../../properties/settings';
import { attributeRule, policyXml, tagRules } from '../../support/policies';

const MODES: Mode[] = ['documented', 'java-dom@1.7.8', 'java-sax@1.5.3', 'esapi', 'sling', 'sling@2.3.2'];

function open(xml: string, mode: Mode, included = '') {
  return openPolicy(xml, { file: 'policy.xml', mode, readInclude: (file) => ({ file, text: included }) });
}

function learn(html: string | string[], mode: Mode = 'documented', base?: string, included?: string) {
  const samples = [html].flat().map((text) => ({
    html: text,
    spotOf: (span) => text.slice(span?.start, span?.end),
  }));
  const learnt = learnPolicy(samples, base === undefined ? mode : open(base, mode, included));
  const sources = open(learnt.text, mode, included);
  const policy = compilePolicy(sources);
  const lost = (other: string) =>
    withVisibility(other, scan(other, policy).findings)
      .filter(({ visible, closes }) => visible && closes === undefined)
      .map(({ start, end }) => other.slice(start, end));
  const warnings = () =>
    checkPolicy(sources).flatMap(({ severity, message }) => (/warning|error/.test(severity) ? message : []));
  return { ...learnt, policy, lost, checks: warnings };
}

const post = (word: string, size: number, colour: string) =>
  `<style>.${word} a:hover{color:${colour}}</style><h2 class="${word}" style="margin:${size}px auto;font-family:${word}, serif">x</h2>` +
  `<table width="${size}"><tr><td></td><td style="color:${colour}"><a href="https://${word}.example/${word}" title="${word}!">x</a></td></tr></table>` +
  `<img src="/${word}.png" alt="${word}, ${word}">`;

describe.each(MODES)('in %s', (mode) => {
  test('it keeps the samples and others of their kinds, and holds none of their values', () => {
    const { text, lost, checks, leftOut } = learn(post('quince', 4321, '#a1b2c3'), mode);
    expect(lost(post('quince', 4321, '#a1b2c3'))).toEqual([]);
    expect(lost(post('medlar', 7, 'teal'))).toEqual([]);
    expect(text).not.toMatch(/quince|4321|a1b2c3|161,178/);
    expect([leftOut, checks()]).toEqual([[], []]);
    expect(lost('<a href="ftp://a.example/">x</a><p>x</p>')).toContain('<p>');
    expect(lost('<h2 style="margin:-9px">x</h2>')).not.toEqual([]);
  });
});

describe.each(['documented', 'java-dom', 'sling'] as const)('in %s', (mode) => {
  test('hostile documents teach it no script, no warning and none of their text', () => {
    const { text, policy, checks } = learn(fc.sample(hostileDocument, runs(40)), mode);
    expect(checks()).toEqual([]);
    // The name of an attribute in the data family is markup.
    expect(text.replace(/"data-\w+"/g, '')).not.toMatch(MARKER);
    const attack = '<a href="javascript:x" onclick="x" style="behavior:url(/x)">a</a><script>x</script>';
    expect(scan(`${attack}<iframe src="/x"></iframe><svg></svg>`, policy).cleanHtml).not.toMatch(
      /script|onclick|behavior|iframe|svg/,
    );
  });
});

test('it lists what it would not allow, once for each kind', () => {
  const html = '<p onclick="a">1</p><p onclick="b">2</p><a href="javascript:a">3</a><script>b</script>';
  expect(learn(html).leftOut).toEqual([
    { count: 2, spot: 'onclick="a"', message: 'onclick is left out: it runs script.' },
    { count: 1, spot: 'href="javascript:a"', message: expect.stringContaining('runs script') },
    { count: 1, spot: '<script>b</script>', message: expect.stringContaining('can run script') },
  ]);
});

test('clutter is not learnt', () => {
  const { text, clutter, leftOut } = learn(
    '<p class="MsoNormal" data-id="1" style="mso-line:1;color:red">a<o:p></o:p><span>b</span></p><!-- c -->',
  );
  expect(text).not.toMatch(/mso|o:p|"span"|"class"|data-/);
  expect([clutter, leftOut]).toEqual([6, []]);
});

test.each([
  'stock:<quince so reorder> soon',
  '<p title="say "quince" twice">a</p>',
  '<a href="quince.example:8080/">a</a>',
  '<style>@media quince{p{color:red}} @media (quince){p{color:red}} #quince:after{content:"quince pie"}</style>',
  '<p style="position:quince;animation-name:quince;background:url(/quince.png)">a</p>',
])('no text of %s gets into the policy', (html) => {
  for (const mode of ['documented', 'java-dom'] as const)
    expect(learn(html, mode).text).not.toContain('quince');
});

test('a tag that the author closes is meant as one', () => {
  const html = '<unsubscribe style="color:red">Leave</unsubscribe>';
  expect(learn(html).lost(html)).toEqual([]);
});

test('each rule says how often it was needed', () => {
  const { text } = learn(['<p style="color:red">a</p><p>b</p>', '<p>b</p>', '<p>b</p>']);
  expect(text).toContain('<tag name="p" action="validate"> <!-- 4 uses -->');
  expect(text).toMatch(/<property name="color">.* <!-- 1 use -->/);
});

test('a kind that another holds is not listed beside it', () => {
  const { policy } = learn(['<a href="https://a.example/">a</a>', '<a href="http://a.example/">a</a>']);
  expect([...policy.regexps.keys()]).toEqual(['webURL']);
});

test('one regexp serves the properties that have the same keywords', () => {
  const { policy } = learn('<p style="border-top-style:solid;border-left-style:dotted">a</p>');
  expect(policy.regexps.size).toBe(1);
});

test('what Java would damage is left out, and then style is not allowed for nothing', () => {
  const { text, leftOut, checks } = learn('<p style="color:rgba(0,0,0,.5)">a</p>', 'java-dom');
  expect(leftOut).toMatchObject([{ message: expect.stringContaining('damaged') }]);
  expect(text).not.toContain('<attribute name="style"');
  expect(checks()).toEqual([]);
});

test('modernCss is set only where it keeps more', () => {
  const html = '<style>li:nth-child(2)::before{width:calc(100% - 2px);color:var(--a)}</style>';
  const { policy, lost } = learn(html);
  expect([policy.directives.modernCss, lost(html)]).toEqual([true, []]);
  expect(lost('<style>p::after{width:calc(url(//a.example/))}</style>')).toHaveLength(1);
  expect(learn('<style>@import "/a";p{color:red}</style>').text).not.toContain('modernCss');
  expect(learn(html, 'java-dom').text).not.toContain('modernCss');
});

test('an empty element stays closed in Java, with a word on the releases that refuse this', () => {
  const html = '<div style="height:9px"></div>';
  const { policy, warnings } = learn(html, 'java-dom');
  expect(scan(html, policy).cleanHtml).toContain('></div>');
  expect(warnings).toEqual([expect.stringContaining('1.6.2 to 1.6.5')]);
  expect(learn(html, 'java-dom@1.6.4').text).not.toContain('require-closing-tags');
});

test('it says when the server would reject a sample for its clutter', () => {
  expect(learn(['<p>a</p>', '<p data-a="1">b</p>'], 'esapi').warnings).toEqual([
    expect.stringContaining('still reject 1 sample'),
  ]);
});

test('it makes room for a large sample, and names one that is past a hard limit', () => {
  const { policy, failures } = learn([`<p>${'a'.repeat(120_000)}</p>`, '<i>'.repeat(5000)]);
  expect(policy.directives.maxInputSize).toBe(300_000);
  expect(failures).toMatchObject([{ reason: expect.stringMatching(/nested|deep/) }]);
  expect(policy.tags.has('i')).toBe(false);
});

describe('with a base', () => {
  const base = policyXml({
    regexps: '<!-- ours --><regexp name="httpsURL" value="https://ours/.*"/>',
    common: '<attribute name="src"><regexp-list><regexp name="httpsURL"/></regexp-list></attribute>',
    tags:
      tagRules('p') + tagRules('b', 'filter') + tagRules('img iframe', 'validate', '<attribute name="src"/>'),
    css: attributeRule('color', 'red').replaceAll('attribute', 'property'),
  });

  test('nothing is added for what it keeps', () => {
    expect(learn('<p data-a="1">a<img src="https://ours/a"></p>', 'java-dom', base).text).toBe(base);
  });

  test.each(['documented', 'java-dom', 'sling'] as const)(
    'in %s, all of it stays as it is written',
    (mode) => {
      const html = '<p style="color:blue" title="a">a</p><ul><li>b</li></ul>';
      const { text, lost } = learn(html, mode, base);
      expect(lost(html)).toEqual([]);
      let at = 0;
      for (const tag of base.match(/<[^>]*>/g)) expect((at = text.indexOf(tag, at))).not.toBe(-1);
    },
  );

  test('a rule that also serves an active tag is not widened, nor a regexp of the same name taken', () => {
    const html = '<b><img src="https://a.example/a.png"></b>';
    const { lost } = learn(html, 'java-dom', base);
    expect(lost(`${html}<img src="https://ours/a">`)).toEqual([]);
    expect(lost('<iframe src="https://a.example/"></iframe>')).toEqual(['src="https://a.example/"']);
  });

  test('its own regexp is used where one fits', () => {
    const own = base.replace('<!-- ours -->', '<regexp name="count" value="-?\\d+"/>');
    const { text, policy } = learn('<ol start="3"><li>a</li></ol>', 'java-dom', own);
    expect(text).toContain('<regexp name="count"/>');
    expect([...policy.regexps.keys()]).toEqual(['count', 'httpsURL']);
  });

  test('an included rule is replaced from the main file, with all that it allowed', () => {
    const main = policyXml({}).replace('<directives>', '<include href="shared.xml"/><directives>');
    const html = '<img alt="a" src="/a.png" style="color:blue">';
    const { lost } = learn(html, 'java-dom', main, base);
    expect(lost(`${html}<img src="https://ours/a" style="color:red">`)).toEqual([]);
  });

  test('a tag that it lets be empty gets its end tag too', () => {
    const { policy, warnings } = learn('<textarea>a</textarea>', 'java-dom@1.7.8', base);
    expect([policy.requireClosingTags.names.has('textarea'), warnings]).toEqual([true, []]);
  });

  test('an exclusion that it spells for older releases is repeated for the newer', () => {
    const old = base
      .replace('<!-- ours -->', '<regexp name="cssPsuedoElementExclusion" value=":visited"/>')
      .replace('<tag-rules>', `<tag-rules>${tagRules('style')}`);
    const html = '<style>a:hover{color:red}a:visited{color:red}</style>';
    expect(learn(html, 'java-dom', old).lost(html)).toEqual(['a:visited{color:red}']);
  });

  test('a selector that it excludes stays out', () => {
    const excluding = base.replace('<!-- ours -->', '<regexp name="cssIDExclusion" value="#nav"/>');
    const html = '<style>#nav{color:red}#post{color:red}</style>';
    expect(learn(html, 'java-dom', excluding).lost(html)).toEqual(['#nav{color:red}']);
  });
});
