// The keywords that CSS defines for a property, from css-tree's grammar.
import type { DSNode } from 'css-tree';
import { browserVerdict, cssTree } from '../../css/browser-grammar';
import { camelCase, kind, type ValueKind } from './kind';

/** A longer list is no easier to review than a pattern for any word. */
const MOST_LISTED = 24;

/** These take content out of its box and lay it over the page, so each is allowed by name or not at all. */
export const BY_NAME_ONLY = 'position';

const ANY_KEYWORD = kind('cssKeyword', 'any keyword', String.raw`-?[a-z][\w-]*`, 'inherit', 'table-cell');

interface Grammar {
  getProperty(name: string): { readonly syntax: DSNode | null } | null;
  getType(name: string): { readonly syntax: DSNode | null } | null;
}

function keywordsOf(property: string): string[] {
  const { lexer, definitionSyntax } = cssTree();
  const grammar = lexer as unknown as Grammar;
  const keywords = new Set<string>();
  const syntaxes = new Set([grammar.getProperty(property)?.syntax]);
  for (const syntax of syntaxes) {
    if (!syntax) continue;
    definitionSyntax.walk(syntax, (node) => {
      if (node.type === 'Keyword') keywords.add(node.name.toLowerCase());
      if (node.type === 'Property') syntaxes.add(grammar.getProperty(node.name)?.syntax);
      if (node.type === 'Type' && !/color|image|\(/.test(node.name))
        syntaxes.add(grammar.getType(node.name)?.syntax);
    });
  }
  return [...keywords].filter((word) => /^[a-z][a-z\d-]*$/.test(word));
}

export function keywordKinds(property: string, tested: string): ValueKind[] {
  if (property === BY_NAME_ONLY) return [];
  const keywords = keywordsOf(property);
  const samples = keywords.filter((word) => browserVerdict(property, word) === 'valid');
  // A property's only keyword, such as the `auto` of a margin, is best listed.
  if (samples.length === 1 && samples[0] === tested) return [];
  if (samples.length < 2 || keywords.length > MOST_LISTED) return [ANY_KEYWORD];
  const name = camelCase(`css-${property}-keyword`);
  return [kind(name, 'any of its keywords', keywords.join('|'), ...samples), ANY_KEYWORD];
}
