import { tokenize, tokenTypes as Type } from 'css-tree/tokenizer';
import { LIMITS } from '../limits';
import type { Span } from '../text/span';
import { tooDeep } from './nesting';

const CLOSERS = new Map([
  [Type.Function, Type.RightParenthesis],
  [Type.LeftParenthesis, Type.RightParenthesis],
  [Type.LeftSquareBracket, Type.RightSquareBracket],
  [Type.LeftCurlyBracket, Type.RightCurlyBracket],
]);

/** By token type: the type that closes it, or 0. */
export const CLOSER_OF: readonly number[] = Array.from({ length: 32 }, (_, type) => CLOSERS.get(type) ?? 0);

/** A token other than space or a comment. One that opens a bracket stands for all up to the closing one. */
interface Node {
  readonly type: number;
  readonly start: number;
  end: number;
  readonly children: Node[] | undefined;
  isClosed: boolean;
}

/** One declaration or rule. */
export interface Statement extends Span {
  readonly isAtRule: boolean;
  /** What stands before the block or semicolon. */
  readonly head: Span;
  readonly block: Readonly<Node> | undefined;
}

/** Where a browser sees declarations, rules and comments begin and end. */
export class Outline {
  readonly comments: Span[] = [];
  private readonly nodes: Node[] = [];
  private topRules: Statement[] | undefined;
  private nextRule = 0;

  constructor(css: string, { start: base, end: limit }: Span) {
    const open: Node[] = [];
    let parent: Node | undefined;
    let last = base;
    // The tokenizer would pass over a byte-order mark in first place, which here is part of a name.
    const text = css.slice(base, limit).replace(/^[\ufeff\ufffe]/, '_');
    tokenize(text, (type, from, to) => {
      if (type === Type.WhiteSpace) return;
      const start = base + from;
      const end = Math.min(base + to, limit);
      if (type === Type.Comment) return void this.comments.push({ start, end });
      last = end;
      if (parent && type === CLOSER_OF[parent.type]) {
        parent.end = end;
        parent.isClosed = true;
        open.pop();
        parent = open.at(-1);
        return;
      }
      const node = { type, start, end, children: CLOSER_OF[type] ? [] : undefined, isClosed: false };
      (parent?.children ?? this.nodes).push(node);
      if (!node.children) return;
      parent = node;
      if (open.push(node) > LIMITS.cssNesting.most) throw tooDeep({ start, end });
    });
    for (const node of open) node.end = last;
  }

  declarations(block?: Readonly<Node>): Statement[] {
    return split(block?.children ?? this.nodes, true);
  }

  rules(block?: Readonly<Node>): Statement[] {
    return split(block?.children ?? this.nodes, false);
  }

  /** The end of the outermost rule at `offset`. Offsets must be asked for in rising order. */
  endOfRuleAt(offset: number): number {
    this.topRules ??= this.rules();
    while ((this.topRules[this.nextRule]?.end ?? Infinity) <= offset) this.nextRule++;
    return this.topRules[this.nextRule]?.end ?? offset;
  }
}

function split(nodes: readonly Node[], areDeclarations: boolean): Statement[] {
  const statements: Statement[] = [];
  let first: Node | undefined;
  let headEnd = 0;
  const finish = ({ start, type }: Node, end: number, block?: Node): void => {
    statements.push({ start, end, isAtRule: type === Type.AtKeyword, head: { start, end: headEnd }, block });
    first = undefined;
  };
  for (const node of nodes) {
    const { type } = node;
    if (!first) {
      if (areDeclarations ? type === Type.Semicolon : type === Type.CDO || type === Type.CDC) continue;
      first = node;
      headEnd = node.start;
    }
    if (type === Type.LeftCurlyBracket) finish(first, node.end, node);
    else if (type === Type.Semicolon && (areDeclarations || first.type === Type.AtKeyword))
      finish(first, node.end);
    else headEnd = node.end;
  }
  if (first) finish(first, headEnd);
  return statements;
}
