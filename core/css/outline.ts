import { tokenize, tokenTypes as Type } from 'css-tree/tokenizer';
import { LIMITS } from '../limits';
import type { Span } from '../text/span';
import { tooDeep } from './limits';

const CLOSERS = new Map([
  [Type.Function, Type.RightParenthesis],
  [Type.LeftParenthesis, Type.RightParenthesis],
  [Type.LeftSquareBracket, Type.RightSquareBracket],
  [Type.LeftCurlyBracket, Type.RightCurlyBracket],
]);

/** By token type: the type that closes it, or 0. */
export const CLOSER_OF: readonly number[] = Array.from({ length: 32 }, (_, type) => CLOSERS.get(type) ?? 0);

/** A token, or a run of plain ones under the type of the first. One that opens a bracket stands for all up to the closing one. */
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
  /** Those in what has been asked for. */
  readonly comments: Span[] = [];
  private topRules: Statement[] | undefined;
  private nextRule = 0;

  constructor(
    private readonly css: string,
    private readonly span: Span,
  ) {}

  declarations(block?: Readonly<Node>): Statement[] {
    return split(block?.children ?? this.readNodes(), true);
  }

  rules(block?: Readonly<Node>): Statement[] {
    return split(block?.children ?? this.readNodes(), false);
  }

  /** Hands over each outermost rule once it has ended, so that a long stylesheet is never held whole. */
  forEachRule(take: (rule: Statement) => void): void {
    const rest = this.readNodes((nodes) => split(nodes.splice(0), false).forEach(take));
    split(rest, false).forEach(take);
  }

  /** The outermost nodes. `afterBlock` may take those that have been read, whenever they end with a block. */
  private readNodes(afterBlock?: (nodes: Node[]) => void): Node[] {
    const { span } = this;
    const nodes: Node[] = [];
    const open: Node[] = [];
    let lastEnd = span.start;
    // The tokenizer would pass over a byte-order mark in first place, which here is part of a name.
    tokenize(this.css.slice(span.start, span.end).replace(/^[\ufeff\ufffe]/, '_'), (type, from, to) => {
      if (type === Type.WhiteSpace) return;
      const start = span.start + from;
      const end = Math.min(span.start + to, span.end);
      if (type === Type.Comment) return void this.comments.push({ start, end });
      lastEnd = end;
      const parent = open.at(-1);
      if (parent && type === CLOSER_OF[parent.type]) {
        parent.end = end;
        parent.isClosed = true;
        open.pop();
        if (open.length === 0 && type === Type.RightCurlyBracket) afterBlock?.(nodes);
        return;
      }
      const siblings = parent?.children ?? nodes;
      const before = siblings.at(-1);
      if (before && isPlain(before.type) && isPlain(type)) return void (before.end = end);
      const node = { type, start, end, children: CLOSER_OF[type] ? [] : undefined, isClosed: false };
      siblings.push(node);
      if (node.children && open.push(node) > LIMITS.cssNesting.most) throw tooDeep({ start, end });
    });
    for (const node of open) node.end = lastEnd;
    return nodes;
  }

  /** The end of the outermost rule at `offset`. Offsets must be asked for in rising order. */
  endOfRuleAt(offset: number): number {
    this.topRules ??= this.rules();
    while ((this.topRules[this.nextRule]?.end ?? Infinity) <= offset) this.nextRule++;
    return this.topRules[this.nextRule]?.end ?? offset;
  }
}

/** It neither opens a bracket nor stands between statements. */
function isPlain(type: number): boolean {
  return !CLOSER_OF[type] && type !== Type.Semicolon && type !== Type.CDO && type !== Type.CDC;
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
