import { Cursor, SYNTAX_ERROR } from '../../../css/grammar/cursor';
import { parseDeclarationBody, parseProperty } from '../../../css/grammar/declarations';
import { parseImportUrl, parseMediaQueries } from '../../../css/grammar/media';
import { parseSelectors } from '../../../css/grammar/selectors';
import { Token } from '../../../css/grammar/tokens';
import type { KnownDeclarations } from '../../../css/known-declarations';
import { recallHead, type HeadMemo } from '../../../css/known-heads';
import { Outline, type Statement } from '../../../css/outline';
import type {
  Declaration,
  DeclarationBody,
  Dropped,
  ImportRule,
  MediaQuery,
  MediaRule,
  Reading,
  Rule,
  Selector,
  StyleRule,
} from '../../../css/syntax';
import type { Span } from '../../../text/span';

/** Without the comment, the escape would take in what follows. */
export const COMMENT_AFTER_ESCAPE = /\\[0-9a-f]{1,6}\/\*/i;

/** Anything that a browser and the grammar could pair up differently, or that counts towards the limit on nesting. */
const MAY_HIDE_AN_END = /[\\{}[\]@\n\f\r]|\/\*|url\(|\([^()]*\(/i;

export const endsPlainly = (body: DeclarationBody): boolean =>
  (body.endsPlainly ??= !MAY_HIDE_AN_END.test(body.css.slice(0, body.end)));

/** Reads what AntiSamy's grammar knows. */
export class Reader {
  private readonly outline: Outline;
  protected readonly dropped: Dropped[] = [];
  protected readonly needsNoOutline = endsPlainly;

  constructor(
    protected readonly css: string,
    span: Span,
    private readonly known: KnownDeclarations,
    private readonly heads?: HeadMemo,
  ) {
    this.outline = new Outline(css, span, (from, into) =>
      known.recallRun(from, span.end, into, this.needsNoOutline),
    );
  }

  finish<Item>(items: Item[]): Reading<Item> {
    return { items, dropped: this.dropped, comments: this.outline.comments };
  }

  readDeclarations(block: Statement['block']): Declaration[] {
    const declarations = block?.leading ?? [];
    for (const statement of this.outline.declarations(block)) {
      const declaration = this.readDeclaration(statement);
      if (declaration) declarations.push(declaration);
    }
    return declarations;
  }

  readRules(take: (rule: Rule) => void): void {
    let mayImport = true;
    for (let statements; (statements = this.outline.nextRules()).length > 0;) {
      for (const statement of statements) {
        const keyword = statement.isAtRule ? /^@[\w-]*/.exec(this.textOf(statement))?.[0].toLowerCase() : '';
        mayImport &&= keyword === '@import' || keyword === '@charset' || keyword === '@layer';
        let rule: Rule | undefined;
        if (keyword === '@media') rule = this.readMedia(statement);
        else if (keyword === '@import' && mayImport && !statement.block) rule = this.readImport(statement);
        else rule = this.readStyle(statement);
        if (rule) take(rule);
      }
    }
  }

  protected readDeclaration(statement: Statement): Declaration | undefined {
    if (statement.isAtRule) return this.dropAtRule(statement);
    const recalled = this.known.recall(statement.start, statement.end);
    return recalled?.end === statement.end ? recalled : this.parse(statement, statement, parseDeclaration);
  }

  private readStyle(statement: Statement): StyleRule | undefined {
    if (statement.isAtRule) return this.dropAtRule(statement);
    const { start, end, block } = statement;
    const known = block && this.heads && recallHead(this.heads, this.css, start, end);
    const head = known && start + known.length === block.start ? known : undefined;
    const selectors = head?.written === undefined ? this.readSelectors(statement) : [];
    if (!selectors) return undefined;
    return { kind: 'style', start, end, head, selectors, declarations: this.readDeclarations(block) };
  }

  protected readSelectors(statement: Statement): Selector[] | undefined {
    return this.parse(statement, statement.head, (cursor) => statement.block && parseSelectors(cursor));
  }

  protected readQueries(statement: Statement): MediaQuery[] | undefined {
    return this.parse(statement, statement.head, (cursor) => {
      cursor.advance();
      return statement.block && parseMediaQueries(cursor);
    });
  }

  private readMedia(statement: Statement): MediaRule | undefined {
    const { start, end, block } = statement;
    const queries = this.readQueries(statement);
    if (!block || !queries) return undefined;
    const rules = this.outline.rules(block).flatMap((inner) => this.readStyle(inner) ?? []);
    const closing = block.isClosed ? { start: end - 1, end } : undefined;
    return { kind: 'media', start, end, queries, opening: { start, end: block.start + 1 }, closing, rules };
  }

  private readImport(statement: Statement): ImportRule | undefined {
    const { start, end, head } = statement;
    return this.parse(statement, head, (cursor): ImportRule => {
      const url = parseImportUrl(cursor);
      return {
        kind: 'import',
        start,
        end,
        url,
        queries: cursor.at(Token.End) ? [] : parseMediaQueries(cursor),
      };
    });
  }

  /** The statement goes unless `parse` takes the whole of `span`. */
  private parse<T>(
    statement: Statement,
    span: Span,
    parse: (cursor: Cursor) => T | undefined,
  ): T | undefined {
    const cursor = new Cursor(this.css, span);
    try {
      cursor.advance();
      const parsed = parse(cursor);
      const changesMeaning = cursor.comments.length > 0 && COMMENT_AFTER_ESCAPE.test(this.textOf(span));
      if (parsed && cursor.at(Token.End) && !changesMeaning) return parsed;
    } catch (error) {
      if (error !== SYNTAX_ERROR) throw error;
    }
    const isHead = span !== statement;
    this.dropped.push({
      start: statement.start,
      end: statement.end,
      cause: 'unparsed',
      focus: cursor.span(),
      piece: isHead && !statement.block ? undefined : { start: span.start, end: span.end, isHead },
    });
    return undefined;
  }

  private dropAtRule({ start, end }: Span): undefined {
    this.dropped.push({ start, end, cause: 'at-rule' });
    return undefined;
  }

  protected textOf({ start, end }: Span): string {
    return this.css.slice(start, end);
  }
}

function parseDeclaration(cursor: Cursor): Declaration {
  const { start } = cursor;
  const body = parseDeclarationBody(cursor, parseProperty(cursor));
  if (cursor.at(Token.Semicolon)) cursor.advance();
  return { start, end: body.end, origin: 0, body };
}
