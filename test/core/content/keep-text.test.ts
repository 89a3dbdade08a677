import { describe, expect, test } from 'vitest';
import { findRespelling, fixFromScanned } from '../../../core/content/fixes/keep-text';
import { isLoss } from '../../../core/judge/finding';
import type { Mode } from '../../../core/mode';
import { scan } from '../../../core/scan';
import { applyEdits } from '../../../core/text/span';
import { tagRules } from '../../support/policies';
import { openParts, PARTS } from './fixtures';

const MODES: Mode[] = ['documented', 'java-dom', 'java-sax@1.5.8', 'sling'];
const tags = PARTS.tags!.replace('action="encode"', 'action="filter"') + tagRules('i span');
const policies = new Map(
  [...MODES, 'esapi' as const].map((mode) => [mode, openParts({ tags }, mode).policy]),
);

function fixed(html: string, mode: Mode = 'documented') {
  const policy = policies.get(mode)!;
  const before = scan(html, policy);
  const fix = fixFromScanned(html, policy, before, before.findings);
  return 'edits' in fix ? applyEdits(html, fix.edits) : fix.refusal;
}

function firstRespelling(html: string, mode: Mode = 'documented') {
  const policy = policies.get(mode)!;
  const respelling = findRespelling(
    html,
    policy,
    scan(html, policy).findings.find(({ start }) => start > 0)!,
  );
  return respelling && { ...respelling, html: applyEdits(html, respelling.edits) };
}

describe('prose that is taken for a tag', () => {
  // Each ‹ is a < that is meant as text.
  test.each([
    'price:‹budget so buy it',
    '<p>price:‹budget so buy it</p><p>next</p>',
    '<p>when x‹y, or y‹z</p>',
    '<p>Ann ‹ann@example.org> wrote</p>',
    '<p>‹ann.lee@example.org></p>',
    '<p>see ‹https://example.org/a?b=1> or ‹www.example.org></p>',
    '<p>a List‹String> or a Map‹K, V> or a vector‹int></p>',
    '<p>Dear ‹first name>, press ‹Enter>.</p>',
    '<p>if a‹b and c>d then <b>stop</b></p>',
    '<p>if a‹b then</p><p>x</p>',
    '<p>for i‹n; i++</p>',
    '<p>if n‹max=5 stop</p>',
    '<p>at ‹time of day> sharp</p>',
    '<p>a List‹?> of things</p>',
  ])('is kept: %s', (marked) => {
    const html = marked.replaceAll('‹', '<');
    for (const mode of MODES) {
      const edited = fixed(html, mode);
      expect([mode, edited]).toEqual([mode, marked.replaceAll('‹', '&lt;')]);
      expect(scan(edited, policies.get(mode)!).findings).toEqual([]);
      expect(firstRespelling(html, mode)).toMatchObject({ isSure: true });
    }
  });

  test.each([
    ['<p>a <blink>b</blink></p>', '<p>a b</p>'],
    ['<p>a <widget> b</widget></p>', '<p>a  b</p>'],
    ['<p>a <widget size="1"> b</p>', '<p>a  b</p>'],
    ['<p>a <widget size=1> b</p>', '<p>a  b</p>'],
    ['<p>a <widget/> b</p>', '<p>a  b</p>'],
    ['<p>a <o:p> b <my-icon> c</p>', '<p>a  b  c</p>'],
    ['<p>a <wbr> b <input required autofocus> c</p>', '<p>a  b  c</p>'],
    ['<p>a <b bold text>b</b></p>', '<p>a <b>b</b></p>'],
    ['a <img src=x onerror=alert(1) ', 'a '],
    ['a <a href="/b', 'a '],
    ['<p>a <?php echo 1 ?> b</p>', '<p>a  b</p>'],
  ])('is not markup, which is removed: %s', (html, edited) => {
    expect(fixed(html)).toBe(edited);
    expect(firstRespelling(html)).toBeUndefined();
  });

  test.each(['<p><unsubscribe></p>', '<p>a<widget>b</p>'])(
    'is offered, but not preferred, in doubt: %s',
    (html) => {
      expect(firstRespelling(html)).toMatchObject({ isSure: false, html: expect.stringContaining('&lt;') });
      expect(fixed(html)).not.toContain('&lt;');
    },
  );

  test('is kept while the losses around it, and those that it hid, are removed', () => {
    expect(
      fixed('<p id=1>a <x@y.z> b<!--c--> d<e f <font color=red>g</font></p><script>x<y z</script>'),
    ).toBe('<p>a &lt;x@y.z> b d&lt;e f g</p>');
  });

  test('leaves the losses that were not chosen', () => {
    const [html, policy] = ['<p>a <x@y.z> b<!--c--></p>', policies.get('documented')!];
    const before = scan(html, policy);
    expect(fixFromScanned(html, policy, before, before.findings.slice(0, 1))).toEqual({
      edits: [{ start: 5, end: 6, text: '&lt;' }],
    });
  });

  test('gets a space where the server would decode &lt; again', () => {
    expect(fixed('<p>a:<limit so</p>', 'esapi')).toBe('<p>a:< limit so</p>');
  });

  test('is left alone where keeping it would pass maxInputSize', () => {
    const html = 'a:<limit so';
    const { policy } = openParts({ directives: { maxInputSize: html.length } });
    const before = scan(html, policy);
    expect(fixFromScanned(html, policy, before, before.findings)).toMatchObject({
      refusal: expect.stringContaining('would delete what looks like text'),
    });
  });
});

describe('quotes that are still escaped', () => {
  test.each([
    String.raw`<a href=\"/a\">x</a>`,
    String.raw`<a href=\'/a\'>x</a>`,
    String.raw`<a href=\\\"/a\\\">x</a>`,
    String.raw`<img src=\"/a.png\">`,
    String.raw`<p style=\"color: red\">x</p>`,
  ])('are named, and can be unescaped: %s', (html) => {
    for (const mode of MODES) {
      const policy = policies.get(mode)!;
      const [loss] = scan(html, policy).findings.filter(isLoss);
      expect([mode, loss.message]).toEqual([mode, expect.stringContaining('backslashes before them')]);
      const edited = applyEdits(html, findRespelling(html, policy, loss)!.edits);
      expect(edited).toBe(html.replaceAll('\\', ''));
      expect(scan(edited, policy).findings.filter(isLoss)).toEqual([]);
    }
  });

  test('are not blamed for another loss', () => {
    const html = String.raw`<blink title=\"a\">x</blink><p onclick="a b=\'c\'" id=1>y</p>`;
    const messages = scan(html, policies.get('documented')!).findings.map(({ message }) => message);
    expect(messages).toHaveLength(4);
    expect(messages.join()).not.toContain('backslashes');
  });
});

describe('words that formatOutput joins', () => {
  const formatting = (mode: Mode, more = {}, allowedEmpty?: string) =>
    openParts(
      { tags, allowedEmpty, directives: { omitDoctypeDeclaration: true, formatOutput: true, ...more } },
      mode,
    ).policy;
  const java = formatting('java-dom');

  // Each _ is a space that goes.
  test.each([
    '<p>ice<span>_</span>cream</p>',
    '<p><a href="/a">ice</a>_<a href="/b">cream</a></p>',
    '<p>ice<font>_</font>cream</p>',
    '<p>ice<a href="/c">_</a><b>cream</b></p>',
    '<p>ice<!--x-->_<b>cream</b></p>',
  ])('are marked, and a no-break space parts them: %s', (marked) => {
    const html = marked.replace('_', ' ');
    for (const policy of [
      java,
      formatting('esapi'),
      formatting('java-dom@1.5.8'),
      formatting('java-dom', {}, 'span'),
    ]) {
      const { findings, cleanHtml } = scan(html, policy);
      const joins = findings.filter(({ code }) => code === 'words-joined');
      expect(cleanHtml.replace(/<[^>]*>/g, '')).toContain('icecream');
      expect(joins).toMatchObject([{ start: marked.indexOf('_'), effect: 'none', rejects: undefined }]);
      expect(joins[0].message).toMatch(/^"ice" and "cream" are joined/);
      const edited = applyEdits(html, findRespelling(html, policy, joins[0])!.edits);
      expect(scan(edited, policy).cleanHtml.replace(/<[^>]*>/g, '')).toContain('ice\u00a0cream');
    }
    for (const policy of [
      formatting('java-sax'),
      formatting('documented'),
      formatting('java-dom', { preserveSpace: true }),
    ])
      expect(scan(html, policy).findings.map(({ code }) => code)).not.toContain('words-joined');
  });

  test.each([
    '<p><b>ice</b> <i>cream</i></p>',
    '<p>ice <span> </span>cream</p>',
    '<p>ice<span> </span>&nbsp;cream</p>',
    '<p><a href="/a">ice</a> <br>cream</p>',
    '<div><a href="/a">ice</a> <p>cream</p></div>',
    '<table><tr><td>ice</td> <td>cream</td></tr></table>',
    '<pre>ice<span> </span>cream</pre>',
    'ice<span> </span>cream',
  ])('are not marked where something still parts them: %s', (html) => {
    expect(scan(html, java).findings).toEqual([]);
  });
});
