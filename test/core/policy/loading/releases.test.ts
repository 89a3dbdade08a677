import { describe, expect, it } from 'vitest';
import type { Mode } from '../../../../core/mode';
import { PolicyError } from '../../../../core/policy/compile';
import { scan } from '../../../../core/scan';
import { attributeRule, literalList, policyFromXml, policyXml, tagRules } from '../../../support/policies';

const SERVERS = [
  'java-dom@1.5.3',
  'java-dom@1.5.13',
  'java-dom@1.6.4',
  'java-dom@1.7.8',
  'sling@2.2.16',
  'sling@2.4.10',
] as const;

function loads(xml: string, mode: Mode) {
  try {
    return Boolean(policyFromXml(xml, mode));
  } catch (error) {
    if (error instanceof PolicyError) return false;
    throw error;
  }
}

const PLAIN = policyXml({ tags: tagRules('b') });
const withId = (lists: string) =>
  policyXml({
    directives: { omitDoctypeDeclaration: true },
    tags: tagRules('b', 'validate', `<attribute name="id">${lists}</attribute>`),
  });

// One letter for each of the servers, as their jars answered.
it.each([
  ['a missing section', 'yynnyy', PLAIN.replace('<css-rules></css-rules>', '')],
  ['an unknown element', 'yynnyn', PLAIN.replace('<css-rules>', '<note/><css-rules>')],
  ['require-closing-tags', 'yynyyn', policyXml({ requireClosing: 'i' })],
  ['a bare DOCTYPE', 'ynnnny', `<!DOCTYPE xml>${PLAIN}`],
  ['a late declaration', 'nnnnnn', `\n<?xml version="1.0"?>${PLAIN}`],
  ['text after the root', 'nnnnny', `${PLAIN}x<`],
  [
    'a CSS literal with no value',
    'yyyyyy',
    policyXml({ css: '<property name="a"><literal-list><literal/></literal-list></property>' }),
  ],
  ['no action', 'yynnyn', policyXml({ tags: '<tag name="b"/>' })],
  ['the action encode', 'yyyyyn', policyXml({ tags: tagRules('b', 'encode') })],
  [
    'an attribute twice',
    'yyyyyn',
    policyXml({ tags: tagRules('b', 'validate', attributeRule('id').repeat(2)) }),
  ],
  ['an undefined dynamic attribute', 'ynnnnn', policyXml({ dynamic: '<attribute name="a*"/>' })],
  [
    'an undefined regexp in CSS',
    'yyyyyn',
    policyXml({ css: '<property name="a"><regexp-list><regexp name="b"/></regexp-list></property>' }),
  ],
])('knows who loads a policy with %s', (_, verdicts, xml) => {
  expect(SERVERS.map((mode) => (loads(xml, mode) ? 'y' : 'n')).join('')).toBe(verdicts);
});

describe('what is read', () => {
  const kept = (xml: string, mode: Mode, values: string[]) =>
    values.filter((value) =>
      scan(`<b id="${value}">x</b>`, policyFromXml(xml, mode)).cleanHtml.includes('id='),
    );

  it('is the first of two lists without a schema, and the last in Sling', () => {
    const xml = withId(literalList('a') + literalList('b'));
    expect(kept(xml, 'java-dom@1.5.8', ['a', 'b'])).toEqual(['a']);
    expect(kept(xml, 'sling@2.4.10', ['a', 'b'])).toEqual(['b']);
  });

  it('is a list at any depth without a schema, but no item outside one', () => {
    expect(
      kept(withId(`<x>${literalList('a')}</x><literal value="b"/>`), 'java-dom@1.5.8', ['a', 'b']),
    ).toEqual(['a']);
  });

  it('lets "." match a line break from 1.6.2, but not in Sling', () => {
    const xml = withId('<regexp-list><regexp value=".*"/></regexp-list>');
    expect(SERVERS.filter((mode) => kept(xml, mode, ['a\nb']).length > 0)).toEqual([
      'java-dom@1.6.4',
      'java-dom@1.7.8',
    ]);
  });
});
