import { describe, expect, it } from 'vitest';
import { forCode } from './support';

describe('unknown-regexp', () => {
  const { marks, fixes, find } = forCode('unknown-regexp');
  const using = (name: string) =>
    `<common-attributes><attribute name="a"><regexp-list><regexp name="${name}"/></regexp-list></attribute></common-attributes>`;
  const defining = '<common-regexps><regexp name="onsiteURL" value="a"/></common-regexps>';

  it('marks them all, and only the one in CSS loads', () => {
    const found = marks(`
      <common-regexps><regexp name="length" value="a"/></common-regexps>
      <common-attributes><attribute name="a"><regexp-list>
        <regexp name="length"/><regexp name="Length"/>
                                             ^^^^^^ unknown-regexp
      </regexp-list></attribute></common-attributes>
      <css-rules><property name="a"><regexp-list><regexp name="colour"/></regexp-list></property></css-rules>
                                                               ^^^^^^ unknown-regexp
    `);
    expect(found).toMatchObject([
      {
        severity: 'error',
        message: 'The regexp "Length" is not in <common-regexps>. Did you mean "length"?',
      },
      { severity: 'error', loads: true, fixes: [] },
    ]);
    fixes('Change to "onsiteURL"', defining + using('onsiteUrl'), defining + using('onsiteURL'));
  });

  it('only notes a name beside a pattern in CSS, except where that does not load', () => {
    const css = (regexp: string) =>
      `<css-rules><property name="a"><regexp-list><regexp ${regexp}/></regexp-list></property></css-rules>`;
    const both = css('name="size" value="[0-9]+"');
    for (const mode of ['documented', 'java-dom', 'java-sax@1.5.3', 'sling@2.2.16'] as const)
      expect(find(both, { mode })).toMatchObject([{ severity: 'information' }]);
    expect(find(both, { mode: 'sling' })).toMatchObject([{ severity: 'error' }]);
    expect(find(using('size" value="[0-9]+'))).toMatchObject([{ severity: 'error' }]);
    fixes('Remove the name', both, css('value="[0-9]+"'));
  });

  it('sees into an include, but not out of one, and waits for one that is missing', () => {
    const file = (xml: string) => ({ files: { base: `<anti-samy-rules>${xml}</anti-samy-rules>` } });
    marks(`<include href="base"/>${using('onsiteURL')}`, file(defining));
    marks(`<include href="gone"/>${using('onsiteURL')}`);
    expect(find(`<include href="base"/>${defining}`, file(using('onsiteURL')))).toMatchObject([
      { file: 'base', message: expect.stringContaining('read after this one') },
    ]);
  });
});

describe('unknown-common-attribute', () => {
  const { marks, fixes } = forCode('unknown-common-attribute');

  it('marks references, and not rules of their own', () => {
    marks(`
      <common-attributes><attribute name="ID"/></common-attributes>
      <global-tag-attributes><attribute name="lang"><literal-list/></attribute></global-tag-attributes>
                                              ^^^^ unknown-common-attribute
      <tag-rules><tag name="a" action="remove">
        <attribute name="id"/><attribute name="href"/><attribute name="rel"> </attribute>
                                               ^^^^ unknown-common-attribute
      </tag></tag-rules>`);
  });

  it('corrects, moves or removes', () => {
    const policy = (global: string, common = '<attribute name="title"/>') =>
      `<common-attributes>${common}</common-attributes><global-tag-attributes>${global}</global-tag-attributes>`;
    const own = '<attribute name="id"><literal-list/></attribute>';
    fixes('Change to "title"', policy('<attribute name="titel"/>'), policy('<attribute name="title"/>'));
    fixes(
      'Move the definition to <common-attributes>',
      policy(own, ''),
      policy('<attribute name="id"/>', own).replace(
        /<common-attributes>(.*)<\/common-attributes>/,
        '<common-attributes>\n  $1\n</common-attributes>',
      ),
    );
    fixes('Remove the attribute', policy('<attribute name="id"/>'), policy(''));
  });
});

describe('invalid-regexp', () => {
  const { marks } = forCode('invalid-regexp');

  it('marks the character at fault, behind references too', () => {
    marks(`
      <common-regexps><regexp name="a" value="&lt;&amp;a)b"/></common-regexps>
                                                        ^ invalid-regexp
    `);
  });

  it('is quiet on a pattern that is never compiled', () => {
    marks(`
      <common-regexps><regexp name="a" value="[a]"/></common-regexps>
      <css-rules><property name="a"><regexp-list><regexp name="a" value="("/></regexp-list></property></css-rules>`);
  });
});

describe('untranslatable-regexp', () => {
  const { marks } = forCode('untranslatable-regexp');

  it('marks what cannot be predicted', () => {
    marks(String.raw`
      <common-regexps><regexp name="a" value="a\X"/><regexp name="b" value="\p{L}++"/></common-regexps>
                                               ^^ untranslatable-regexp
    `);
  });
});

describe('value-is-regexp-name', () => {
  const { marks, fixes } = forCode('value-is-regexp-name');

  it('marks only the name of a common regexp', () => {
    const policy = (regexp: string) =>
      `<common-regexps><regexp name="length" value="a"/></common-regexps><css-rules><property name="a"><regexp-list>${regexp}</regexp-list></property></css-rules>`;
    marks(`
      <common-regexps><regexp name="length" value="length"/></common-regexps>
      <css-rules><property name="a"><regexp-list>
        <regexp value="length"/><regexp value="auto"/><regexp name="length"/>
                       ^^^^^^ value-is-regexp-name
      </regexp-list></property></css-rules>`);
    fixes('Change to name="length"', policy('<regexp value="length"/>'), policy('<regexp name="length"/>'));
  });
});

describe('regexp-name-or-value', () => {
  const { marks, fixes } = forCode('regexp-name-or-value');
  const policy = (regexp: string) =>
    `<common-regexps><regexp name="a" value="a"/></common-regexps><css-rules><property name="a"><regexp-list>${regexp}</regexp-list></property></css-rules>`;

  it('marks too few and too many', () => {
    marks(`
      <common-regexps><regexp value="a"/><regexp name="a"/><regexp name="b" value=""/></common-regexps>
                       ^^^^^^ regexp-name-or-value
                                          ^^^^^^ regexp-name-or-value
      <css-rules><property name="a"><regexp-list>
        <regexp/><regexp name="b" value="c"/><regexp name="b"/><regexp value=""/>
         ^^^^^^ regexp-name-or-value
                                  ^^^^^^^^^ regexp-name-or-value
      </regexp-list></property></css-rules>`);
    fixes('Remove value', policy('<regexp name="a" value="b"/>'), policy('<regexp name="a"/>'));
    fixes('Remove name', policy('<regexp name="a" value="b"/>'), policy('<regexp value="b"/>'));
    fixes('Remove the regexp', policy('<regexp/>'), policy(''));
  });
});

describe('unknown-shorthand', () => {
  const { marks, fixes } = forCode('unknown-shorthand');
  const policy = (shorthand: string) =>
    `<css-rules><property name="color"/><property name="a"><shorthand-list>${shorthand}</shorthand-list></property></css-rules>`;

  it('marks a property that has no rule', () => {
    marks(`
      <css-rules>
        <property name="a"><shorthand-list><shorthand name="COLOR"/><shorthand name="size"/></shorthand-list></property>
                                                                                     ^^^^ unknown-shorthand
        <property name="color"/>
      </css-rules>`);
    fixes('Change to "color"', policy('<shorthand name="colour"/>'), policy('<shorthand name="color"/>'));
    fixes('Remove the shorthand', policy('<shorthand name="size"/>'), policy(''));
  });
});

describe('shorthand-cycle', () => {
  const { marks, fixes } = forCode('shorthand-cycle');

  it('marks the steps of the cycle, and not the way into it', () => {
    marks(`
      <css-rules>
        <property name="a"><shorthand-list><shorthand name="b"/></shorthand-list></property>
                                                            ^ shorthand-cycle
        <property name="b"><shorthand-list><shorthand name="a"/></shorthand-list></property>
                                                            ^ shorthand-cycle
        <property name="c"><shorthand-list><shorthand name="a"/></shorthand-list></property>
      </css-rules>`);
    const policy = (inner: string) =>
      `<css-rules><property name="a"><shorthand-list>${inner}</shorthand-list></property></css-rules>`;
    fixes('Remove the shorthand', policy('<shorthand name="a"/>'), policy(''));
  });
});

describe('unused-regexp', () => {
  const { marks, fixes } = forCode('unused-regexp');

  it('fades what nothing uses, or means to use', () => {
    const [{ faded }] = marks(`
      <common-regexps>
        <regexp name="spare" value="a"/>
        ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unused-regexp
        <regexp name="used" value="a"/><regexp name="meant" value="a"/><regexp name="cssIDExclusion" value="a"/>
      </common-regexps>
      <css-rules><property name="a"><regexp-list><regexp name="used"/><regexp value="meant"/></regexp-list></property></css-rules>`);
    expect(faded).toBe(true);
    fixes(
      'Remove the unused regexp',
      '<common-regexps>\n  <!-- c -->\n  <regexp name="a" value="a"/>\n</common-regexps>',
      '<common-regexps>\n  <!-- c -->\n</common-regexps>',
    );
  });
});

describe('unused-attribute', () => {
  const { marks, fixes } = forCode('unused-attribute');

  it('does not count a rule of its own as a use', () => {
    marks(`
      <common-attributes><attribute name="rel"/><attribute name="id"/></common-attributes>
                         ^^^^^^^^^^^^^^^^^^^^^^^ unused-attribute
      <tag-rules><tag name="a" action="validate"><attribute name="ID"/><attribute name="rel"><literal-list/></attribute></tag></tag-rules>`);
    fixes(
      'Remove the unused attribute',
      '<common-attributes><attribute name="a"/></common-attributes>',
      '<common-attributes></common-attributes>',
    );
  });
});
