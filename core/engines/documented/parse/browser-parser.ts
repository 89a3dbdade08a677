// This folder leans on parse5's internals, which is why parse5 is pinned.
import { html, InsertionMode, Parser, Token, TokenizerMode } from 'parse5';
import { byTagName } from '../../../html/by-tag-name';
import { HEAD_CONTENT } from '../../../html/elements';
import type { ContentKind } from '../../../html/raw-text';
import { nestingTooDeep, type SourceTracker } from '../../../html/source-tracker';
import { bareTag, Element, textNode, type Comment, type StartTag, type Text } from '../../../html/tree';
import { LIMITS } from '../../../limits';
import type { Span } from '../../../text/span';
import { words } from '../../../text/words';
import { namespaceOf, treeAdapter, type TreeTypes } from './tree-adapter';

const FORMATTING = words('a b big code em font i nobr s small strike strong tt u');
const PLAINLY_CLOSED = words('blockquote center div h1 h2 h3 h4 h5 h6 li ol p span ul');

interface TagFacts {
  readonly id: html.TAG_ID;
  readonly isFormatting: boolean;
  readonly belongsInHead: boolean;
  /** In a body or cell, its start tag only reopens formatting elements, and opens its own. */
  readonly opensPlainly: boolean;
  /** In a body or cell, its end tag does nothing but close the current element, if that has its name. */
  readonly closesPlainly: boolean;
}

export const factsOfTag = byTagName((name): TagFacts => {
  const id = html.getTagID(name);
  return {
    id,
    isFormatting: FORMATTING.has(name),
    belongsInHead: HEAD_CONTENT.has(name),
    opensPlainly: id === html.TAG_ID.UNKNOWN || id === html.TAG_ID.SPAN,
    closesPlainly: id === html.TAG_ID.UNKNOWN || PLAINLY_CLOSED.has(name),
  };
});

const { TokenType } = Token;

const CONTENT_KINDS: Readonly<Record<number, ContentKind>> = {
  [TokenizerMode.RCDATA]: 'escapable',
  [TokenizerMode.RAWTEXT]: 'raw',
  [TokenizerMode.SCRIPT_DATA]: 'script',
  [TokenizerMode.PLAINTEXT]: 'plaintext',
};

const NO_ATTRIBUTES: Token.Attribute[] = [];

/** All that parse5 tells of an element that it reopens is its attributes, so they carry its tag. */
type TaggedAttributes = Token.Attribute[] & { tag?: StartTag };
type TextToken = Token.CharacterToken & { readonly node: Text };
type CommentToken = Token.CommentToken & { readonly node: Comment };

/** parse5's tree builder, fed with our tokens, reading the document as the content of a `<div>`. */
export class BrowserParser extends Parser<TreeTypes> {
  readonly root: Element;
  /** The start tag being fed, until it has its element. */
  private unplaced: StartTag | undefined = undefined;
  private unplacedAttrs: TaggedAttributes | undefined = undefined;

  /** The end tag being fed, until it has closed an element. */
  private unmatched: Span | undefined = undefined;
  private endTagName = '';
  /** Until there is one, parse5 need not ask each element for its namespace. */
  private hasForeignElement = false;

  constructor(private readonly tracker: SourceTracker) {
    super({ treeAdapter }, new Element('', undefined), new Element('div', undefined));
    this._insertFakeRootElement();
    this._resetInsertionMode();
    this.root = this.current;
  }

  get current(): Element {
    return this.openElements.current ?? this.document;
  }

  /** Where most of a document stands, and tokens take the shortest way through parse5. */
  private get isInBodyOrCell(): boolean {
    const mode = this.insertionMode;
    return (mode === InsertionMode.IN_BODY || mode === InsertionMode.IN_CELL) && !this.currentNotInHTML;
  }

  private get isBetweenRows(): boolean {
    const mode = this.insertionMode;
    if (
      mode !== InsertionMode.IN_ROW &&
      mode !== InsertionMode.IN_TABLE_BODY &&
      mode !== InsertionMode.IN_TABLE
    )
      return false;
    const { name } = this.current;
    return name === 'tr' || name === 'table' || name === 'tbody' || name === 'thead' || name === 'tfoot';
  }

  /** Opens an element right here, whatever its name: no formatting element is reopened around it. */
  openOrdinary(tag: StartTag, id = html.TAG_ID.UNKNOWN): Element {
    const element = new Element(tag.name, tag);
    treeAdapter.appendChild(this.current, element);
    this.openElements.push(element, id);
    return element;
  }

  feedStartTag(tag: StartTag, facts: TagFacts): ContentKind {
    if (facts.opensPlainly && this.isInBodyOrCell) {
      this.skipNextNewLine = false;
      this._reconstructActiveFormattingElements();
      this.openOrdinary(tag, facts.id);
    } else this.feedAsToken(tag, facts);
    if (this.openElements.depth > LIMITS.nestingDepth.most + 1) throw nestingTooDeep(tag);
    if (this.tokenizer.state === TokenizerMode.DATA) return 'markup';
    const kind = CONTENT_KINDS[this.tokenizer.state] ?? 'markup';
    this.tokenizer.state = TokenizerMode.DATA;
    return kind;
  }

  private feedAsToken(tag: StartTag, { id: tagID, isFormatting }: TagFacts): void {
    // parse5 renames attributes in SVG and MathML, so there it gets copies.
    const mayRename = this.currentNotInHTML || tagID === html.TAG_ID.SVG || tagID === html.TAG_ID.MATH;
    const attrs: TaggedAttributes = mayRename
      ? tag.attributes.map((one) => ({ ...one }))
      : [...tag.attributes];
    if (isFormatting) attrs.tag = tag;
    this.unplacedAttrs = attrs;
    this.unplaced = tag;
    this.onStartTag(tagToken(TokenType.START_TAG, tag.name, tagID, attrs, tag.selfClosing));
    if (this.unplaced) this.tracker.ignoreStartTag(tag);
    this.unplaced = undefined;
  }

  feedEndTag(name: string, span: Span, { id, closesPlainly } = factsOfTag(name)): void {
    this.unmatched = span;
    this.endTagName = name;
    this.skipNextNewLine = false;
    if (closesPlainly && this.isInBodyOrCell && this.current.name === name) this.openElements.pop();
    else this.onEndTag(tagToken(TokenType.END_TAG, name, id, NO_ATTRIBUTES, false));
    if (this.unmatched) this.tracker.ignoreEndTag(name, span);
    this.unmatched = undefined;
    this.endTagName = '';
  }

  feedText(text: Text): void {
    const skipsLineBreak = this.skipNextNewLine && text.data.startsWith('\n');
    const node = skipsLineBreak ? textNode(text.data.slice(1), text, text.form) : text;
    this.skipNextNewLine = false;
    if (node.data === '') return;
    const blank = node.isBlank;
    // The indentation of table rows needs none of parse5's buffering, which serves foster parenting.
    if (blank && this.isBetweenRows) return this.current.append(node);
    if (this.isInBodyOrCell) {
      this._reconstructActiveFormattingElements();
      this.framesetOk &&= blank;
      return this.current.append(node);
    }
    const type = blank ? TokenType.WHITESPACE_CHARACTER : TokenType.CHARACTER;
    const token: TextToken = { type, chars: node.data, location: null, node };
    if (blank) return this.onWhitespaceCharacter(token);
    if (this.insertionMode === InsertionMode.IN_COLUMN_GROUP && this.current.name === 'template') {
      this.tracker.dropped.push({ what: 'text', start: node.start, end: node.end });
    }
    this.onCharacter(token);
  }

  feedComment(node: Comment): void {
    const token: CommentToken = { type: TokenType.COMMENT, data: node.data, location: null, node };
    this.onComment(token);
  }

  finish(): void {
    this.onEof({ type: TokenType.EOF, location: null });
  }

  override _createElement(tagName: string, namespace: html.NS, attrs: TaggedAttributes): Element {
    const tag = (attrs === this.unplacedAttrs ? this.unplaced : undefined) ?? attrs.tag;
    const isHtml = namespace === html.NS.HTML;
    const name = isHtml ? tagName : (tag?.name ?? tagName);
    this.hasForeignElement ||= !isHtml;
    if (!tag) return new Element(name, this.endTagAsStartTag(name));
    const reopened = tag !== this.unplaced;
    if (reopened) this.tracker.countReopening(tag);
    else this.unplaced = undefined;
    return new Element(name, tag, reopened, namespaceOf(namespace));
  }

  /** A lone `</p>` or `</br>` makes an element. */
  private endTagAsStartTag(name: string): StartTag | undefined {
    const span = this.unmatched;
    if (!span || name !== this.endTagName) return undefined;
    this.unmatched = undefined;
    return bareTag(name, span);
  }

  override onItemPop(element: Element, isTop: boolean): void {
    const { name, tag } = element;
    if (this.unmatched && (name === this.endTagName || (isHeading(name) && isHeading(this.endTagName)))) {
      this.tracker.closeByEndTag(element, this.unmatched);
      this.unmatched = undefined;
    } else if (tag && !tag.endTag) this.tracker.awaitEndTag(tag);
    if (this.hasForeignElement) super.onItemPop(element, isTop);
  }

  override onItemPush(element: Element, tagID: number, isTop: boolean): void {
    if (this.hasForeignElement) super.onItemPush(element, tagID, isTop);
  }

  /** With no foster parents and no fragments in templates, an element always goes into the current one. */
  override _insertElement({ tagName, tagID, attrs }: Token.TagToken, namespace: html.NS): void {
    const element = this._createElement(tagName, namespace, attrs);
    treeAdapter.appendChild(this.current, element);
    this.openElements.push(element, tagID);
  }

  override _insertCharacters(token: Token.CharacterToken): void {
    this.current.append((token as TextToken).node);
  }

  override _appendCommentNode(token: Token.CommentToken, parent: Element): void {
    parent.append((token as CommentToken).node);
  }

  override _adoptNodes(donor: Element, recipient: Element): void {
    for (const child of donor.children.splice(0)) treeAdapter.appendChild(recipient, child);
  }

  /** Stray content in a table stays where the author put it,  so that ranges keep their order. */
  override _isElementCausesFosterParenting(): boolean {
    return false;
  }
}

function isHeading(name: string): boolean {
  return /^h[1-6]$/.test(name);
}

function tagToken(
  type: Token.TagToken['type'],
  tagName: string,
  tagID: html.TAG_ID,
  attrs: Token.Attribute[],
  selfClosing: boolean,
): Token.TagToken {
  return { type, tagName, tagID, selfClosing, ackSelfClosing: false, attrs, location: null };
}
