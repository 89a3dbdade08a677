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

const SOME_SIGN = new RegExp(signs.ANYWHERE.map(([, { source }]) => source).join('|'), 'iy');

/** One pass over the document, where a search takes one for each sign. */
function mayHaveSignAnywhere(html: string): boolean {
  const startsAt = (offset: number): boolean => {
    SOME_SIGN.lastIndex = offset;
    return SOME_SIGN.test(html);
  };
  for (const { index } of html.matchAll(signs.OPENING)) if (startsAt(index)) return true;
  return startsAt(0);
}

class LogicFinder implements TokenSink {
  readonly inForeignContent = false;
  first: TemplateLogic | undefined;
  /** Only the first use of a name can be the first logic, so each is looked up once. */
  private readonly tagNames = new Set<string>();
  private readonly assignedNames = new Set<string>();
  private nextSigil = -1;

  constructor(private readonly html: string) {
    if (mayHaveSignAnywhere(html)) this.search(signs.ANYWHERE, { start: 0, end: html.length });
  }

  startTag({ name, start, attributes, selfClosing }: StartTag): ContentKind {
    if (!this.tagNames.has(name)) {
      this.tagNames.add(name);
      const span = { start, end: start + '<'.length + name.length };
      this.note(engineOf(signs.TAG_NAMES, name) ?? libraryOf(name), span);
    }
    for (const attribute of attributes) this.attribute(name, attribute);
    return (name === 'script' || name === 'style') && !selfClosing ? 'raw' : 'markup';
  }

  text(text: Text): void {
    if (!this.hasSigil(text.start, text.end)) return;
    if (text.form === 'raw') this.code(text);
    else this.search(signs.IN_TEXT, text);
  }

  endTag(): void {}
  comment(): void {}
  drop(): void {}

  private attribute(tag: string, { name, start, end, valueStart, valueEnd }: Attribute): void {
    const nameSpan = { start, end: start + name.length };
    if (!this.assignedNames.has(name)) {
      this.note(engineOf(signs.ATTRIBUTE_NAMES, name), nameSpan);
      if (end > nameSpan.end) {
        this.assignedNames.add(name);
        this.note(engineOf(signs.ASSIGNED_ATTRIBUTE_NAMES, name) ?? libraryOf(name), nameSpan);
      }
    }
    const value = { start: valueStart, end: valueEnd };
    if (this.hasSigil(start, end)) {
      // An expression with spaces and no quotes is read as several attributes.
      const opening = /\{\{|\$\{/.exec(this.html.slice(start, end));
      if (opening && !/["']/.test(this.html.charAt(valueStart - 1)))
        this.note('an expression', { start: start + opening.index, end });
      this.code(value);
      if (!name.startsWith('on')) this.search(signs.IN_VALUES, value);
    }
    if (tag === 'script' && name === 'type') this.search(signs.SCRIPT_TYPES, value);
  }

  /** Must be asked front to back. */
  private hasSigil(start: number, end: number): boolean {
    if (this.nextSigil < start) {
      signs.SIGIL.lastIndex = start;
      this.nextSigil = signs.SIGIL.exec(this.html)?.index ?? this.html.length;
    }
    return this.nextSigil < end;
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
