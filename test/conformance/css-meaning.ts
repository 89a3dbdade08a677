// Reads CSS out of HTML with parse5 and css-tree alone, so that it shares no mistake with the scanner.
import { generate, lexer, parse, tokenize, tokenTypes as Type, walk, ident, string, url } from 'css-tree';
import { parse as parseHtml, type DefaultTreeAdapterTypes as Tree } from 'parse5';

export interface CssDeclaration {
  property: string;
  /** As written, without a last `!important`. */
  value: string;
}

function declarationsOf(css: string, context: 'stylesheet' | 'declarationList'): CssDeclaration[] {
  const found: CssDeclaration[] = [];
  walk(parse(css, { context, parseValue: false }), {
    visit: 'Declaration',
    enter({ property, value }) {
      if (!this.atrulePrelude)
        found.push({ property: property.toLowerCase(), value: generate(value).trim() });
    },
  });
  return found;
}

export function declarationsIn(html: string): CssDeclaration[] {
  const visit = (node: Tree.ChildNode): CssDeclaration[] => {
    if (!('tagName' in node)) return [];
    const style = node.attrs.find(({ name }) => name === 'style');
    const own = style ? declarationsOf(style.value, 'declarationList') : [];
    const [text] = node.childNodes;
    if (node.tagName !== 'style' || !text || !('value' in text))
      return own.concat(node.childNodes.flatMap(visit));
    return own.concat(declarationsOf(text.value.replace(/^\s*<!\[CDATA\[+|\]\]>\s*$/g, ''), 'stylesheet'));
  };
  return parseHtml(html).childNodes.flatMap(visit);
}

const verdicts = new Map<string, boolean>();

export function isValid({ property, value }: CssDeclaration): boolean {
  const key = `${property}:${value}`;
  if (!verdicts.has(key)) verdicts.set(key, !lexer.matchProperty(property, value).error);
  return verdicts.get(key)!;
}

function channelsOf(hex: string): string {
  const digits = hex.length === 3 ? hex.replace(/./g, '$&$&') : hex;
  return `rgb( ${digits.replace(/../g, (pair) => `${parseInt(pair, 16)} `)})`;
}

/** Equal for two valid values of a property that differ only in spelling. A lone font name needs no quotes. */
export function meaningOf({ property, value }: CssDeclaration): string {
  const tokens: string[] = [];
  let inColour = false;
  tokenize(value, (type, start, end) => {
    const text = value.slice(start, end);
    if (type === Type.Function) inColour = /^(?:rgb|hsl)a?\($/i.test(text);
    if (type === Type.RightParenthesis) inColour = false;
    if (type === Type.WhiteSpace || type === Type.Comment || (type === Type.Comma && inColour)) return;
    if (type === Type.Number || type === Type.Dimension || type === Type.Percentage)
      tokens.push(text.replace(/^[+-]?[\d.]+(?:e[+-]?\d+)?/i, (number) => Number(number).toPrecision(5)));
    else if (type === Type.Hash)
      tokens.push(channelsOf(text.slice(1)).replace(/\d+/g, (n) => Number(n).toPrecision(5)));
    else if (type === Type.Url) tokens.push('url(', `"${url.decode(text)}"`, ')');
    else if (type !== Type.String) tokens.push(ident.decode(text));
    else tokens.push(/^font|animation/.test(property) ? string.decode(text) : `"${string.decode(text)}"`);
  });
  return tokens.join(' ').toLowerCase();
}
