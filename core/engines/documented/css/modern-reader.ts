import { parseModernQueries } from '../../../css/modern/media';
import { Unreadable } from '../../../css/modern/parse';
import { parseModernSelectors } from '../../../css/modern/selectors';
import { hasNoFunction, parseModernDeclaration } from '../../../css/modern/values';
import type { Statement } from '../../../css/outline';
import type { Declaration, MediaQuery, Selector } from '../../../css/syntax';
import { COMMENT_AFTER_ESCAPE, Reader } from './reader';

/** Under `modernCss`, css-tree's parser reads each piece that AntiSamy's grammar cannot read, or cannot see into. */
export class ModernReader extends Reader {
  protected override readDeclaration(statement: Statement): Declaration | undefined {
    const known = super.readDeclaration(statement);
    if (statement.isAtRule || (known && hasNoFunction(known.body.components))) return known;
    const { start, end, head, block } = statement;
    return this.readAgain(statement, known, () => {
      if (block) throw new Unreadable(block, 'a block inside a rule is never kept');
      return { start, end, origin: 0, body: parseModernDeclaration(this.css, head, end) };
    });
  }

  protected override readSelectors(statement: Statement): Selector[] | undefined {
    const known = super.readSelectors(statement);
    if (!statement.block || known?.every(({ parts }) => parts.every(({ kind }) => kind !== 'lang')))
      return known;
    return this.readAgain(statement, known, () => parseModernSelectors(this.css, statement.head));
  }

  protected override readQueries(statement: Statement): MediaQuery[] | undefined {
    const known = super.readQueries(statement);
    const values = known?.flatMap(({ features }) => features.flatMap(({ value }) => value ?? []));
    if (!statement.block || (values && hasNoFunction(values))) return known;
    const { start, end } = statement.head;
    const keyword = /^@media(?![\w\\\u0080-\uffff-])/i.exec(this.textOf(statement.head));
    if (!keyword) return known;
    return this.readAgain(statement, known, () =>
      parseModernQueries(this.css, { start: start + keyword[0].length, end }),
    );
  }

  /** Where `known` is absent the statement has just been dropped, and the second reading decides instead. */
  private readAgain<T>({ start, end, head }: Statement, known: T | undefined, read: () => T): T | undefined {
    if (!known) this.dropped.pop();
    try {
      if (COMMENT_AFTER_ESCAPE.test(this.textOf(head)))
        throw new Unreadable(head, 'without its comment, an escape in it would take in what follows');
      return read();
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      const focus = { start: error.focus.start, end: error.focus.end };
      this.dropped.push({ start, end, cause: 'unparsed', focus, reason: error.message || undefined });
      return undefined;
    }
  }
}
