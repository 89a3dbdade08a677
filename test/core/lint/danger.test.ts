import { describe, expect, it } from 'vitest';
import { attributeRule, policyXml, tagRules } from '../../support/policies';
import { forCode } from './support';

const proofOf = ({ message }: { message: string }) => message.split('This gets through: ')[1];

describe('script-tag-kept', () => {
  const { marks, fixes, find } = forCode('script-tag-kept');

  it('shows what gets through', () => {
    const found = marks(`
      <tag-rules>
        <tag name="script" action="truncate"/><tag name="iframe" action="validate"/>
                   ^^^^^^ script-tag-kept
                                                         ^^^^^^ script-tag-kept
        <tag name="embed" action="filter"/><tag name="object" action="encode"/><tag name="p" action="validate"/>
      </tag-rules>`);
    expect(found.map((each) => [each.severity, proofOf(each)])).toEqual([
      ['warning', '<script>alert(1)</script>'],
      ['information', '<iframe>x</iframe>'],
    ]);
    fixes(
      'Change to "remove"',
      policyXml({ tags: tagRules('script') }),
      policyXml({ tags: tagRules('script', 'remove') }),
    );
  });

  it('finds an address that the rule accepts', () => {
    const tags = tagRules('iframe', 'validate', attributeRule('src', 'https://video\\.example/'));
    expect(find(policyXml({ tags })).map(proofOf)).toEqual([
      '<iframe src="https://video.example/">x</iframe>',
    ]);
  });

  it('is quiet on an SVG tag without svg', () => {
    marks(policyXml({ tags: tagRules('use') }));
    expect(find(policyXml({ tags: tagRules('svg use') }))).toHaveLength(1);
  });
});

describe('script-attribute-allowed', () => {
  const { marks, fixes, find } = forCode('script-attribute-allowed');

  it('marks where the attribute is allowed, not where it is defined', () => {
    const [found] = marks(`
      <common-attributes>
        <attribute name="onclick"><regexp-list><regexp value=".*"/></regexp-list></attribute>
        <attribute name="onblur"><regexp-list><regexp value=".*"/></regexp-list></attribute>
      </common-attributes>
      <tag-rules>
        <tag name="td" action="validate"><attribute name="onClick"/></tag>
                                                          ^^^^^^^ script-attribute-allowed
        <tag name="table" action="validate"/><tag name="tr" action="validate"/>
        <tag name="b" action="truncate"><attribute name="onclick"/></tag>
        <tag name="i" action="validate"><attribute name="onload"><literal-list/></attribute></tag>
      </tag-rules>`);
    expect(proofOf(found)).toBe('<table><tr><td onclick="alert(1)">x</td></tr></table>');
    fixes(
      'Remove the attribute',
      policyXml({ tags: tagRules('a', 'validate', attributeRule('onclick')) }),
      policyXml({ tags: tagRules('a') }),
    );
  });

  it('sees srcdoc, and handlers that a wildcard covers', () => {
    expect(find(policyXml({ tags: tagRules('iframe', 'validate', attributeRule('srcdoc')) }))).toHaveLength(
      1,
    );
    const wild = (name: string) =>
      policyXml({
        directives: { allowDynamicAttributes: true },
        common: attributeRule(name),
        dynamic: `<attribute name="${name}"/>`,
        tags: tagRules('p'),
      });
    expect(find(wild('o*')).map(proofOf)).toEqual(['<p onclick="alert(1)">x</p>']);
    marks(wild('data-*'));
  });
});

describe('script-url-allowed', () => {
  const { marks, find } = forCode('script-url-allowed');

  it('marks a common attribute once', () => {
    marks(`
      <common-attributes><attribute name="href"><regexp-list><regexp value=".+"/></regexp-list></attribute></common-attributes>
                                          ^^^^ script-url-allowed
      <tag-rules>
        <tag name="a" action="validate"><attribute name="href"/></tag>
        <tag name="area" action="validate"><attribute name="href"/></tag>
      </tag-rules>`);
  });

  it.each([
    ['.*', ['<a href="javascript:alert(1)">x</a>']],
    ['(?!javascript:).*', ['<a href="data:text/html,">x</a>']],
    ['(?!javascript|data|vbscript).*', ['<a href=" javascript:alert(1)">x</a>']],
    ['https?://.*', []],
    ['[^:]*', []],
    ['data:image/png;.*', []],
  ])('tries %s', (pattern, proofs) => {
    expect(
      find(policyXml({ tags: tagRules('a', 'validate', attributeRule('href', pattern)) })).map(proofOf),
    ).toEqual(proofs);
  });
});

describe('script-url-in-css', () => {
  const { marks } = forCode('script-url-in-css');

  it('marks the regexp, if any CSS can get in', () => {
    const [found] = marks(String.raw`
      <common-attributes><attribute name="style"/></common-attributes>
      <tag-rules><tag name="p" action="validate"><attribute name="style"/></tag></tag-rules>
      <css-rules><property name="background"><regexp-list>
        <regexp value="url\(.*\)"/><regexp value="url\(https:.*\)"/>
                       ^^^^^^^^^ script-url-in-css
      </regexp-list></property></css-rules>`);
    expect(proofOf(found)).toBe('<p style="background: url(javascript:alert)">x</p>');
    marks(
      policyXml({
        tags: tagRules('p'),
        css: '<property name="background"><regexp-list><regexp value=".*"/></regexp-list></property>',
      }),
    );
  });
});
