import type { ContentKind } from '../html/raw-text';
import { Source } from '../html/source';
import { Tokenizer, type TokenSink } from '../html/tokenizer';
import type { Attribute, StartTag, Text } from '../html/tree';
import { ScanError } from '../scan-error';
import { quote } from '../text/quote';
import type { Span } from '../text/span';
import * as signs from './templates/signs';

export interface TemplateLogic extends Span {
  /** Its name, or a few words where engines share the syntax. */
  readonly engine: string;
}

class LogicFinder implements TokenSink {
  readonly inForeignContent = false;
  first: TemplateLogic | undefined;

  constructor(private readonly html: string) {
    this.search(signs.ANYWHERE, { start: 0, end: html.length });
  }

  startTag({ name, start, attributes, selfClosing }: StartTag): ContentKind {
    const span = { start, end: start + '<'.length + name.length };
    this.note(engineOf(signs.TAG_NAMES, name) ?? libraryOf(name), span);
    for (const attribute of attributes) this.attribute(name, attribute);
    return (name === 'script' || name === 'style') && !selfClosing ? 'raw' : 'markup';
  }

  text(text: Text): void {
    if (text.form === 'raw') this.code(text);
    else this.search(signs.IN_TEXT, text);
  }

  endTag(): void {}
  comment(): void {}
  drop(): void {}

  private attribute(tag: string, { name, start, end, valueStart, valueEnd }: Attribute): void {
    const nameSpan = { start, end: start + name.length };
    this.note(engineOf(signs.ATTRIBUTE_NAMES, name), nameSpan);
    if (end > nameSpan.end)
      this.note(engineOf(signs.ASSIGNED_ATTRIBUTE_NAMES, name) ?? libraryOf(name), nameSpan);
    // An expression with spaces and no quotes is read as several attributes.
    const opening = /\{\{|\$\{/.exec(this.html.slice(start, end));
    if (opening && !/["']/.test(this.html.charAt(valueStart - 1)))
      this.note('an expression', { start: start + opening.index, end });
    const value = { start: valueStart, end: valueEnd };
    this.code(value);
    if (!name.startsWith('on')) this.search(signs.IN_VALUES, value);
    if (tag === 'script' && name === 'type') this.search(signs.SCRIPT_TYPES, value);
  }

  /** A script, a stylesheet or an attribute's value. */
  private code(span: Span): void {
    this.search(signs.IN_CODE, span);
    if (!this.html.slice(span.start, span.end).includes('`'))
      this.search(signs.IN_CODE_WITHOUT_BACKTICKS, span);
  }

  private search(among: readonly signs.Sign[], { start, end }: Span): void {
    if (this.first && this.first.start <= start) return;
    const text = this.html.slice(start, end);
    for (const [engine, pattern] of among) {
      const match = pattern.exec(text);
      if (match)
        this.note(engine, { start: start + match.index, end: start + match.index + match[0].length });
    }
  }

  private note(engine: string | undefined, { start, end }: Span): void {
    if (engine && start < (this.first?.start ?? Infinity)) this.first = { engine, start, end };
  }
}

function engineOf(among: readonly signs.Sign[], name: string): string | undefined {
  return among.find(([, pattern]) => pattern.test(name))?.[0];
}

function libraryOf(name: string): string | undefined {
  const prefix = signs.PREFIXED_NAME.exec(name)?.[1];
  return prefix === undefined || signs.CONTENT_PREFIX.test(prefix) ? undefined : 'a tag library';
}

/**
 * The first piece of a template engine's logic. A policy is for what a template puts out, and would strip
 * the logic itself, so no fix in bulk may touch such a document.
 */
export function findTemplateLogic(html: string): TemplateLogic | undefined {
  const finder = new LogicFinder(html);
  try {
    new Tokenizer(new Source(html), finder).run();
  } catch (error) {
    // A scan stops at the same limit, and then nothing is fixed.
    if (!(error instanceof ScanError)) throw error;
  }
  return finder.first;
}

/** A clause for a message: `it is a template (Thymeleaf: "th:text")`. */
export function templateNotice(html: string, { engine, start, end }: TemplateLogic): string {
  return `it is a template (${engine}: ${quote(html.slice(start, end))})`;
}
