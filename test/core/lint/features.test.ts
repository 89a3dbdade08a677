import { describe, expect, it } from 'vitest';
import { checkPolicy } from '../../../core/lint/check-policy';
import { EXCLUSION_REGEXPS, SELECTOR_REGEXPS } from '../../../core/policy/built-in';
import { scan } from '../../../core/scan';
import { applyEdits } from '../../../core/text/span';
import { attributeRule, literalList, policyFromXml, policyXml, tagRules } from '../../support/policies';
import { forCode, open } from './support';

describe('dynamic-attribute-incomplete', () => {
  const { marks, fixes } = forCode('dynamic-attribute-incomplete');
  const ON = '<directives><directive name="allowDynamicAttributes" value="true"/></directives>';
  const common = (name: string) => `<common-attributes><attribute name="${name}"/></common-attributes>`;
  const dynamic = (name: string) =>
    `<dynamic-tag-attributes><attribute name="${name}"/></dynamic-tag-attributes>`;

  it('wants the directive', () => {
    marks(`
      <common-attributes><attribute name="data-*"/></common-attributes>
      <dynamic-tag-attributes><attribute name="data-*"/></dynamic-tag-attributes>
                                               ^^^^^^ dynamic-attribute-incomplete
    `);
    marks(ON + common('data-*') + dynamic('data-*'));
    fixes(
      'Set allowDynamicAttributes to true',
      ON.replace('true', 'false') + common('a*') + dynamic('a*'),
      ON + common('a*') + dynamic('a*'),
    );
  });

  it('wants the listing and the wildcard', () => {
    marks(`
      <directives><directive name="allowDynamicAttributes" value="true"/></directives>
      <common-attributes><attribute name="data-*"/><attribute name="aria-"/></common-attributes>
                                          ^^^^^^ dynamic-attribute-incomplete
      <dynamic-tag-attributes><attribute name="aria-"/></dynamic-tag-attributes>
                                               ^^^^^ dynamic-attribute-incomplete
    `);
    fixes(
      'List it in <dynamic-tag-attributes>',
      ON + common('data-*'),
      ON + common('data-*') + dynamic('data-*'),
    );
    fixes(
      'Change to "data-*"',
      ON + common('data-') + dynamic('data-'),
      ON + common('data-*') + dynamic('data-*'),
    );
  });

  it('leads from a common attribute alone to a policy that keeps the attribute', () => {
    let xml = policyXml({ common: attributeRule('data-*'), tags: tagRules('p') });
    for (let step = 0; step < 2; step++) xml = applyEdits(xml, checkPolicy(open(xml))[0].fixes[0].edits);
    expect(checkPolicy(open(xml))).toEqual([]);
    expect(scan('<p data-id="7">x</p>', policyFromXml(xml)).cleanHtml).toBe('<p data-id="7">x</p>');
  });
});

describe('style-without-css-rules', () => {
  const { marks } = forCode('style-without-css-rules');

  it('marks where style is first allowed', () => {
    marks(`
      <common-attributes><attribute name="style"/></common-attributes>
      <tag-rules>
        <tag name="p" action="validate"><attribute name="style"/></tag>
                                                         ^^^^^ style-without-css-rules
        <tag name="b" action="validate"><attribute name="style"/></tag>
        <tag name="style" action="validate"/>
                   ^^^^^ style-without-css-rules
      </tag-rules>`);
    marks(policyXml({ tags: tagRules('style'), css: '<property name="color"/>' }));
    marks(policyXml({ tags: tagRules('style', 'remove'), common: '<attribute name="style"/>' }));
  });
});

describe('missing-selector-regexps', () => {
  const { marks, fixes, find } = forCode('missing-selector-regexps');
  const ALL = [...SELECTOR_REGEXPS, ...EXCLUSION_REGEXPS]
    .map((name) => `<regexp name="${name}" value=""/>`)
    .join('');
  const policy = (regexps: string) =>
    policyXml({
      regexps,
      tags: tagRules('style'),
      css: `<property name="color">${literalList('red')}</property>`,
    });

  it('marks a kept style tag', () => {
    marks(`
      <tag-rules><tag name="style" action="validate"/></tag-rules>
                            ^^^^^ missing-selector-regexps
    `);
    marks(policy(ALL));
    marks(policyXml({ tags: tagRules('style', 'remove') }));
  });

  it('adds regexps that keep plain selectors', () => {
    const mended = applyEdits(policy(''), checkPolicy(open(policy(''))).at(-1)!.fixes[0].edits);
    expect(find(mended)).toEqual([]);
    expect(scan('<style>a:hover, .b, #c { color: red }</style>', policyFromXml(mended)).findings).toEqual([]);
    const last = '<regexp name="cssAttributeExclusion" value=""/>';
    fixes('Add the missing selector regexps', policy(ALL.replace(last, '')), policy(ALL));
  });

  it('spots one that is misspelt', () => {
    fixes(
      'Change to "cssClassExclusion"',
      policy(ALL.replace('cssClassExclusion', 'cssClasExclusion')),
      policy(ALL),
    );
  });
});

describe('ignored-directive', () => {
  const { marks, fixes } = forCode('ignored-directive', { mode: 'java-sax' });
  const XHTML = '<directives><directive name="useXHTML" value="true"/></directives>';

  it('marks a wish that Java does not grant', () => {
    marks(`
      <directives><directive name="useXHTML" value="true"/><directive name="omitXmlDeclaration" value="true"/></directives>
                                   ^^^^^^^^ ignored-directive
    `);
    marks(XHTML, { mode: 'documented' });
    fixes('Remove the directive', XHTML, '<directives></directives>', { mode: 'java-sax@1.7.8' });
  });
});

describe('ignored-section', () => {
  const { marks, fixes, find } = forCode('ignored-section', { mode: 'java-dom' });
  const ENCODE = '<tags-to-encode><tag>g</tag></tags-to-encode>';

  it('marks tags to encode', () => {
    marks(`
      <tags-to-encode><tag>g</tag></tags-to-encode>
       ^^^^^^^^^^^^^^ ignored-section
    `);
    marks('<tags-to-encode/>');
    marks(ENCODE, { mode: 'documented' });
    fixes('Remove the section', `${ENCODE}<tag-rules/>`, '<tag-rules/>');
  });

  it('marks a list of tags that the main file does not inherit', () => {
    const files = { base: policyXml({ allowedEmpty: 'i' }) };
    expect(find('<include href="base"/>', { files })).toMatchObject([{ file: 'base' }]);
    marks('<include href="base"/><allowed-empty-tags/>', { files });
  });
});

describe('ignored-on-invalid', () => {
  const { marks } = forCode('ignored-on-invalid');

  it('marks encodeTag for the SAX scanner only', () => {
    marks(
      `
      <common-attributes><attribute name="a" onInvalid="encodeTag"/></common-attributes>
                                                        ^^^^^^^^^ ignored-on-invalid
    `,
      { mode: 'java-sax' },
    );
    marks('<common-attributes><attribute name="a" onInvalid="encodeTag"/></common-attributes>', {
      mode: 'java-dom',
    });
  });
});

describe('format-output-changes-text', () => {
  const { marks, fixes } = forCode('format-output-changes-text', { mode: 'java-dom' });
  const format = (value: string) =>
    `<directives><directive name="formatOutput" value="${value}"/></directives>`;

  it('says that lines are wrapped, and offers false', () => {
    const [{ message }] = marks(`
      <directives><directive name="formatOutput" value="true"/></directives>
                                                        ^^^^ format-output-changes-text
    `);
    expect(message).toMatch(/changes visible text: it wraps long lines/);
    marks(format('false'));
    marks(format('true'), { mode: 'documented' });
    fixes('Set formatOutput to false', format('true'), format('false'));
  });
});

describe('doctype-added', () => {
  const { marks, fixes } = forCode('doctype-added', { mode: 'java-dom' });

  it('marks only a policy that says nothing', () => {
    marks(`
      <directives/>
       ^^^^^^^^^^ doctype-added
    `);
    marks('<directives/>', { mode: 'documented' });
    marks('<directives><directive name="omitDoctypeDeclaration" value="false"/></directives>');
    fixes(
      'Set omitDoctypeDeclaration to true',
      '<directives/>',
      '<directives>\n  <directive name="omitDoctypeDeclaration" value="true"/>\n</directives>',
    );
  });
});

describe('self-closed-tag', () => {
  const { marks, fixes } = forCode('self-closed-tag', { mode: 'java-dom' });

  it('marks the entry that lets a tag be empty, or the rule where the built-in list does', () => {
    marks(`
      <tag-rules><tag name="i" action="validate"/><tag name="br" action="validate"/></tag-rules>
      <allowed-empty-tags><literal-list>
        <literal value="i"/><literal value="br"/><literal value="b"/>
                        ^ self-closed-tag
      </literal-list></allowed-empty-tags>
    `);
    marks(`
      <tag-rules><tag name="textarea" action="validate"/><tag name="iframe" action="validate"/></tag-rules>
                            ^^^^^^^^ self-closed-tag
    `);
    marks(policyXml({ tags: tagRules('textarea') }), { mode: 'documented' });
  });

  it('adds to the list, and keeps the built-in names in a new one', () => {
    const parts = { tags: tagRules('iframe'), allowedEmpty: 'iframe' };
    fixes(
      'Add iframe to <require-closing-tags>',
      policyXml({ ...parts, requireClosing: 'b' }),
      policyXml({ ...parts, requireClosing: 'b iframe' }),
    );
    const tags = `<directives/><tag-rules>${tagRules('object')}</tag-rules>`;
    fixes(
      'Add object to <require-closing-tags>',
      tags,
      `${tags}<require-closing-tags>${literalList('iframe link script object')}</require-closing-tags>`,
      { mode: 'java-dom@1.7.8' },
    );
  });
});
