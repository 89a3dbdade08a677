import type { Attribute, StartTag } from '../../html/tree';
import { ScanError } from '../../scan-error';
import { quote } from '../../text/quote';
import type { Span } from '../../text/span';
import { tokenize, type Token } from '../tokens';
import * as signs from './signs';

export interface TemplateLogic extends Span {
  /** Its name, or a few words where languages share the syntax. */
  readonly language: string;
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

/** A template's language has its tags even in a `<title>` or `<noscript>`. */
function tokensOfTemplate(html: string): Token[] {
  const tokens: Token[] = [];
  try {
    tokenize(html, (tag) => (holdsCode(tag) ? 'raw' : 'markup'), tokens);
  } catch (error) {
    // A scan stops at the same limit, and then nothing is fixed.
    if (!(error instanceof ScanError)) throw error;
  }
  return tokens;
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
    for (const token of tokensOfTemplate(html)) {
      const { kind, tag } = token;
      if (tag) this.startTag(tag);
      else if ((kind === 'text' || kind === 'css') && this.hasSigil(token.start, token.end)) {
        if (previous && holdsCode(previous)) this.code(token);
        else this.search(signs.IN_TEXT, token);
      }
      previous = tag;
    }
  }

  private startTag(tag: StartTag): void {
    const { name, start } = tag;
    if (!this.tagNames.has(name)) {
      this.tagNames.add(name);
      const span = { start, end: start + '<'.length + name.length };
      this.note(languageOf(signs.TAG_NAMES, name) ?? libraryOf(name), span);
    }
    for (const attribute of tag.attributes) this.attribute(name, attribute);
  }

  private attribute(tag: string, attribute: Attribute): void {
    const { name, start, end } = attribute;
    const nameSpan = { start, end: start + name.length };
    if (!this.assignedNames.has(name)) {
      this.note(languageOf(signs.ATTRIBUTE_NAMES, name), nameSpan);
      if (end > nameSpan.end) {
        this.assignedNames.add(name);
        this.note(languageOf(signs.ASSIGNED_ATTRIBUTE_NAMES, name) ?? libraryOf(name), nameSpan);
      }
    }
    const value = { start: attribute.valueStart, end: attribute.valueEnd };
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
    for (const [language, pattern] of among) {
      const match = pattern.exec(text);
      if (match)
        this.note(language, { start: start + match.index, end: start + match.index + match[0].length });
    }
  }

  private note(language: string | undefined, { start, end }: Span): void {
    if (language && start < (this.first?.start ?? Infinity)) this.first = { language, start, end };
  }
}

function languageOf(among: readonly signs.Sign[], name: string): string | undefined {
  return among.find(([, pattern]) => pattern.test(name))?.[0];
}

function libraryOf(name: string): string | undefined {
  const prefix = signs.PREFIXED_NAME.exec(name)?.[1];
  return prefix === undefined || signs.CONTENT_PREFIX.test(prefix) ? undefined : 'a tag library';
}

/**
 * The first token of a template's logic. A policy is for what a template puts out, and would strip
 * the logic itself, so no fix in bulk may touch such a document.
 */
export function findTemplateLogic(html: string): TemplateLogic | undefined {
  return new LogicFinder(html).first;
}

/** A clause for a message: `it is a template (Thymeleaf: "th:text")`. */
export function templateNotice(html: string, { language, start, end }: TemplateLogic): string {
  return `it is a template (${language}: ${quote(html.slice(start, end))})`;
}
