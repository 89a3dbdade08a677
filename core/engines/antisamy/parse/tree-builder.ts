import { byTagName } from '../../../html/by-tag-name';
import type { ContentKind } from '../../../html/raw-text';
import type { SourceTracker } from '../../../html/source-tracker';
import type { TokenSink } from '../../../html/tokenizer';
import {
  bareTag,
  Element,
  textNode,
  type Attribute,
  type Comment,
  type Dropped,
  type NameAndValue,
  type StartTag,
  type Text,
} from '../../../html/tree';
import { quote } from '../../../text/quote';
import type { Span } from '../../../text/span';
import { words } from '../../../text/words';
import type { JavaElement } from './elements';
import { notInLater, type HtmlFlags } from './flags';
import { elementTable, type ElementTable } from './older-elements';
import { JavaStack } from './stack';

const FRAME_TAGS = words('frame frameset noframes');
const SELECT_CONTENT = words('option optgroup script hr');
const IMPLIED_CONTAINERS = words('fieldset object ruby');
const TABLE_FRAME = ['table', 'tbody', 'thead', 'tfoot', 'tr'];
const TABLE_PARTS = [...TABLE_FRAME, 'td', 'th', 'caption'];

/** The tree that Java AntiSamy builds. It differs from a browser's wherever tags are misnested or stray. */
export class JavaTreeBuilder implements TokenSink {
  readonly inForeignContent = false;
  private readonly stack: JavaStack;
  /** It waits for the body, because more content may belong in the head. */
  private headEndTag: Span | undefined = undefined;
  private readonly seen = {
    element: false,
    writtenHtml: false,
    head: false,
    body: false,
    frameset: false,
    text: false,
  };
  /** Java's parser keeps switches, not depths, so an element that is closed some other way leaves its switch on. */
  private readonly inside = { form: false, select: false, svg: false, template: false };
  private readonly kindOf: ElementTable;

  constructor(
    private readonly tracker: SourceTracker,
    private readonly flags: HtmlFlags,
  ) {
    this.kindOf = elementTable(flags);
    this.stack = new JavaStack(tracker, flags, this.kindOf);
  }

  get root(): Element {
    return this.stack.root;
  }

  startTag(tag: StartTag): ContentKind {
    const kind = this.kindOf(tag.name);
    if (!this.open(tag.name, kind, tag)) this.tracker.ignoreStartTag(tag, this.whyOnlyHere(tag.name));
    else if (tag.selfClosing && !kind.isKnown) this.close(tag.name);
    return tag.name === 'title' && this.inside.svg && !this.flags.titleNeedsEndTag ? 'markup' : kind.content;
  }

  endTag(name: string, span: Span): void {
    if (name === 'body' || name === 'html') this.notePageEnd(name, span);
    else if (name === 'head' && (!this.flags.headEndsAtOnce || this.flags.headWaitsAfterAll))
      this.deferHeadEnd(span);
    else if (!this.close(name, span)) this.tracker.ignoreEndTag(name, span);
  }

  text(text: Text): void {
    if (this.flags.textStopsFrameset) this.seen.text ||= !text.isBlank;
    const { children } = this.stack.current;
    const last = children.length > 0 ? children[children.length - 1] : undefined;
    // Text on both sides of an ignored tag is one node, which decides whether it counts as blank.
    if (last?.kind === 'text' && last.form !== 'cdata' && text.form !== 'cdata') {
      children[children.length - 1] = textNode(
        last.data + text.data,
        { start: last.start, end: text.end },
        text.form,
      );
    } else this.stack.current.append(text);
  }

  comment(comment: Comment): void {
    this.stack.current.append(comment);
  }

  drop(dropped: Dropped): void {
    this.tracker.dropped.push(dropped);
  }

  finish(): Element {
    this.closeHead();
    return this.stack.root;
  }

  /** Without a `tag`, the element is implied. Gives false when the parser ignores it. */
  private open(name: string, kind: JavaElement, tag?: StartTag, reopened = false): boolean {
    if (!this.admitsStartTag(name, tag !== undefined)) return false;

    if (!kind.isKnown && this.headEndTag) this.closeHead();
    const element = new Element(name, tag, reopened);
    if (reopened && name === 'font') element.attributes = [];
    const { stack, flags } = this;
    if ((name === 'form' && !flags.formHoldsRows) || (name === 'table' && !flags.tablesNest)) {
      const misplaced = TABLE_FRAME.includes(stack.nameAt(stack.findAny(TABLE_PARTS)));
      if (misplaced && name === 'table') this.close('table');
      if (misplaced && name === 'form') {
        stack.current.append(element);
        if (tag) this.tracker.awaitEndTag(tag);
        this.inside.form = false;
        return true;
      }
    }
    if (!this.provideParent(kind)) return false;
    if ((flags.oddAttributeNameGoes || flags.oddAttributeNameThrows) && !element.attributes.every(hasXmlName))
      element.attributes = withXmlNames(
        element.attributes,
        flags,
        reopened ? undefined : this.tracker.dropped,
      );
    if (name === 'select') this.inside.select = !flags.selectHoldsAnything;
    if (name === 'svg') this.inside.svg = kind.isKnown;
    const suspended = kind.suspendsFormatting ? stack.suspendFormatting() : undefined;
    if (stack.top > 2 && stack.nameAt(stack.top - 1) === 'head') stack.closeFrom(stack.top);
    stack.closeImplied(kind);
    this.seen.element = true;
    stack.current.append(element);
    if (!kind.isVoid) stack.push(element, kind);
    if (suspended && name !== 'table') this.reopen(suspended);
    return true;
  }

  private admitsStartTag(name: string, isWritten: boolean): boolean {
    const { seen, inside, flags } = this;

    if (name === 'template') inside.template = !flags.html4Elements;
    if ((name === 'table' || name === 'select') && !isWritten && !flags.keepsStrayTags) return false;
    if (name === 'html' && seen.element && !inside.svg) return false;
    if (seen.frameset && !FRAME_TAGS.has(name)) return false;
    if (inside.select && !inside.template && !this.belongsInSelect(name)) {
      if (name === 'select') this.close(name);
      return false;
    }
    switch (name) {
      case 'html':
        seen.writtenHtml ||= isWritten;
        return true;
      case 'head':
        return !seen.head && (seen.head = true);
      case 'frameset':
        if (inside.svg || flags.framesetHoldsAnything) return true;
        if (seen.body && (seen.text || !flags.framesetInBody)) return false;
        this.finishHead();
        return (seen.frameset = true);
      case 'frame':
        return inside.svg || seen.frameset || !seen.head || flags.framesetInBody;
      case 'body':
        this.finishHead();
        return !seen.body && (seen.body = true);
      case 'form':
        return !inside.form && (inside.form = true);

      default:
        return true;
    }
  }

  private belongsInSelect(name: string): boolean {
    return SELECT_CONTENT.has(name) && !(name === 'hr' && this.flags.selectDropsRule);
  }

  private finishHead(): void {
    if (!this.seen.head) {
      this.imply('head');
      this.close('head');
    }
    this.closeHead();
  }

  private provideParent({ parents }: JavaElement): boolean {
    const { flags, inside, stack } = this;
    const parent = parents.length > 0 ? parents[0] : undefined;
    if (parent === undefined || parent === 'head' || inside.svg) return true;
    if (parent === 'body' && (!this.seen.writtenHtml || flags.noImpliedBody || stack.nameAt(2) === 'body'))
      return true;
    if (inside.template && (flags.templateIsPlain || stack.current.name === 'template')) return true;
    const boundary = parent === 'tr' || parent === 'tbody' ? 'table' : undefined;
    if (stack.findAny(parents, boundary) > 0) return true;
    if (!flags.keepsStrayTags) return this.imply(parent);
    if (stack.findAny(this.kindOf(parent).parents) > 0) this.imply(parent);
    return true;
  }

  /** The reason for ignoring a start tag, when a later release would not. */
  private whyOnlyHere(name: string): string | undefined {
    const { flags, inside, seen } = this;
    if (seen.frameset) return undefined;
    if (inside.select) return name === 'hr' ? `inside <select>. ${notInLater('selectDropsRule')}` : undefined;
    const [parent = ''] = this.kindOf(name).parents;
    if (parent === 'select' && flags.optionNeedsSelect)
      return `outside <select>. ${notInLater('optionNeedsSelect')}`;
    // The implied parent reopens the formatting around it, and is then no longer the innermost element.
    if (!IMPLIED_CONTAINERS.has(parent) || !flags.blocksSplitFormatting) return undefined;
    return `inside formatting and outside <${parent}>. ${notInLater('blocksSplitFormatting')}`;
  }

  private imply(name: string): boolean {
    return this.open(name, this.kindOf(name)) && this.stack.current.name === name;
  }

  private reopen(elements: readonly Element[]): void {
    for (const { name, tag } of elements) {
      if (tag) this.tracker.countReopening(tag);
      this.open(name, this.kindOf(name), tag, true);
    }
  }

  private admitsEndTag(name: string): boolean {
    const { inside } = this;
    if (this.seen.frameset && name !== 'frame' && name !== 'frameset') return false;
    if (inside.select && !inside.template && name !== 'select' && !this.belongsInSelect(name)) return false;
    if (name === 'form' || name === 'select' || name === 'svg' || name === 'template') inside[name] = false;

    return true;
  }

  private close(name: string, span?: Span): boolean {
    if (!this.admitsEndTag(name)) return false;
    if (name === this.stack.current.name) {
      this.stack.closeFrom(this.stack.top, span);
      return true;
    }
    const kind = this.kindOf(name);
    const index = this.stack.findToClose(name, kind);
    if (index === 0) return span !== undefined && this.openForEndTag(name, span);
    const cutShort =
      kind.isFormatting && index < this.stack.top ? this.stack.formattingInside(index) : undefined;
    this.stack.closeFrom(index, span);
    if (cutShort) this.reopen(cutShort);
    return true;
  }

  /** A lone `</p>` or `</br>` makes an element. */
  private openForEndTag(name: string, span: Span): boolean {
    if (name !== 'p' && (name !== 'br' || this.flags.endTagBrIgnored)) return false;
    if (!this.open(name, this.kindOf(name), bareTag(name, span))) return false;
    if (name === 'p') this.close(name);
    return true;
  }

  /** These close nothing: whatever follows goes inside. */
  private notePageEnd(name: string, span: Span): void {
    const element = this.stack.elementAt(this.stack.findAny([name]));
    if (element && !element.closedBy) this.tracker.closeByEndTag(element, span);
    else this.tracker.ignoreEndTag(name, span);
  }

  private deferHeadEnd(span: Span): void {
    if (!this.headEndTag && this.admitsEndTag('head')) this.headEndTag = span;
    else this.tracker.ignoreEndTag('head', span);
  }

  private closeHead(): void {
    if (this.headEndTag && !this.close('head', this.headEndTag))
      this.tracker.ignoreEndTag('head', this.headEndTag);
    this.headEndTag = undefined;
  }
}

// The DOM scanner's tree is an XML document, which takes only XML names.

const XML_NAME = /^[\p{L}_:][\p{L}\p{M}\p{Nd}_:.\u00b7-]*$/u;

const isXmlName = byTagName((name) => XML_NAME.test(name));

const hasXmlName = ({ name }: NameAndValue): boolean => isXmlName(name);

/** The attributes that reach the policy. The others are added to `dropped`, if it is given. */
function withXmlNames(
  attributes: readonly Attribute[],
  { oddAttributeNameThrows: throws }: HtmlFlags,
  dropped: Dropped[] | undefined,
): readonly Attribute[] {
  const outcome = throws
    ? `Java would throw ScanException. ${notInLater('oddAttributeNameThrows')}`
    : 'Java drops it whatever the policy says.';
  for (const { name, start, end } of attributes.filter((attribute) => !hasXmlName(attribute))) {
    const message = `${quote(name)} is removed: it is no valid attribute name, so ${outcome}`;
    dropped?.push({ what: 'skipped', start, end, name: 'invalid attribute', message, throws });
  }
  return attributes.filter(hasXmlName);
}
