import { describe, expect, it } from 'vitest';
import { checkPolicy } from '../../../../core/lint/check-policy';
import { attributeRule, policyXml, tagRules } from '../../../support/policies';
import { forCode, open } from '../../lint/support';

describe('malformed-xml', () => {
  const { marks, fixes, find } = forCode('malformed-xml');

  it('marks a bare ampersand itself, not where the parser gives up', () => {
    marks(`
      <!-- this & that -->
      <regexp name="a" value="[a&b]"/>
                                ^ malformed-xml
      <regexp name="b" value=";"/>`);
    fixes('Write "&amp;"', '<regexp value="a&b"/>', '<regexp value="a&amp;b"/>');
  });

  it('tells a "<" in a value from a quote that is never closed', () => {
    marks(`
      <regexp value="(?<=a)b"/>
                       ^ malformed-xml
    `);
    fixes('Write "&lt;"', '<regexp value="[^<]"/>', '<regexp value="[^&lt;]"/>');
    marks(`
      <tag name="a/>
                ^ malformed-xml
      <tag name="b"/>`);
  });

  it('marks the element, tag or comment that is unfinished', () => {
    marks(`
      <tag-rules>
        <tag name="a" action="validate">
         ^^^ malformed-xml
      </tag-rules>`);
    marks(`
      <tag-rules></tag-rule>
                 ^^^^^^^^^^^ malformed-xml
    `);
    marks(`
      <tag name="a"
      ^^^^^^^^^^^^^ malformed-xml
      <tag name="b"/>`);
    marks(`
      <!-- note
      ^^^^ malformed-xml
    `);
    marks(`
      <!-- a -- b -->
             ^^ malformed-xml
    `);
    marks(`
      <anti-samy-rules><tag na
                       ^^^^^^^ malformed-xml
    `);
  });

  it.each([
    '<a b=c/>',
    '<a b/>',
    '<a b="1" b="2"/>',
    '<a b="1"c="2"/>',
    '<a>&nbsp;</a>',
    '<a b="&#0;"/>',
    '\u0001',
    '<1/>',
  ])('refuses %j', (xml) => {
    expect(find(xml)).toHaveLength(1);
  });

  it('is the only mark while the text is half-typed', () => {
    const half = policyXml({
      tags: `${tagRules('a', 'validate', attributeRule('href'))}<tag name="b" action="Validate"/><tag name=`,
    });
    expect(checkPolicy(open(half)).map(({ code }) => code)).toEqual(['malformed-xml']);
  });

  it('is quiet on references, CDATA and processing instructions', () => {
    marks(`<?note don't?><regexp value="&lt;&#x41;&amp;>"/><![CDATA[<&]]>`);
  });
});

describe('policy-doctype', () => {
  const { marks, fixes } = forCode('policy-doctype');

  it('refuses a DOCTYPE, but not the word in a comment', () => {
    marks(`
      <!-- <!DOCTYPE a> -->
      <!DOCTYPE a [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]>
      ^^^^^^^^^ policy-doctype
      <anti-samy-rules>&b;</anti-samy-rules>`);
    marks('<!-- <!DOCTYPE a> -->');
    fixes('Remove the DOCTYPE', '<!DOCTYPE a>\n<anti-samy-rules/>', '<anti-samy-rules/>');
  });
});

describe('xml-declaration', () => {
  const { marks, fixes, find } = forCode('xml-declaration');

  it('wants the declaration first, after a byte-order mark at most', () => {
    marks(`
      <!-- licence -->
      <?xml version="1.0"?>
      ^^^^^^^^^^^^^^^^^^^^^ xml-declaration
      <anti-samy-rules/>`);
    expect(find('\uFEFF<?xml version="1.0" encoding="ISO-8859-1"?><anti-samy-rules/>')).toEqual([]);
    const late = '\n\n<?xml version="1.0"?><anti-samy-rules/>';
    expect([find(late)[0].severity, find(late, { mode: 'java-dom' })[0].severity]).toEqual([
      'warning',
      'error',
    ]);
  });

  it('moves the declaration', () => {
    const title = 'Move the declaration to the start of the file';
    fixes(
      title,
      '\n\n<?xml version="1.0"?>\n<anti-samy-rules/>',
      '<?xml version="1.0"?>\n<anti-samy-rules/>',
    );
    fixes(
      title,
      '<!-- c -->\n<?xml version="1.0"?>\n<anti-samy-rules/>',
      '<?xml version="1.0"?>\n<!-- c -->\n<anti-samy-rules/>',
    );
  });

  it('marks names that Java does not know', () => {
    marks(`
      <?xml version="1.2" encoding="utf8"?><anti-samy-rules/>
                     ^^^ xml-declaration
                                    ^^^^ xml-declaration
    `);
    fixes(
      'Change to "windows-1252"',
      '<?xml version="1.0" encoding="cp1252"?><anti-samy-rules/>',
      '<?xml version="1.0" encoding="windows-1252"?><anti-samy-rules/>',
    );
  });
});

describe('not-a-policy', () => {
  const { marks } = forCode('not-a-policy');

  it('goes by the root element', () => {
    marks(`
      <other-root><tag-rules/></other-root>
       ^^^^^^^^^^ not-a-policy
    `);
    marks('<anti-samy-rules/>');
  });
});
