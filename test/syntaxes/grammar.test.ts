import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createOnigScanner, createOnigString, loadWASM } from 'vscode-oniguruma';
import { INITIAL, Registry, type IGrammar } from 'vscode-textmate';
import { beforeAll, describe, expect, it } from 'vitest';
import injection from '../../syntaxes/policy.injection.json';

// The few rules of an XML grammar that the injection leans on. XML_GRAMMAR may name VS Code's own instead.
const quoted = (quote: string) => ({ name: 'string.quoted.xml', begin: quote, end: quote });
const SMALL_XML = {
  scopeName: 'text.xml',
  patterns: [
    { name: 'comment.block.xml', begin: '<!--', end: '-->' },
    { name: 'meta.tag.xml', begin: '</?[\\w:.-]+', end: '/?>', patterns: [{ include: '#tagStuff' }] },
  ],
  repository: {
    tagStuff: { patterns: [{ match: '\\s+[\\w:.-]+\\s*=' }, quoted('"'), quoted("'")] },
    entity: { name: 'constant.character.entity.xml', match: '&#?\\w+;' },
    'bare-ampersand': { name: 'invalid.illegal.bad-ampersand.xml', match: '&' },
  },
};
const XML = process.env.XML_GRAMMAR ? JSON.parse(readFileSync(process.env.XML_GRAMMAR, 'utf8')) : SMALL_XML;

let injected: IGrammar;
let plain: IGrammar;

beforeAll(async () => {
  await loadWASM(readFileSync(join(__dirname, '../../node_modules/vscode-oniguruma/release/onig.wasm')));
  const load = (injections: string[]) =>
    new Registry({
      onigLib: Promise.resolve({ createOnigScanner, createOnigString }),
      loadGrammar: async (scope) => [XML, injection].find(({ scopeName }) => scopeName === scope),
      getInjections: () => injections,
    }).loadGrammar('text.xml');
  injected = await load([injection.scopeName]);
  plain = await load([]);
});

function tokenize(text: string, grammar = injected) {
  let stack = INITIAL;
  return text.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, stack);
    stack = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => ({
      text: line.slice(startIndex, endIndex),
      scopes,
    }));
  });
}

const inPolicy = (xml: string) => `<anti-samy-rules>\n${xml}\n</anti-samy-rules>`;
const regexpText = (text: string) =>
  tokenize(text)
    .filter(({ scopes }) => scopes.includes('string.regexp.antisamy'))
    .map((token) => token.text)
    .join('');

describe('what is coloured as a regexp', () => {
  it.each([
    ['a definition', '<regexp name="n" value="[a-z]+"/>', '[a-z]+'],
    ['single quotes', `<regexp value='"a*"'/>`, '"a*"'],
    ['a value before the name', '<regexp value = "a>b" name="n" />', 'a>b'],
    ['a value on its own line', '<regexp name="n"\nvalue="a|b"/>', 'a|b'],
    ['an element with an end tag', '<regexp value="a"></regexp><literal value="b"/>', 'a'],
    ['an unclosed class', '<regexp value="[a(" name="n"/><literal value="b]"/>', '[a('],
    ['an unclosed tag', '<regexp value="a"\n<literal value="b"/>', 'a'],
    ['a literal', '<regexp-list/><literal value="a*"/>', ''],
    ['a comment', '<!-- <regexp value="a*"/> -->', ''],
  ])('%s', (_, xml, expected) => expect(regexpText(inPolicy(xml))).toBe(expected));

  it('follows a root element whose attributes start on the next line', () => {
    expect(regexpText('<anti-samy-rules\n  xmlns:xsi="x">\n<regexp value="a"/>')).toBe('a');
  });

  it('ends with the root element', () => {
    expect(regexpText(`${inPolicy('')}\n<regexp value="a"/>`)).toBe('');
  });
});

it.each([
  ['\\p{L}+', '\\p{L}', 'constant.other.character-class.regexp'],
  ['a{2,3}+', '{2,3}+', 'keyword.operator.quantifier.regexp'],
  ['(?&lt;!a)', '(?&lt;!', 'punctuation.definition.group.regexp'],
  ['a|b', '|', 'keyword.operator.or.regexp'],
  ['\\Qa*\\E', '\\Qa*\\E', 'constant.character.escape.backslash.regexp'],
  ['[*+]', '*+', 'constant.other.character-class.set.regexp'],
  ['[]a]', 'a', 'constant.other.character-class.set.regexp'],
  ['[a-z&amp;&amp;[^b]]', '&amp;&amp;', 'keyword.operator.intersection.regexp'],
  ['a&quot;', '&', 'constant.character.entity.xml'],
  ['a&b', '&', 'invalid.illegal.bad-ampersand.xml'],
])('in %s, colours %s as %s', (pattern, part, scope) => {
  const tokens = tokenize(inPolicy(`<regexp value="${pattern}"/>`));
  const inside = tokens.filter(({ scopes }) => scopes.includes('string.regexp.antisamy'));
  expect(inside.find(({ text }) => text.startsWith(part))?.scopes).toContain(scope);
});

it('leaves other XML files as they are', () => {
  const other = '<project>\n<!-- <anti-samy-rules> -->\n<anti-samy-rules-x/><regexp value="a*"/>\n</project>';
  expect(tokenize(other)).toEqual(tokenize(other, plain));
});

it('leaves the rest of a policy as it is', () => {
  const policy = inPolicy('<!-- Note -->\n<tag name="b" action="validate"/>');
  const innermost = (grammar: IGrammar) =>
    tokenize(policy, grammar).map(({ text, scopes }) => [text, scopes.at(-1)]);
  expect(innermost(injected)).toEqual(innermost(plain));
});
