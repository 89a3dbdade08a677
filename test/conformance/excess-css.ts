// The same question of CSS, which css-tree's tokenizer cuts into rules and declarations as a browser does.
import { ident, tokenize, tokenTypes as Type } from 'css-tree';
import type { Policy, PropertyRule, ValueRule } from '../../core/policy/model';

/** A token, or a bracket with all that is in it. */
interface Piece {
  type: number;
  text: string;
  inside: Piece[];
  /** It takes in what follows, or closes what nothing opened. */
  isBroken: boolean;
}

const CLOSERS = new Map([
  [Type.Function, Type.RightParenthesis],
  [Type.LeftParenthesis, Type.RightParenthesis],
  [Type.LeftSquareBracket, Type.RightSquareBracket],
  [Type.LeftCurlyBracket, Type.RightCurlyBracket],
]);
const SIMPLE_SELECTOR = /\[[^\]]*\]|(?:[.#]|::?)?(?:[\w*-]|\\.|[^\0-\x7f])+/g;
const SELECTOR_KINDS: Record<string, string[]> = {
  '.': ['Class'],
  '#': ['ID'],
  '[': ['Attribute'],
  ':': ['PseudoElement', 'Element'],
};

export const accepts = ({ literals, regexps }: Pick<ValueRule, 'literals' | 'regexps'>, value: string) =>
  [value.toLowerCase(), value].some(
    (tested) => literals.has(tested) || regexps.some(({ pattern }) => pattern.test(tested) === 'match'),
  );

function read(css: string): Piece[] {
  const top: Piece[] = [];
  const open: [Piece, start: number][] = [];
  tokenize(css, (type, start, end) => {
    const [parent, from] = open.at(-1) ?? [];
    if (parent && type === CLOSERS.get(parent.type)) {
      Object.assign(parent, { text: css.slice(from, end), isBroken: false });
      return void open.pop();
    }
    const text = css.slice(start, end);
    if (type === Type.Comment && /..\*\/$/s.test(text)) return;
    const isOpenString = type === Type.String && (text.length < 2 || text.at(-1) !== text[0]);
    const isOpenUrl = (type === Type.Url || type === Type.BadUrl) && !text.endsWith(')');
    const isOpen = isOpenString || isOpenUrl || type === Type.BadString || type === Type.Comment;
    const isBroken = isOpen ? /[;}]/.test(text) : /^[}\])]$/.test(text);
    const piece = { type, text, inside: [], isBroken };
    (parent?.inside ?? top).push(piece);
    if (CLOSERS.has(type)) open.push([piece, start]);
  });
  for (const [piece, start] of open)
    Object.assign(piece, { text: css.slice(start), isBroken: /[;}]/.test(css.slice(start)) });
  return top;
}

const textOf = (pieces: Piece[]) =>
  pieces
    .map(({ text }) => text)
    .join('')
    .trim();

function split(pieces: Piece[], isGap: (piece: Piece) => boolean): Piece[][] {
  const runs: Piece[][] = [[]];
  for (const piece of pieces)
    if (isGap(piece)) runs.push([]);
    else runs.at(-1)!.push(piece);
  return runs.filter((run) => textOf(run) !== '');
}

function firstOf<Item>(items: Iterable<Item>, find: (item: Item) => string | undefined) {
  for (const item of items) {
    const found = find(item);
    if (found) return found;
  }
  return undefined;
}

export const findExcessInStyle = (css: string, policy: Policy) => inDeclarations(read(css), policy);

/** An XHTML page drops the CDATA markers, and every page those of a comment. */
export const findExcessInStylesheet = (css: string, policy: Policy) =>
  inRules(read(css.replace(/<!\[CDATA\[+|\]\]+>|<!--|-->/g, '')), policy);

function inRules(pieces: Piece[], policy: Policy): string | undefined {
  let head: Piece[] = [];
  for (const piece of pieces) {
    if (piece.type === Type.AtKeyword && piece.text.toLowerCase() !== '@media') return piece.text;
    if (piece.type !== Type.LeftCurlyBracket) {
      if (piece.isBroken) return `the unpaired ${piece.text}`;
      head.push(piece);
      continue;
    }
    const selectors = textOf(head);
    head = [];
    const excess = /^@media/i.test(selectors)
      ? policy.cssProperties.has('_mediatype')
        ? inRules(piece.inside, policy)
        : '@media'
      : (inDeclarations(piece.inside, policy) ?? inSelectors(selectors, policy));
    if (excess) return excess;
  }
  return undefined;
}

function inSelectors(selectors: string, { regexps, traits }: Policy): string | undefined {
  const matches = (name: string, text: string) =>
    regexps.get(name)?.pattern.test(text.toLowerCase()) === 'match';
  // With a character reference in them, a browser drops the rule.
  if (/&#?\w+;/.test(selectors)) return undefined;
  const refused = selectors
    .match(SIMPLE_SELECTOR)
    ?.find(
      (part) =>
        part !== '*' &&
        !(SELECTOR_KINDS[part[0]] ?? ['Element']).some(
          (kind) =>
            matches(`css${kind}Selector`, part) &&
            !matches(
              kind === 'PseudoElement' ? traits.pseudoExclusion : `css${kind}Exclusion`,
              withoutEscapes(part),
            ),
        ),
    );
  return refused && `the selector ${refused}`;
}

function inDeclarations(pieces: Piece[], policy: Policy): string | undefined {
  return firstOf(
    split(pieces, ({ type }) => type === Type.Semicolon),
    (declaration) => {
      const broken = declaration.find(({ isBroken }) => isBroken);
      if (broken) return `the unpaired ${broken.text} in ${textOf(declaration)}`;
      if (declaration.some(({ type }) => type === Type.LeftCurlyBracket))
        return `the block in ${textOf(declaration)}`;
      const colon = declaration.findIndex(({ type }) => type === Type.Colon);
      const name = textOf(declaration.slice(0, colon)).toLowerCase();
      // A browser drops what is no declaration.
      if (colon < 0 || !/^[^\s<>=]+$/.test(name)) return undefined;
      const rule = policy.cssProperties.get(name);
      const value = read(textOf(declaration.slice(colon + 1)).replace(/!\s*important/gi, ''));
      return rule && acceptsValue(withShorthands(rule, policy), value) ? undefined : textOf(declaration);
    },
  );
}

function withShorthands(property: PropertyRule, { cssProperties }: Policy): PropertyRule[] {
  const rules = new Set([property]);
  for (const { shorthands } of rules)
    for (const name of shorthands) if (cssProperties.has(name)) rules.add(cssProperties.get(name)!);
  return [...rules];
}

function acceptsValue(rules: PropertyRule[], value: Piece[]): boolean {
  const passes = (text: string) =>
    [text, withoutEscapes(text)].every((form) =>
      spellingsOf(form).some((spelling) => rules.some((rule) => accepts(rule, spelling))),
    );
  // A reference ends the declaration, and what is left of the value is no value.
  if (/&#?\w+$/.test(textOf(value))) return true;
  return split(value, ({ type }) => type === Type.WhiteSpace).every(
    (word) => passes(textOf(word)) || word.every(({ text }) => passes(text)),
  );
}

const withoutEscapes = (text: string) =>
  text.replace(/\\(?:[0-9a-f]{1,6} ?|[^])/gi, (escape) => {
    const character = ident.decode(escape);
    return character >= ' ' && character <= '~' ? character : escape;
  });

/** Rules are written for the forms in which Java tests a value: `10.0px`, `rgb(0,0,0)`, and strings without quotes. */
function spellingsOf(text: string): string[] {
  const [, number, unit] = /^([+-]?[\d.]+)([a-z%]+)$/i.exec(text) ?? [];
  const [, hex] = /^#([\da-f]{3}|[\da-f]{6})$/i.exec(text) ?? [];
  const channels = hex
    ?.match(hex.length === 3 ? /./g : /../g)
    ?.map((pair) => parseInt(pair.padEnd(2, pair), 16));
  const [, string] = /^["'](.*)["']$/s.exec(text) ?? [];
  return [
    text,
    text.replace(/^url\(["'](.*)["']\)$/i, 'url($1)'),
    ...(text.startsWith('rgb(') ? [text.replaceAll(' ', '')] : []),
    ...(unit
      ? [`${Number.isInteger(Number(number)) ? Number(number).toFixed(1) : Number(number)}${unit}`]
      : []),
    ...(channels ? [`rgb(${channels.join()})`] : []),
    ...(string === undefined ? [] : [string, `'${string}'`, `"${string}"`]),
  ];
}
