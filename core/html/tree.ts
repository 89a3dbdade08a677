import type { Span } from '../text/span';
import { codeAt, lengthOf } from '../text/strings';

export interface Attribute extends Span {
  /** Lower case. */
  readonly name: string;
  /** With character references decoded and line ends as `\n`. */
  readonly value: string;
  /** Where the value stands, without its quotes. */
  readonly valueStart: number;
  readonly valueEnd: number;
}

export type NameAndValue = Pick<Attribute, 'name' | 'value'>;

/** A start tag as the author wrote it. Reopened formatting elements share one. */
export class StartTag implements Span {
  /** The end tag written for it, even if the element was closed before. */
  endTag: Span | undefined = undefined;
  /** Its loss has been marked, and with it the end tag that it had then. */
  isMarked = false;

  constructor(
    readonly start: number,
    readonly end: number,
    /** Lower case. */
    readonly name: string,
    readonly selfClosing: boolean,
    /** In the order written, repeats included. */
    readonly attributes: readonly Attribute[],
  ) {}
}

/** What a parser makes of a lone `</p>` or `</br>`. */
export function bareTag(name: string, { start, end }: Span): StartTag {
  return new StartTag(start, end, name, false, NO_ATTRIBUTES);
}

export interface Text extends Span {
  readonly kind: 'text';
  readonly data: string;
  /** How the source was read: only in `decoded` text do character references count. */
  readonly form: 'decoded' | 'raw' | 'cdata';
  readonly isBlank: boolean;
  /** Known to be only spaces, tabs and line feeds, which no writer escapes. */
  readonly isIndentation: boolean;
}

export interface Comment extends Span {
  readonly kind: 'comment';
  readonly data: string;
}

export const NO_ATTRIBUTES: readonly Attribute[] = [];

export type Node = Element | Text | Comment;

/** Shared, since `append` replaces a short list. */
const NO_CHILDREN: Node[] = [];

/** The scan turns the parsed tree into the clean one in place, so nothing is copied. */
export class Element {
  readonly kind = 'element';
  children = NO_CHILDREN;
  attributes: readonly Attribute[];
  parent: Element | undefined = undefined;
  /** The end tag that closed this very element. */
  closedBy: Span | undefined = undefined;
  /** Where its start tag stands in the output, if the writer was asked to note that. */
  writtenAt = 0;
  /** Scanning it again changes nothing. */
  isSettled = false;

  constructor(
    /** Lower case. */
    readonly name: string,
    /** Absent when the parser implied the element. */
    readonly tag: StartTag | undefined,
    /** Whether it continues an earlier element that misnested tags closed early. */
    readonly reopened = false,
    readonly namespace: 'html' | 'svg' | 'mathml' = 'html',
  ) {
    this.attributes = tag?.attributes ?? NO_ATTRIBUTES;
  }

  /** Most elements have three children at most, and a `push` would reserve room for 17 more. */
  append(child: Node): void {
    const { children } = this;
    if (children.length === 0) this.children = [child];
    else if (children.length === 1) this.children = [children[0] as Node, child];
    else if (children.length === 2) this.children = [children[0] as Node, children[1] as Node, child];
    else children.push(child);
  }
}

/** Source that has no node in the tree. */
export type Dropped = Span &
  /** `why` ends the sentence "the HTML parser ignores it here, …", where the tag's name does not tell. */
  (
    | { readonly what: 'start-tag'; readonly tag: StartTag; readonly why?: string }
    | { readonly what: 'end-tag'; readonly name: string }
    /** These are an engine's own faults, so its parser words them. What `breaks` an element stays. */
    | { readonly what: 'breaks'; readonly name: string; readonly message: string }
    | { readonly what: 'garbled'; readonly message: string }
    | { readonly what: 'skipped'; readonly name: string; readonly message: string; readonly throws?: boolean }
    | {
        readonly what:
          'doctype' | 'declaration' | 'instruction' | 'unfinished-tag' | 'end-tag-tail' | 'text' | 'null';
      }
  );

export interface ParsedDocument {
  /** A nameless element that holds the top level. */
  readonly root: Element;
  readonly dropped: readonly Dropped[];
}

const NOT_BLANK = /[^\t\n\f\r ]/;

export function isBlank(text: string): boolean {
  return lengthOf(text) === 0 || (codeAt(text, 0) <= 0x20 && !NOT_BLANK.test(text));
}

export function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d || code === 0x0c;
}

export function textNode(data: string, { start, end }: Span, form: Text['form'] = 'raw'): Text {
  return { kind: 'text', start, end, data, form, isBlank: isBlank(data), isIndentation: false };
}

export function indentationNode(data: string, start: number, end: number): Text {
  return { kind: 'text', start, end, data, form: 'decoded', isBlank: true, isIndentation: true };
}

export function withValue({ start, end, name, valueStart, valueEnd }: Attribute, value: string): Attribute {
  return { start, end, name, value, valueStart, valueEnd };
}
