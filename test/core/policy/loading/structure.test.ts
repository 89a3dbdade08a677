import { describe, expect, it } from 'vitest';
import { policyXml } from '../../../support/policies';
import { forCode } from '../../lint/support';

describe('missing-section', () => {
  const { marks, fixes, find } = forCode('missing-section');

  it('warns, and in the Java modes refuses', () => {
    const [{ severity }] = marks(`
      <anti-samy-rules><directives/></anti-samy-rules>
       ^^^^^^^^^^^^^^^ missing-section
    `);
    expect([severity, find('<directives/>', { mode: 'java-sax' })[0].severity]).toEqual(['warning', 'error']);
  });

  it('is quiet on a whole policy, and on a section that is only misspelt', () => {
    marks(policyXml({}));
    marks(policyXml({}).replaceAll('css-rules', 'css-rule'));
  });

  it('adds each section in its place', () => {
    fixes(
      'Add the missing sections',
      `
      <anti-samy-rules>
      \t<include href="base.xml" /> <!-- ours -->

      \t<!-- Tags -->
      \t<tag-rules />
      </anti-samy-rules>`,
      `
      <anti-samy-rules>
      \t<include href="base.xml" /> <!-- ours -->
      \t<directives />
      \t<common-regexps />
      \t<common-attributes />
      \t<global-tag-attributes />

      \t<!-- Tags -->
      \t<tag-rules />
      \t<css-rules />
      </anti-samy-rules>`,
    );
    fixes(
      'Add the missing sections',
      '<!---->\n<anti-samy-rules/>',
      `
      <!---->
      <anti-samy-rules>
        <directives/>
        <common-regexps/>
        <common-attributes/>
        <global-tag-attributes/>
        <tag-rules/>
        <css-rules/>
      </anti-samy-rules>`,
    );
  });
});

describe('obsolete-section', () => {
  const { marks, fixes } = forCode('obsolete-section');

  it('marks and removes html-entities', () => {
    marks(`
      <css-rules/><html-entities><entity name="amp"/></html-entities>
                   ^^^^^^^^^^^^^ obsolete-section
    `);
    fixes(
      'Remove the section',
      '<css-rules/>\n<html-entities>\n</html-entities>\n<!-- end -->',
      '<css-rules/>\n<!-- end -->',
    );
  });
});

describe('unknown-element', () => {
  const { marks, fixes } = forCode('unknown-element');

  it('marks the outermost unknown element, except in tags-to-encode', () => {
    marks(`
      <tags-to-encode><tag><anything/></tag></tags-to-encode>
      <tag-rules><rule><inner/></rule><constructor/><__proto__/></tag-rules><html-entities/>
                  ^^^^ unknown-element
                                       ^^^^^^^^^^^ unknown-element
                                                     ^^^^^^^^^ unknown-element
    `);
  });

  it('renames a slip, and removes the rest', () => {
    fixes('Change to <tag-rules>', '<tag-rule><!-- c --></tag-rule>', '<tag-rules><!-- c --></tag-rules>');
    fixes('Remove <notes>', '<css-rules/><notes/>', '<css-rules/>');
  });
});

describe('misplaced-element', () => {
  const { marks, fixes } = forCode('misplaced-element');

  it('is a warning only where the meaning stays clear', () => {
    const found = marks(`
      <common-attributes>
        <attribute name="a"><regexp-list><literal-list><literal value="x"/></literal-list></regexp-list></attribute>
                                          ^^^^^^^^^^^^ misplaced-element
      </common-attributes>
      <tag-rules><property name="color"/></tag-rules>
                  ^^^^^^^^ misplaced-element
    `);
    expect(found.map(({ severity }) => severity)).toEqual(['warning', 'error']);
  });

  it('moves a list up, with its comment', () => {
    fixes(
      'Move it up into <attribute>',
      `
      <common-attributes>
        <attribute name="a">
          <regexp-list>
            <!-- sizes -->
            <literal-list>
              <literal value="big"/>
            </literal-list>
          </regexp-list>
        </attribute>
      </common-attributes>`,
      `
      <common-attributes>
        <attribute name="a">
          <regexp-list>
          </regexp-list>
          <!-- sizes -->
          <literal-list>
            <literal value="big"/>
          </literal-list>
        </attribute>
      </common-attributes>`,
    );
  });

  it('wraps an item in its list, and moves a rule to its section', () => {
    fixes(
      'Move it into <literal-list>',
      '<css-rules><property name="a"><literal value="b"/></property></css-rules>',
      '<css-rules><property name="a"><literal-list><literal value="b"/></literal-list></property></css-rules>',
    );
    fixes(
      'Move it into <css-rules>',
      '<tag-rules><property name="a"/></tag-rules><css-rules/>',
      '<tag-rules></tag-rules><css-rules><property name="a"/></css-rules>',
    );
    fixes('Remove <regexp-list>', '<tag-rules><regexp-list/></tag-rules>', '<tag-rules></tag-rules>');
  });
});

describe('element-order', () => {
  const { marks, fixes } = forCode('element-order');

  it('blames as few elements as it can', () => {
    const [{ message }] = marks(`
      <allowed-empty-tags/><directives/><tag-rules/><css-rules/>
       ^^^^^^^^^^^^^^^^^^ element-order
    `);
    expect(message).toContain('must come after <css-rules>');
  });

  it('knows that attributes and properties order their lists differently', () => {
    marks(`
      <common-attributes><attribute name="a"><regexp-list/><literal-list/></attribute></common-attributes>
      <css-rules><property name="a"><regexp-list/><literal-list/></property></css-rules>
                                     ^^^^^^^^^^^ element-order
    `);
  });

  it('sorts, and comments travel with their element', () => {
    fixes(
      'Put the content of <anti-samy-rules> in order',
      `
      <!-- CSS -->
      <css-rules/> <!-- none yet -->

      <!-- HTML -->
      <tag-rules>
      </tag-rules>`,
      `
      <!-- HTML -->
      <tag-rules>
      </tag-rules>

      <!-- CSS -->
      <css-rules/> <!-- none yet -->`,
    );
  });
});

describe('repeated-element', () => {
  const { marks, fixes } = forCode('repeated-element');

  it('marks a second section, but not a second include', () => {
    marks(`
      <include href="a"/><include href="b"/><tag-rules/><tag-rules/>
                                                         ^^^^^^^^^ repeated-element
    `);
  });

  it('merges', () => {
    fixes(
      'Merge it into the first',
      `
      <css-rules>
        <property name="a"/>
      </css-rules>
      <css-rules>
        <!-- later -->
        <property name="b"/>
      </css-rules>`,
      `
      <css-rules>
        <property name="a"/>
        <!-- later -->
        <property name="b"/>
      </css-rules>`,
    );
  });
});

describe('unknown-xml-attribute', () => {
  const { marks, fixes } = forCode('unknown-xml-attribute');
  const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';

  it('is an error when it looks like a slip', () => {
    const found = marks(`
      <tag-rules><tag name="a" action="validate" note="x"><attribute name="b" oninvalid="removeTag"/></tag></tag-rules>
                                                 ^^^^ unknown-xml-attribute
                                                                              ^^^^^^^^^ unknown-xml-attribute
    `);
    expect(found.map(({ severity }) => severity)).toEqual(['warning', 'error']);
  });

  it('knows the attributes of XML itself', () => {
    marks(`<anti-samy-rules ${XSI} xsi:noNamespaceSchemaLocation="antisamy.xsd" xmlns=""/>`);
    marks(`
      <anti-samy-rules xmlns="urn:a" xml:lang="en" xsi:noNamespaceSchemaLocation="a"/>
                       ^^^^^ unknown-xml-attribute
                                     ^^^^^^^^ unknown-xml-attribute
                                                   ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ unknown-xml-attribute
    `);
  });

  it('asks of a tag to encode only that its namespaces are sound', () => {
    marks(`
      <tags-to-encode><tag any="a" xml:lang="en" a:b="c">g</tag></tags-to-encode>
                                                 ^^^ unknown-xml-attribute
    `);
  });

  it('renames, removes or declares', () => {
    fixes(
      'Change to "value"',
      '<allowed-empty-tags><literal-list><literal name="a"/></literal-list></allowed-empty-tags>',
      '<allowed-empty-tags><literal-list><literal value="a"/></literal-list></allowed-empty-tags>',
    );
    fixes('Remove id', '<directives id="a"/>', '<directives/>');
    fixes(
      'Declare xmlns:xsi',
      '<anti-samy-rules xsi:schemaLocation="a b"/>',
      `<anti-samy-rules xsi:schemaLocation="a b" ${XSI}/>`,
    );
  });
});

describe('missing-xml-attribute', () => {
  const { marks, fixes } = forCode('missing-xml-attribute');

  it('marks the element, unless the attribute is only misspelt', () => {
    marks(`
      <dynamic-tag-attributes><attribute name=""/></dynamic-tag-attributes>
                               ^^^^^^^^^ missing-xml-attribute
      <tag-rules><tag name="a"/><tag name="b" acton="filter"/><tag name="" action=""/></tag-rules>
                  ^^^ missing-xml-attribute
    `);
  });

  it("adds an action in the file's quotes, or removes the element", () => {
    fixes(
      'Add action="filter"',
      "<tag-rules><tag name='a'/></tag-rules>",
      "<tag-rules><tag name='a' action='filter'/></tag-rules>",
    );
    fixes('Remove this <property>', '<css-rules><property/></css-rules>', '<css-rules></css-rules>');
  });
});

describe('stray-text', () => {
  const { marks, fixes, find } = forCode('stray-text');
  const list = (literal: string) =>
    `<allowed-empty-tags><literal-list>${literal}</literal-list></allowed-empty-tags>`;

  it('marks text between elements, and whitespace in an empty one', () => {
    marks(`
      <directives> --> <directive name="a" value="b"> </directive></directives>
                   ^^^ stray-text
                        ^^^^^^^^^ stray-text`);
    expect(find('<tag-rules>\u00a0</tag-rules>')[0].message).toContain('no-break space');
  });

  it('is quiet on comments and on tags to encode', () => {
    marks(
      '<directives>&#32;<directive name="a" value="b"><!-- c --></directive></directives><tags-to-encode><tag>g</tag></tags-to-encode>',
    );
  });

  it('keeps what was written wherever it can', () => {
    fixes('Make it a comment', '<css-rules> to do </css-rules>', '<css-rules> <!-- to do --> </css-rules>');
    fixes('Remove the text', '<css-rules>\n  >\n</css-rules>', '<css-rules>\n</css-rules>');
    fixes('Move the text into value', list('<literal>br</literal>'), list('<literal value="br"/>'));
    fixes(
      'Empty the <literal>',
      list('<literal value="a"> <!-- c --> </literal>'),
      list('<literal value="a"><!-- c --></literal>'),
    );
  });
});
