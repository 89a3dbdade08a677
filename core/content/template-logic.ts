import { TEXT_ONLY_ELEMENTS } from '../html/elements';
import type { Attribute, StartTag } from '../html/tree';
import { ScanError } from '../scan-error';
import { quote } from '../text/quote';
import type { Span } from '../text/span';
import { cut, piecesOf, type Piece } from './pieces';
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

const holdsCode = ({ name, selfClosing }: StartTag): boolean =>
  (name === 'script' || name === 'style') && !selfClosing;

/** An engine reads tags even in a `<title>` or `<noscript>`. Where those hold none, a browser's pieces will do. */
function piecesForEngine(html: string): readonly Piece[] {
  const own: Piece[] = [];
  const attempt = (read: () => readonly Piece[]): readonly Piece[] | undefined => {
    try {
      return read();
    } catch (error) {
      // A scan stops at the same limit, and then nothing is fixed.
      if (error instanceof ScanError) return undefined;
      throw error;
    }
  };
  const pieces = attempt(() => piecesOf(html));
  const hidesTags = ({ tag, end }: Piece, index: number): boolean => {
    const content = tag && TEXT_ONLY_ELEMENTS.has(tag.name) && !holdsCode(tag) && pieces?.[index + 1];
    return !!content && content.kind !== 'end-tag' && /[<\0]/.test(html.slice(end, content.end));
  };
  if (pieces && !pieces.some(hidesTags)) return pieces;
  return attempt(() => cut(html, (tag) => (holdsCode(tag) ? 'raw' : 'markup'), own)) ?? own;
}

class LogicFinder {
  first: TemplateLogic | undefined;
  /** Only the first use of a name can be the first logic, so each is looked up once. */
  private readonly tagNames = new Set<string>();
  private readonly assignedNames = new Set<string>();
  private nextSigil = -1;

  constructor(private readonly html: string) {
    if (mayHaveSignAnywhere(html)) this.search(signs.ANYWHERE, { start: 0, end: html.length });
    let previous: StartTag | undefined;
    for (const piece of piecesForEngine(html)) {
      const { kind, tag } = piece;
      if (tag) this.startTag(tag, piece.start);
      else if ((kind === 'text' || kind === 'css') && this.hasSigil(piece.start, piece.end)) {
        if (previous && holdsCode(previous)) this.code(piece);
        else this.search(signs.IN_TEXT, piece);
      }
      previous = tag;
    }
  }

  private startTag(tag: StartTag, start: number): void {
    const { name } = tag;
    if (!this.tagNames.has(name)) {
      this.tagNames.add(name);
      const span = { start, end: start + '<'.length + name.length };
      this.note(engineOf(signs.TAG_NAMES, name) ?? libraryOf(name), span);
    }
    for (const attribute of tag.attributes) this.attribute(name, attribute, start - tag.start);
  }

  private attribute(tag: string, attribute: Attribute, shift: number): void {
    const { name } = attribute;
    const start = attribute.start + shift;
    const end = attribute.end + shift;
    const nameSpan = { start, end: start + name.length };
    if (!this.assignedNames.has(name)) {
      this.note(engineOf(signs.ATTRIBUTE_NAMES, name), nameSpan);
      if (end > nameSpan.end) {
        this.assignedNames.add(name);
        this.note(engineOf(signs.ASSIGNED_ATTRIBUTE_NAMES, name) ?? libraryOf(name), nameSpan);
      }
    }
    const value = { start: attribute.valueStart + shift, end: attribute.valueEnd + shift };
    if (this.hasSigil(start, end)) {
      // An expression with spaces and no quotes is read as several attributes.
      const opening = /\{\{|\$\{/.exec(this.html.slice(start, end));
      if (opening && !/["']/.test(this.html.charAt(value.start - 1)))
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
  return new LogicFinder(html).first;
}

/** A clause for a message: `it is a template (Thymeleaf: "th:text")`. */
export function templateNotice(html: string, { engine, start, end }: TemplateLogic): string {
  return `it is a template (${engine}: ${quote(html.slice(start, end))})`;
}
