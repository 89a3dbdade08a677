// Writes the clean tree byte for byte as Java AntiSamy does, except that `<i/>` is written `<i></i>`.
import { VOID_ELEMENTS } from '../../../html/elements';
import {
  AttributeWriter,
  breaksToSpaces,
  escapeText,
  escapingFor,
  type Escaping,
} from '../../../html/escape';
import { isBlank, type Element } from '../../../html/tree';
import type { Dialect } from '../../../judge/context';
import { HTML_DOCTYPE } from '../../../judge/prologue';
import type { Policy } from '../../../policy/model';
import type { Release } from '../versions';
import { hugsItsContent, isBlankInJava, javaTag, selfClosesInJava, type JavaLayout } from './elements';
import { PlainPrinter, WrappingPrinter, type Printer } from './printers';

const DOCTYPE_MARGIN = ' '.repeat(22);

export function escaperOf(_release: Release): Dialect['escapingOf'] {
  return escapingOf;
}

function escapingOf({ directives }: Policy): Escaping {
  return escapingFor({
    faithful: false,
    namesLetters: directives.entityEncodeIntlChars,
    xhtml: directives.useXHTML,
  });
}

export function write(root: Element, layout: JavaLayout, input: string): string {
  const output = new JavaWriter(layout).writeDocument(root);
  return output.endsWith('\n') && !input.endsWith('\n') ? output.slice(0, -1) : output;
}

class JavaWriter {
  private readonly formats: boolean;
  private readonly skipsBlankText: boolean;
  private readonly printer: Printer;
  private readonly escaping: Escaping;
  private readonly attributes: AttributeWriter;

  constructor(private readonly layout: JavaLayout) {
    const { policy } = layout;
    this.formats = policy.directives.formatOutput;
    this.printer = this.formats ? new WrappingPrinter() : new PlainPrinter();
    this.escaping = escapingOf(policy);
    this.attributes = new AttributeWriter(this.escaping);
    this.skipsBlankText = layout.skipsBlankText;
  }

  writeDocument(root: Element): string {
    const { preserveSpace } = this.layout.policy.directives;
    const heldComments: string[] = [];
    let started = false;
    for (const node of root.children) {
      if (this.skipsBlankText && isBlankInJava(node)) continue;
      if (node.kind === 'text') this.writeText(node.data, preserveSpace);
      else if (node.kind !== 'element') heldComments.push(node.data);
      else {
        if (!started) this.writePrologue(heldComments.splice(0));
        started = true;
        this.writeElement(node, preserveSpace);
        this.printer.endLine();
      }
    }
    this.writeComments(heldComments);
    this.printer.endLine();
    return this.printer.result();
  }

  private writePrologue(comments: readonly string[]): void {
    const { printer } = this;
    if (!this.layout.policy.directives.omitDoctypeDeclaration) {
      printer.word(HTML_DOCTYPE[0]);
      if (this.formats) printer.lineBreak();
      printer.word((this.formats ? DOCTYPE_MARGIN : ' ') + HTML_DOCTYPE[1]);
      printer.lineBreak();
    }
    this.writeComments(comments);
  }

  private writeComments(comments: readonly string[]): void {
    for (const data of comments) {
      this.printer.word(`<!--${data}-->`);
      if (this.formats) this.printer.lineBreak();
    }
  }

  private writeElement(element: Element, outerKeepsSpace: boolean): void {
    const { printer } = this;
    const { name } = element;
    const { opening, closing, flags, keepsSpace } = javaTag(name);
    printer.word(opening);
    printer.indent(1);
    for (const attribute of element.attributes) {
      printer.space();
      const { name: key, value } = attribute;
      printer.word(flags?.has(key) ? key : this.attributes.write(key, value));
    }
    if (selfClosesInJava(this.layout, element, outerKeepsSpace)) {
      printer.indent(-1);
      printer.word(VOID_ELEMENTS.has(name) ? '/>' : `></${name}>`, '/>'.length);
      return;
    }
    printer.word('>');
    const breaksBeforeEnd = this.writeChildren(element, outerKeepsSpace || keepsSpace);
    printer.indent(-1);
    if (closing === undefined) return;
    if (breaksBeforeEnd) printer.lineBreak();
    printer.word(closing);
  }

  /** Gives whether the end tag goes on a line of its own. */
  private writeChildren({ name, children }: Element, keepsSpace: boolean): boolean {
    const mayBreak = this.formats && !keepsSpace;
    let afterElement = false;
    let isFirst = !hugsItsContent(name);
    for (const child of children) {
      if (this.skipsBlankText && !keepsSpace && isBlankInJava(child)) continue;
      if (child.kind === 'element') {
        if (mayBreak && (isFirst || afterElement)) this.printer.lineBreak();
        this.writeElement(child, keepsSpace);
        afterElement ||= !hugsItsContent(child.name);
      } else {
        afterElement = false;
        if (child.kind !== 'text') this.writeComment(child.data, mayBreak);
        else if (name === 'script' || name === 'style') this.printer.word(child.data);
        else this.writeText(child.data, keepsSpace);
      }
      isFirst = false;
    }
    return mayBreak && afterElement;
  }

  private writeComment(data: string, mayBreak: boolean): void {
    if (mayBreak) this.printer.lineBreak();
    this.printer.word(`<!--${data}-->`);
  }

  private writeText(text: string, keepsSpace: boolean): void {
    if (keepsSpace) this.printer.word(escapeText(text, this.escaping));
    else if (isBlank(text) && text !== '') this.printer.space(text.length);
    else this.printer.prose(escapeText(breaksToSpaces(text), this.escaping));
  }
}
