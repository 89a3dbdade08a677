import { FATAL_ERROR, SYNTAX_ERROR } from '../../../css/grammar/cursor';
import { parseImportUrl, parseMediaQueries } from '../../../css/grammar/media';
import { parseSelectors } from '../../../css/grammar/selectors';
import { Token } from '../../../css/grammar/tokens';
import type { CssVariant } from '../../../css/grammar/variant';
import type { DeclarationCache } from '../../../css/declaration-cache';
import { Outline } from '../../../css/outline';
import type { Declaration, Leftovers, MediaQuery, Rule, StyleRule } from '../../../css/syntax';
import type { Span } from '../../../text/span';
import { readDeclarations } from './read-declarations';
import { RecoveringCursor } from './recovering-cursor';
import { droppedRuns } from './runs';

/** A `style` element as Java reads it, with the rules that it misses and makes up after an error. */
export class StylesheetReader {
  private readonly cursor: RecoveringCursor;
  private readonly reported: number[] = [];
  private outline: Outline | undefined;

  constructor(
    css: string,
    private readonly span: Span,
    private readonly cache: DeclarationCache,
    variant: CssVariant,
    private readonly take: (rule: Rule) => void,
  ) {
    this.cursor = new RecoveringCursor(css, span, variant);
  }

  read(): Leftovers {
    const { cursor } = this;
    cursor.advance();
    const isFirstToken = cursor.start === this.span.start;
    if (isFirstToken && cursor.isStray) {
      this.reported.push(cursor.start);
      cursor.dropRest(cursor.start, 'skipped', cursor.span());
      return this.leftovers(true);
    }
    if (cursor.isStray) cursor.recover(cursor.start);
    if (isFirstToken && this.atKeyword() === 'charset') this.attempt(() => this.readCharset());
    this.skipBetweenRules();
    while (this.atKeyword() === 'import') this.readImport();
    while (!cursor.at(Token.End)) {
      this.attempt(() => this.readRule());
      this.skipBetweenRules();
    }
    return this.leftovers(false);
  }

  private leftovers(isRefused: boolean): Leftovers {
    const { css, dropped, comments, badNumber } = this.cursor;
    return { dropped: droppedRuns(css, dropped), comments, reported: this.reported, isRefused, badNumber };
  }

  private readRule(): void {
    const keyword = this.atKeyword();
    if (keyword === 'media') this.readMedia();
    else if (keyword === 'font-face' || keyword === 'page') this.readDescriptors(keyword);
    else if (keyword === undefined || keyword === 'import' || keyword === 'charset')
      this.take(this.readStyle());
    else this.skipUnknownAtRule();
  }

  private readStyle(): StyleRule {
    const { cursor } = this;
    const { start } = cursor;
    const selectors = parseSelectors(cursor);
    const isCutShort = cursor.at(Token.End) && (cursor.dropped.at(-1)?.end ?? start) <= start;
    const declarations = cursor.at(Token.OpenBrace) || isCutShort ? this.readBlock() : undefined;
    if (!declarations) this.recoverWithoutBlock(start);
    return { kind: 'style', start, end: Math.max(start, cursor.previousEnd), selectors, declarations };
  }

  private recoverWithoutBlock(start: number): void {
    const { cursor } = this;
    cursor.recover(start, 'skipped');
    if (cursor.at(Token.CloseBrace)) cursor.recover(cursor.start, 'skipped');
  }

  private readBlock(): Declaration[] {
    const { cursor } = this;
    const declarations: Declaration[] = [];
    cursor.advance();
    const failedAt = readDeclarations(cursor, this.cache, declarations);
    if (failedAt !== undefined) cursor.recover(failedAt, 'skipped');
    else if (cursor.at(Token.CloseBrace)) cursor.advance();
    return declarations;
  }

  private readMedia(): void {
    const { cursor } = this;
    const { start } = cursor;
    cursor.advance();
    const queries = cursor.variant.lacks.mediaQueries ? this.readMediaTypes(start) : this.readQueries();
    const rules: StyleRule[] = [];
    const opening = cursor.at(Token.OpenBrace) ? { start, end: cursor.end } : undefined;
    let closing: Span | undefined;
    if (opening) {
      cursor.advance();
      while (!cursor.at(Token.End) && !cursor.at(Token.CloseBrace))
        this.attempt(() => rules.push(this.readStyle()));
      if (cursor.at(Token.CloseBrace)) closing = cursor.span();
      cursor.advance();
    } else {
      cursor.recover(start, 'skipped');
    }
    this.take({ kind: 'media', start, end: cursor.previousEnd, queries, opening, closing, rules });
  }

  /** Nothing in Java catches an error in a media query. */
  private readQueries(): MediaQuery[] {
    try {
      return parseMediaQueries(this.cursor);
    } catch (error) {
      throw error === SYNTAX_ERROR ? FATAL_ERROR : error;
    }
  }

  /** What stood in the place of queries in CSS 2: a list of names. After a bad one Java recovers, and goes on with the rule. */
  private readMediaTypes(ruleStart: number): MediaQuery[] {
    const { cursor } = this;
    const types: MediaQuery[] = [];
    cursor.expect(Token.Name);
    do {
      types.push({ ...cursor.span(), modifier: '', type: cursor.text().toLowerCase(), features: [] });
      if (cursor.advance() !== Token.Comma) return types;
    } while (cursor.advance() === Token.Name);
    cursor.recover(ruleStart, 'skipped');
    return types;
  }

  private readImport(): void {
    const { cursor } = this;
    const { start } = cursor;
    const survived = this.attempt(() => {
      const url = parseImportUrl(cursor);
      let queries: MediaQuery[] = [];
      if (cursor.at(Token.Name) && cursor.variant.lacks.mediaQueries) this.readMediaTypes(start);
      else if (cursor.at(Token.Name)) queries = this.readQueries();
      if (!cursor.at(Token.End) && !cursor.at(Token.Semicolon)) {
        // Java has refused the import by the time that it misses the semicolon.
        this.reported.push(start);
        throw SYNTAX_ERROR;
      }
      const end = cursor.at(Token.End) ? cursor.previousEnd : cursor.end;
      this.take({ kind: 'import', start, end, url, queries });
      cursor.step();
    });
    if (!survived) return;
    // Java counts on a space here, and throws away whichever token it finds.
    if (!cursor.at(Token.Space)) cursor.drop(cursor.start, cursor.end, 'after-import');
    cursor.advance();
  }

  private readCharset(): void {
    const { cursor } = this;
    const { start } = cursor;
    cursor.advance();
    cursor.expect(Token.String);
    cursor.advance();
    cursor.expect(Token.Semicolon);
    cursor.drop(start, cursor.end, 'at-rule');
    cursor.step();
  }

  private readDescriptors(keyword: string): void {
    const { cursor } = this;
    const { start } = cursor;
    if (cursor.advance() === Token.Name && keyword === 'page' && cursor.advance() === Token.Colon) {
      cursor.advance();
      cursor.expect(Token.Name);
      cursor.advance();
    }
    cursor.expect(Token.OpenBrace);
    this.readBlock();
    cursor.drop(start, cursor.previousEnd, 'at-rule');
  }

  /** Java steps over one token unseen, and stops short of the rule's last character, which then makes an empty rule. */
  private skipUnknownAtRule(): void {
    const { cursor } = this;
    const { start } = cursor;
    cursor.advance();
    const end = cursor.findAtRuleEnd();
    cursor.drop(start, end, 'at-rule');
    this.reported.push(start);
    cursor.jumpTo(end);
  }

  /** False where Java would throw. We then go on after the rule, so that the rest still gets its marks. */
  private attempt(read: () => void): boolean {
    const { cursor } = this;
    const { start } = cursor;
    try {
      read();
    } catch (error) {
      if (error === SYNTAX_ERROR) cursor.recover(start, 'skipped');
      else if (error === FATAL_ERROR) this.skipFatalRule(start);
      else throw error;
      return error === SYNTAX_ERROR;
    }
    return true;
  }

  private skipFatalRule(start: number): void {
    const { cursor } = this;
    this.outline ??= new Outline(cursor.css, this.span);
    const end = Math.max(this.outline.endOfRuleAt(start), cursor.end);
    cursor.drop(start, end, 'fatal', cursor.span());
    cursor.jumpTo(end);
  }

  private skipBetweenRules(): void {
    const { cursor } = this;
    while (cursor.at(Token.Space) || cursor.at(Token.Comment) || cursor.at(Token.HtmlMarker)) cursor.step();
  }

  private atKeyword(): string | undefined {
    return this.cursor.at(Token.AtKeyword) ? this.cursor.source().slice(1).toLowerCase() : undefined;
  }
}
