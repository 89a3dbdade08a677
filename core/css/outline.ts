import { tokenTypes as Type } from 'css-tree/tokenizer';
import { LIMITS } from '../limits';
import type { Span } from '../text/span';
import { readCoarsely, type CoarseSink } from './coarse-tokens';
import { tooDeep } from './limits';
import type { Declaration } from './syntax';

const CLOSERS = new Map([
  [Type.Function, Type.RightParenthesis],
  [Type.LeftParenthesis, Type.RightParenthesis],
  [Type.LeftSquareBracket, Type.RightSquareBracket],
  [Type.LeftCurlyBracket, Type.RightCurlyBracket],
]);

/** By token type: the type that closes it, or 0. */
export const CLOSER_OF: readonly number[] = Array.from({ length: 32 }, (_, type) => CLOSERS.get(type) ?? 0);

const FEW_NODES = 64;

/** A token, or a run of plain ones. One that opens a bracket stands for all up to the closing one. */
interface Node {
  readonly type: number;
  readonly start: number;
  end: number;
  readonly children: Node[] | undefined;
  isClosed: boolean;
  /** In a rule's block, the declarations before its children, which were taken with no outline. */
  leading: Declaration[] | undefined;
}

/** One declaration or rule. */
export interface Statement extends Span {
  readonly isAtRule: boolean;
  /** What stands before the block or semicolon. */
  readonly head: Span;
  readonly block: Readonly<Node> | undefined;
}

/** Where a browser sees declarations, rules and comments begin and end. */
export class Outline implements CoarseSink {
  /** Those in what has been asked for so far. */
  readonly comments: Span[] = [];
  private readonly css: string;
  private readonly limit: number;
  private position: number;
  private lastEnd: number;
  private nodes: Node[] = [];
  private readonly open: Node[] = [];
  private parent: Node | undefined = undefined;
  private topRules: Statement[] | undefined;
  private nextRule = 0;

  constructor(
    css: string,
    { start, end }: Span,
    /** Takes any declarations from an offset on whose ends are beyond doubt, and gives where they end. */
    private readonly takeDeclarations?: (from: number, into: Declaration[]) => number,
  ) {
    this.css = css.slice(0, end);
    this.limit = end;
    this.position = this.lastEnd = start;
  }

  get hasRoom(): boolean {
    return this.open.length < LIMITS.cssNesting.most;
  }

  token(type: number, start: number, end: number): void {
    if (type === Type.Comment) return void this.comments.push({ start, end });
    const { open, parent } = this;
    this.lastEnd = end;
    if (parent && type === CLOSER_OF[parent.type]) {
      parent.end = end;
      parent.isClosed = true;
      open.pop();
      this.parent = open.at(-1);
      return;
    }
    const node = {
      type,
      start,
      end,
      children: CLOSER_OF[type] ? [] : undefined,
      isClosed: false,
      leading: undefined,
    };
    (parent?.children ?? this.nodes).push(node);
    if (!node.children) return;
    this.parent = node;
    if (open.push(node) > LIMITS.cssNesting.most) throw tooDeep({ start, end });
  }

  declarations(block?: Readonly<Node>): Statement[] {
    return split(block?.children ?? this.readNodes(Infinity), true);
  }

  rules(block?: Readonly<Node>): Statement[] {
    return split(block?.children ?? this.readNodes(Infinity), false);
  }

  /** The next few outermost rules, so that a long stylesheet is never held whole. None at the end. */
  nextRules(): Statement[] {
    return split(this.readNodes(FEW_NODES), false);
  }

  /** At least `count` more of the outermost nodes, up to the end of a block. */
  private readNodes(count: number): Node[] {
    const { nodes } = this;
    while (this.position < this.limit) {
      this.position = readCoarsely(this.css, this.position, this);
      if (this.takeDeclarations && this.parent && this.isAtStartOfRuleBlock(this.parent))
        this.position = this.lastEnd = this.takeDeclarations(this.position, (this.parent.leading = []));
      if (nodes.length >= count && !this.parent && nodes.at(-1)?.type === Type.LeftCurlyBracket) break;
    }
    for (const node of this.open) node.end = this.lastEnd;
    this.nodes = [];
    return nodes;
  }

  /** Its head must be one plain run that follows another rule or nothing, and so is no at-rule's. */
  private isAtStartOfRuleBlock(block: Node): boolean {
    if (block.type !== Type.LeftCurlyBracket || this.position !== block.start + 1 || !this.hasRoom)
      return false;
    const siblings = this.open.at(-2)?.children ?? this.nodes;
    const before = siblings.at(-3)?.type ?? Type.LeftCurlyBracket;
    return siblings.at(-2)?.type === Type.Ident && before === Type.LeftCurlyBracket;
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
