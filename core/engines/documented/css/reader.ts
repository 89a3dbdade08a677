import { Cursor, SYNTAX_ERROR } from '../../../css/grammar/cursor';
import { parseDeclarationBody, parseProperty } from '../../../css/grammar/declarations';
import { parseImportUrl, parseMediaQueries } from '../../../css/grammar/media';
import { parseSelectors } from '../../../css/grammar/selectors';
import { Token } from '../../../css/grammar/tokens';
import type { DeclarationCache } from '../../../css/declaration-cache';
import { Outline, type Statement } from '../../../css/outline';
import type {
  Declaration,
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

/** Reads what AntiSamy's grammar knows. */
export class Reader {
  private readonly outline: Outline;
  protected readonly dropped: Dropped[] = [];

  constructor(
    protected readonly css: string,
    span: Span,
    private readonly cache: DeclarationCache,
  ) {
    this.outline = new Outline(css, span);
  }

  finish<Item>(items: Item[]): Reading<Item> {
    return { items, dropped: this.dropped, comments: this.outline.comments };
  }

  readDeclarations(block: Statement['block']): Declaration[] {
    return this.outline.declarations(block).flatMap((statement) => this.readDeclaration(statement) ?? []);
  }

  readRules(take: (rule: Rule) => void): void {
    let mayImport = true;
    this.outline.forEachRule((statement) => {
      const keyword = statement.isAtRule ? /^@[\w-]*/.exec(this.textOf(statement))?.[0].toLowerCase() : '';
      mayImport &&= keyword === '@import' || keyword === '@charset' || keyword === '@layer';
      let rule: Rule | undefined;
      if (keyword === '@media') rule = this.readMedia(statement);
      else if (keyword === '@import' && mayImport && !statement.block) rule = this.readImport(statement);
      else rule = this.readStyle(statement);
      if (rule) take(rule);
    });
  }

  protected readDeclaration(statement: Statement): Declaration | undefined {
    if (statement.isAtRule) return this.dropAtRule(statement);
    const cached = this.cache.read(this.css, statement.start, statement.end);
    return cached?.end === statement.end ? cached : this.parse(statement, statement, parseDeclaration);
  }

  private readStyle(statement: Statement): StyleRule | undefined {
    if (statement.isAtRule) return this.dropAtRule(statement);
    const { start, end, block } = statement;
    const selectors = this.readSelectors(statement);
    if (!selectors) return undefined;
    return { kind: 'style', start, end, selectors, declarations: this.readDeclarations(block) };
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
