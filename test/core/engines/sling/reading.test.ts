// The expected outputs are those of Sling XSS 2.4.10.
import { describe, expect, test } from 'vitest';
import { expectMarks } from '../../../support/carets';
import { tagRules } from '../../../support/policies';
import { scanner } from './support';

const { run, clean, marks } = scanner();

describe('reading', () => {
  test.for([
    ['<b id=a b title=c>x', '<b id="a b" title="c">x</b>'],
    ['<b id=1/>x', '<b id="1/">x</b>'],
    ['<b id>x', '<b id="id">x</b>'],
    ['a<b id="1>c', 'a<b id="&#34;1&gt;c"></b>'],
    ['a</ b>c<1>', 'a&lt;/ b&gt;c&lt;1&gt;'],
    ['a<!--x-y->b', 'ab'],
    ['a<!-->b-->c', 'ac'],
    ['a<![CDATA[x>y]]>', 'ay]]&gt;'],
    ['<title>a<%</title>%>b</title>c', '<title>ab</title>c'],
    ['&NBSP;&Copy &notit; &#65x &#65- &#128;', '\u00a0© ¬it; &amp;#65x &amp;#65- \u0080'],
    ['<b id="&copy=1&copy;">', '<b id="&amp;copy&#61;1©"></b>'],
    ['a\r\nb\0c&#xd83d;&#xde00;', 'a\r\nbc&#x1f600;'],
  ])('%j gives %j', ([html, output]) => expect(clean(html)).toBe(output));

  test('marks what it passes over', () =>
    expectMarks(
      `
      <b "x" id=1>a<% b %>&#1;</b c><!--d--></i><O:P>
         ^^^ markup-removed
                   ^^^^^^^ markup-removed
                          ^^^^ markup-removed
                                 ^^ markup-removed
                                    ^^^^^^^^ comment-removed
                                            ^^^^ stray-end-tag
                                                ^^^^^ tag-not-allowed`,
      marks,
    ));
});

describe('balancing', () => {
  test.for([
    ['<td>x', '<table><tbody><tr><td>x</td></tr></tbody></table>'],
    ['<ul><li>a</li><ul><li>b', '<ul><li>a</li><li><ul><li>b</li></ul></li></ul>'],
    ['<table> <tr></tr>a</table>', '<table><tbody><tr></tr></tbody></table>a'],
    ['<b>a<i id=1>b</b>c', '<b>a<i id="1">b</i></b><i>c</i>'],
    ['<p><b><div>x', '<p><b><div>x</div></b></p>'],
    ['<h1>a</h2>b', '<h1>a</h1>b'],
    ['<a id=1><div><a id=2>x', '<a id="1"><div></div></a><a id="2">x</a>'],
    ['<u><td>x', '<u></u><td><u>x</u></td>'],
    ['<foo><b>a</foo>b</b>c', '<foo><b>a</b></foo>bc'],
    ['<div/>a<br>', '<div>a<br /></div>'],
    ['<select><textarea>a', '<select><li><textarea></textarea>a</li></select>'],
  ])('%j gives %j', ([html, output]) => expect(clean(html)).toBe(output));

  test('what stands inside 256 elements goes, with a mark', () => {
    const html = `${'<div>'.repeat(256)}a<b>`;
    const { cleanHtml, findings } = run(html);
    expect(cleanHtml).toBe('<div>'.repeat(256) + '</div>'.repeat(256));
    expect(findings.map(({ start, end }) => html.slice(start, end))).toEqual(['a', '<b>']);
  });

  test.for(['style', 'script'])('a %s at that depth is closed before what follows', (name) => {
    const element = `<${name}></${name}>`;
    expect(clean(`${'<div>'.repeat(255)}${element}<br>p{top:0}`)).toContain(`${element}<br />p{top:0}</div>`);
  });

  test.for(['<div>', '<foo>'])('%s nested past the limit is refused', (tag) =>
    expect(() => run(tag.repeat(1001))).toThrow(/nested more than 1000/),
  );
});

describe('tags', () => {
  test('remove unwraps, and a script takes its text along', () => {
    const { clean, marks } = scanner({ tags: tagRules('b') + tagRules('div script', 'remove') });
    expect(clean('<div>a</div><script>b</script><object>c<b>d</b>e</object>')).toBe('a<b>d</b>e');
    expectMarks(
      `
      <div>a</div><script>b</script><object>c<b>d</b>e</object>
      ^^^^^ tag-removed
            ^^^^^^ tag-removed
                  ^^^^^^^^^^^^^^^^^^ tag-removed
                                    ^^^^^^^^ tag-not-allowed
                                            ^ markup-removed
                                                      ^^^^^^^^^ tag-not-allowed`,
      marks,
    );
  });

  test('an allowed script is emptied', () => {
    expect(run('<script>a</script>')).toMatchObject({
      cleanHtml: '<script></script>',
      findings: [{ start: 8, end: 9, effect: 'removed' }],
      hasErrors: false,
    });
  });

  test('an implied element with no rule fails the check, and loses nothing', () => {
    const { run } = scanner({ tags: tagRules('table tr td') });
    expect(run('<table><tr><td>x')).toMatchObject({
      findings: [],
      hasErrors: true,
      otherErrors: [{ start: 7, end: 11, subject: { tag: 'tbody' } }],
    });
  });

  test('no tag is written that the policy has not seen', () => {
    expect(clean('<comment><img onerror=go()></comment>')).toBe(
      '<comment>&lt;img onerror&#61;go()&gt;</comment>',
    );
    expect(clean('<xmp>a</xmp>')).toBe('<pre>a</pre>');
    expect(scanner({ tags: tagRules('xmp') }).clean('<xmp>a</xmp>')).toBe('a');
  });
});

describe('writing', () => {
  test.for([
    ['"a" + b=c@d `', '&#34;a&#34; &#43; b&#61;c&#64;d &#96;'],
    ['{{a}} {', '{<!-- -->{a}} {<!-- -->'],
    ['<textarea>{{</textarea>', '<textarea>{\u200b{\u200b</textarea>'],
    ['<b id="`">', '<b id="&#96; "></b>'],
    ['é，😀', 'é&#xff0c;&#x1f600;'],
  ])('%j gives %j', ([html, output]) => expect(clean(html)).toBe(output));

  test('a non-joiner goes before some vowels, with a mark', () => {
    expect(run('&amp;&zwnj;\u093e\u200ca')).toMatchObject({
      cleanHtml: '&amp;\u093e\u200ca',
      findings: [{ start: 5, end: 11, effect: 'removed' }],
    });
  });

  test('the details list what stays and what is spelt anew', () => {
    const html = '<b id=a@b>1=&eacute;&amp;</b>';
    const { kept, rewrites } = run(html).details!;
    expect(kept.map(({ start, end }) => html.slice(start, end))).toEqual(['<b id=a@b>', 'id=a@b', '</b>']);
    expect(rewrites.map(({ start, end, text }) => [html.slice(start, end), text])).toEqual([
      ['a@b', 'a&#64;b'],
      ['=', '&#61;'],
      ['&eacute;', 'é'],
    ]);
  });
});
