import { VOID_ELEMENTS } from '../../../html/elements';
import { escapeProse, escapeText, spellAttribute, type Escaping } from '../../../html/escape';
import { lengthOf } from '../../../text/strings';
import type { Comment, Element, NameAndValue, Node, Text } from '../../../html/tree';
import { HTML_DOCTYPE } from '../../../judge/prologue';
import { words } from '../../../text/words';
import {
  escapingOf,
  hugsItsContent,
  isBlankInJava,
  isUrlAttribute,
  javaTag,
  readsBackUnescaped,
  selfClosesInJava,
  type JavaLayout,
  type JavaTag,
} from './elements';
import { partsWords } from './parted-words';
import { PlainPrinter, SilentPrinter, WrappingPrinter, type Printer } from './printers';
import type { Break, WordSpacing } from './word-spacing';

const OPTIONAL_END_TAGS = words('dd dt frame li option');
const DOCTYPE_MARGIN = ' '.repeat(22);

/** Java's usual writer. The others override the steps in which they differ. */
export class HtmlWriter {
  protected readonly doctype: readonly [string, string] | undefined = HTML_DOCTYPE;
  protected readonly selfClosing: string = '/>';
  private readonly formats: boolean;
  private readonly skipsBlankText: boolean;
  protected readonly printer: Printer;
  protected readonly escaping: Escaping;
  private readonly heldComments: Comment[] = [];
  private hasStarted = false;

  constructor(
    protected readonly layout: JavaLayout,
    private readonly spacing: WordSpacing | undefined,
    /** Otherwise it only tells `spacing` what it would write. */
    private readonly prints: boolean,
  ) {
    this.formats = layout.formats;
    this.printer = !prints ? new SilentPrinter() : this.formats ? new WrappingPrinter() : new PlainPrinter();
    this.escaping = escapingOf(layout.policy, layout.release);
    this.skipsBlankText = layout.skipsBlankText;
  }

  writePart(part: Element): void {
    const { preserveSpace } = this.layout;
    const { heldComments } = this;
    for (const node of part.children) {
      if (this.skipsBlankText && isBlankInJava(node)) this.spacing?.drop(node as Text);
      else if (node.kind === 'text') this.writeText(node, preserveSpace);
      else if (node.kind !== 'element') heldComments.push(node);
      else {
        if (!this.hasStarted) this.writePrologue(node, heldComments.splice(0));
        this.hasStarted = true;
        this.writeElement(node, preserveSpace);
        this.printer.endLine();
        if (this.formats) this.spacing?.lineBreak(node, 'end');
      }
    }
  }

  /** Writes what is left after any parts, and gives all the output. */
  finish(root: Element, input: string): string {
    this.writePart(root);
    this.writeComments(this.heldComments);
    this.printer.endLine();
    this.spacing?.finish();
    const output = this.printer.result();
    return output.endsWith('\n') && !input.endsWith('\n') ? output.slice(0, -1) : output;
  }

  private writePrologue(first: Element, comments: readonly Comment[]): void {
    const { printer, doctype } = this;
    if (doctype && !this.layout.policy.directives.omitDoctypeDeclaration) {
      printer.word(doctype[0]);
      if (this.formats) printer.lineBreak();
      printer.word((this.formats ? DOCTYPE_MARGIN : ' ') + doctype[1]);
      this.breakLine(first, 'doctype');
    }
    this.writeComments(comments);
  }

  private writeComments(comments: readonly Comment[]): void {
    for (const comment of comments) {
      this.printer.word(`<!--${comment.data}-->`);
      if (this.formats) this.breakLine(comment);
    }
  }

  protected writeElement(element: Element, outerKeepsSpace: boolean): void {
    const { printer } = this;
    const { name } = element;
    const tag = javaTag(name);
    const isApart = this.spacing !== undefined && partsWords(element);
    if (isApart) this.spacing?.part();
    printer.indent(1);
    printer.word(tag.opening);
    for (const attribute of element.attributes) {
      printer.space();
      printer.word(this.spellAttribute(tag, attribute));
    }
    this.addAttributes(element);
    if (selfClosesInJava(this.layout, element, outerKeepsSpace)) {
      if (element.children[0]) this.spacing?.drop(element.children[0] as Text);
      printer.indent(-1);
      printer.word(VOID_ELEMENTS.has(name) ? this.selfClosing : `></${name}>`, this.selfClosing.length);
      return;
    }
    printer.word('>');
    const breaksBeforeEnd = this.writeChildren(element, outerKeepsSpace || tag.keepsSpace);
    printer.indent(-1);
    this.writeEndTag(name, tag, breaksBeforeEnd ? element : undefined);
    if (isApart) this.spacing?.part();
  }

  /** Writes those that the writer itself gives an element. */
  protected addAttributes(_element: Element): void {}

  protected spellAttribute({ flags }: JavaTag, { name, value }: NameAndValue): string {
    if (flags?.has(name)) return name;
    if (!this.layout.unescapedUrls || !isUrlAttribute(name) || !readsBackUnescaped(value))
      return spellAttribute(name, value, this.escaping);
    // Java leaves these bare too, and inside `<noscript>` they could end it.
    return `${name}="${value.replace(/["<>]/g, this.escaping.write)}"`;
  }

  /** `onItsOwnLine` is the element, where its content asks for that. */
  protected writeEndTag(name: string, { closing }: JavaTag, onItsOwnLine?: Element): void {
    if (closing === undefined) return;
    if (this.layout.release.has.optionalEndTagsOmitted && OPTIONAL_END_TAGS.has(name)) return;
    if (onItsOwnLine) this.breakLine(onItsOwnLine, 'end');
    this.printer.word(closing);
  }

  protected spellRawText(_tag: string, text: string): string {
    return text;
  }

  /** Gives whether the end tag goes on a line of its own. */
  protected writeChildren({ name, children }: Element, keepsSpace: boolean): boolean {
    const mayBreak = this.formats && !keepsSpace;
    let afterElement = false;
    let isFirst = !hugsItsContent(name);
    for (let index = 0; index < children.length; index++) {
      const child = children[index] as Node;
      if (this.skipsBlankText && !keepsSpace && isBlankInJava(child)) {
        this.spacing?.drop(child as Text);
        continue;
      }
      if (child.kind === 'element') {
        if (mayBreak && (isFirst || afterElement)) this.breakLine(child);
        this.writeElement(child, keepsSpace);
        afterElement ||= !hugsItsContent(child.name);
      } else {
        afterElement = false;
        if (child.kind !== 'text') this.writeComment(child, mayBreak);
        else if (name === 'script' || name === 'style')
          this.printer.word(this.spellRawText(name, child.data));
        else this.writeText(child, keepsSpace);
      }
      isFirst = false;
    }
    return mayBreak && afterElement;
  }

  private writeComment(comment: Comment, mayBreak: boolean): void {
    if (mayBreak) this.breakLine(comment);
    this.printer.word(`<!--${comment.data}-->`);
  }

  private breakLine(node: Node, at: Break = 'start'): void {
    this.printer.lineBreak();
    this.spacing?.lineBreak(node, at);
  }

  private writeText(node: Text, keepsSpace: boolean): void {
    this.spacing?.text(node);
    if (!this.prints) return;
    const { data: text, isBlank, isIndentation } = node;
    if (keepsSpace) this.printer.word(isIndentation ? text : escapeText(text, this.escaping));
    else if (isBlank && text !== '') this.printer.space(lengthOf(text));
    else this.printer.prose(escapeProse(text, this.escaping));
  }
}
