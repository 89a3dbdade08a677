import { describe, expect, it } from 'vitest';
import { literalList, policyXml, tagRules } from '../../support/policies';
import { forCode } from './support';

const directive = (name: string, value: string) =>
  `<directives><directive name="${name}" value="${value}"/></directives>`;
const inTag = (attributes: string, action = 'validate') =>
  `<tag-rules>${tagRules('a', action, attributes)}</tag-rules>`;

describe('unknown-directive', () => {
  const { marks, fixes } = forCode('unknown-directive');

  it('minds letter case only in the Java modes', () => {
    marks(`
      <directives><directive name="omitXMLDeclaration" value="true"/><directive name="tidy" value="true"/></directives>
                                                                                      ^^^^ unknown-directive
    `);
    marks(
      `
      <directives><directive name="omitXMLDeclaration" value="true"/></directives>
                                   ^^^^^^^^^^^^^^^^^^ unknown-directive
    `,
      { mode: 'java-dom' },
    );
    fixes('Change to "maxInputSize"', directive('maxInputSise', '1'), directive('maxInputSize', '1'));
    fixes('Remove the directive', directive('tidy', '1'), '<directives></directives>');
  });
});

describe('bad-directive-value', () => {
  const { marks, fixes, find } = forCode('bad-directive-value');

  it('marks the value and says what it counts as', () => {
    const found = marks(`
      <directives>
        <directive name="formatOutput" value="yes"/>
                                              ^^^ bad-directive-value
        <directive name="connectionTimeout" value="99999999999"/>
                                                   ^^^^^^^^^^^ bad-directive-value
        <directive name="maxInputSize" value="0"/>
                                              ^ bad-directive-value
        <directive name="preserveSpace" value="TRUE"/>
        <directive name="onUnknownTag" value="encode"/>
      </directives>`);
    expect(found[0].message).toBe(
      'formatOutput takes true or false, so "yes" counts as false. Did you mean "true"?',
    );
    expect(find(directive('preserveSpace', 'TRUE'), { mode: 'java-sax' })).toHaveLength(1);
  });

  it('offers what was meant', () => {
    fixes('Change to "200000"', directive('maxInputSize', '200,000'), directive('maxInputSize', '200000'));
    fixes('Change to "2000"', directive('connectionTimeout', '2k'), directive('connectionTimeout', '2000'));
    fixes('Change to "encode"', directive('onUnknownTag', 'keep'), directive('onUnknownTag', 'encode'));
  });
});

describe('unknown-action', () => {
  const { marks, fixes } = forCode('unknown-action');

  it('marks the wrong case, and says that the element goes', () => {
    const [{ message }] = marks(`
      <tag-rules><tag name="b" action="Validate"/><tag name="i" action="truncate"/></tag-rules>
                                       ^^^^^^^^ unknown-action
    `);
    expect(message).toBe(
      '"Validate" is not an action, so <b> is removed with everything in it. Did you mean "validate"?',
    );
    fixes('Change to "validate"', inTag('', 'Validate'), inTag(''));
  });
});

describe('unknown-on-invalid', () => {
  const { marks, fixes } = forCode('unknown-on-invalid');

  it('marks the value', () => {
    marks(`
      <common-attributes><attribute name="a" onInvalid="removetag"/><attribute name="b" onInvalid="filterTag"/></common-attributes>
                                                        ^^^^^^^^^ unknown-on-invalid
    `);
    fixes(
      'Change to "removeTag"',
      inTag('<attribute name="a" onInvalid="removetag"/>'),
      inTag('<attribute name="a" onInvalid="removeTag"/>'),
    );
  });
});

describe('duplicates', () => {
  it('marks the tag that loses, and links to the one that wins', () => {
    const { marks, fixes } = forCode('duplicate-tag');
    const [first, second] = marks(`
      <tag-rules>
        <tag name="b" action="filter"/><tag name="i" action="filter"/>
                   ^ duplicate-tag
                                                  ^ duplicate-tag
        <tag name="B" action="remove"/><tag action="filter" name="i"></tag>
      </tag-rules>`);
    expect([first.severity, second.severity]).toEqual(['warning', 'information']);
    expect(first.related![0].start).toBeGreaterThan(second.end);
    fixes(
      'Remove the ignored tag',
      `<tag-rules>${tagRules('a', 'filter')}${tagRules('a')}</tag-rules>`,
      inTag(''),
    );
    marks(`<include href="base"/>${inTag('')}`, {
      files: { base: policyXml({ tags: tagRules('a', 'remove') }) },
    });
  });

  it('compares attributes within one tag or section', () => {
    forCode('duplicate-attribute').marks(`
      <common-attributes><attribute name="id"/><attribute name="id"/></common-attributes>
                                          ^^ duplicate-attribute
      <tag-rules>
        <tag name="a" action="validate"><attribute name="id"/><attribute name="id"/></tag>
                                                         ^^ duplicate-attribute
        <tag name="b" action="validate"><attribute name="id"/></tag>
      </tag-rules>`);
  });

  it('minds letter case for regexps only', () => {
    forCode('duplicate-regexp').marks(`
      <common-regexps><regexp name="a" value="1"/><regexp name="A" value="2"/><regexp name="a" value="3"/></common-regexps>
                                    ^ duplicate-regexp
    `);
    forCode('duplicate-property').marks(`
      <css-rules><property name="TOP"/><property name="top"/><property name="left"/></css-rules>
                                 ^^^ duplicate-property
    `);
    forCode('duplicate-directive').marks(`
      <directives><directive name="usexhtml" value="true"/><directive name="useXHTML" value="false"/></directives>
                                   ^^^^^^^^ duplicate-directive
    `);
  });
});

describe('attribute-accepts-nothing', () => {
  const { marks, fixes } = forCode('attribute-accepts-nothing');

  it('marks rules in force that list nothing, unless that can be meant', () => {
    marks(`
      <common-attributes><attribute name="id"/><attribute name="style"/><attribute name="spare"/></common-attributes>
                                          ^^ attribute-accepts-nothing
      <tag-rules><tag name="a" action="validate">
        <attribute name="id"/><attribute name="style"/>
        <attribute name="rel"><literal-list/></attribute>
                         ^^^ attribute-accepts-nothing
        <attribute name="ping" onInvalid="removeTag"><literal-list/></attribute>
      </tag></tag-rules>`);
  });

  it('turns a rule with only a comment in it into a reference', () => {
    const policy = (attribute: string) =>
      `<common-attributes><attribute name="id">${literalList('a')}</attribute></common-attributes>\n${inTag(`\n  ${attribute}\n`)}`;
    fixes(
      'Refer to the common attribute',
      policy('<attribute name="id">\n    <!-- c -->\n  </attribute>'),
      policy('<!-- c -->\n  <attribute name="id"/>'),
    );
  });
});

describe('unmatchable-literal', () => {
  const { marks, fixes, find } = forCode('unmatchable-literal');
  const property = (literal: string) =>
    `<css-rules><property name="a">${literalList(literal)}</property></css-rules>`;

  it('marks a CSS literal that is not in the tested form', () => {
    marks(`
      <css-rules><property name="a"><literal-list>
        <literal value="10px"/><literal value="2.0px"/><literal value="100"/><literal value="'courier new'"/><literal value="Arial"/>
                        ^^^^ unmatchable-literal
      </literal-list></property></css-rules>`);
    expect(find(property('Arial'), { mode: 'java-dom' })).toHaveLength(1);
    fixes('Change to "rgb(255,255,255)"', property('#fff'), property('rgb(255,255,255)'));
  });

  it('quotes a font name as each possible server tests it, and parts any other literal', () => {
    const rule = (name: string, ...values: string[]) =>
      `<css-rules><property name="${name}"><literal-list>${values.map((value) => `<literal value="${value}"/>`).join('')}</literal-list></property></css-rules>`;
    const newest = { mode: 'java-dom@1.7.8' } as const;
    const font = (...values: string[]) => rule('font-family', ...values);
    const title = "Quote the font name: 'Gill Sans MT'";
    fixes(title, font('Gill Sans MT'), font("'gill sans mt'"), newest);
    fixes(title, font('Gill Sans MT'), font('&quot;gill sans mt&quot;'), { mode: 'sling@2.4.10' });
    fixes(title, font('Gill Sans MT'), font("'gill sans mt'", '&quot;gill sans mt&quot;'));
    fixes(
      `${title}, serif`,
      font('Gill Sans MT, serif', 'serif'),
      font("'gill sans mt'", 'serif', ','),
      newest,
    );
    fixes('List each part', font('Gill Sans'), font('gill', 'sans'));
    fixes('List each part', rule('margin', '1px auto'), rule('margin', '1.0px', 'auto'));
    expect(find(rule('margin', 'auto inherit'))[0].fixes).toHaveLength(1);
    expect(find(font("'gill sans mt'", '&quot;gill sans mt&quot;'))).toEqual([]);
  });

  it('marks an empty literal, unless a regexp does its job', () => {
    marks(`
      <common-attributes>
        <attribute name="a"><literal-list><literal value=""/></literal-list></attribute>
                                                   ^^^^^^^^ unmatchable-literal
        <attribute name="b"><regexp-list><regexp value=".*"/></regexp-list><literal-list><literal value=""/></literal-list></attribute>
      </common-attributes>`);
    fixes(
      'Accept the empty value with a regexp',
      inTag('<attribute name="a"><literal-list><literal value=""/></literal-list></attribute>'),
      inTag(
        '<attribute name="a"><regexp-list><regexp value="^$"/></regexp-list><literal-list></literal-list></attribute>',
      ),
    );
  });
});

describe('ignored-attribute-rule', () => {
  const { marks, fixes } = forCode('ignored-attribute-rule');
  const global = (attribute: string) =>
    `<common-attributes><attribute name="id"/></common-attributes><global-tag-attributes>${attribute}</global-tag-attributes>`;

  it('marks what is never read', () => {
    marks(`
      <common-attributes><attribute name="id"/><attribute name="dir" onInvalid="filterTag"/></common-attributes>
      <global-tag-attributes>
        <attribute name="id" onInvalid="removeTag"><literal-list/></attribute>
                             ^^^^^^^^^^^^^^^^^^^^^ ignored-attribute-rule
                                                    ^^^^^^^^^^^^ ignored-attribute-rule
        <attribute name="dir" onInvalid="filterTag"/>
      </global-tag-attributes>
      <tag-rules><tag name="a" action="truncate"><attribute name="id"/></tag><tag name="b" action="truncate"/></tag-rules>
                                       ^^^^^^^^ ignored-attribute-rule
    `);
    fixes(
      'Remove onInvalid',
      global('<attribute name="id" onInvalid="removeTag"/>'),
      global('<attribute name="id"/>'),
    );
    fixes(
      'Remove the list',
      global('<attribute name="id"><literal-list/></attribute>'),
      global('<attribute name="id"></attribute>'),
    );
    fixes(
      'Change to "validate"',
      inTag('<attribute name="id"/>', 'truncate'),
      inTag('<attribute name="id"/>'),
    );
  });
});

describe('on-invalid-leaks', () => {
  const { marks, fixes } = forCode('on-invalid-leaks', { mode: 'java-dom' });
  const policy = (later: string) =>
    `<common-attributes><attribute name="id"/></common-attributes><tag-rules>${tagRules('a', 'validate', '<attribute name="id" onInvalid="removeTag"/>')}${tagRules('b', 'validate', later)}</tag-rules>`;

  it('marks an onInvalid that a later tag inherits', () => {
    marks(`
      <common-attributes><attribute name="id"/></common-attributes>
      <tag-rules>
        <tag name="a" action="validate"><attribute name="id" onInvalid="removeTag"/></tag>
                                                                        ^^^^^^^^^ on-invalid-leaks
        <tag name="b" action="validate"><attribute name="id"/></tag>
        <tag name="i" action="validate"><attribute name="id" onInvalid="filterTag"/></tag>
      </tag-rules>`);
    marks(policy('<attribute name="id"/>'), { mode: 'documented' });
    fixes(
      'Restore onInvalid at the next reference',
      policy('<attribute name="id"/>'),
      policy('<attribute name="id" onInvalid="removeAttribute"/>'),
    );
  });
});
