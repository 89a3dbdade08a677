// Writes the clean tree so that it renders as the source did, and so that writing it again changes nothing.
import { RAW_TEXT_ELEMENTS, VOID_ELEMENTS } from '../../../html/elements';
import {
  AttributeWriter,
  breaksToSpaces,
  escapeText,
  escapingFor,
  type Escaping,
} from '../../../html/escape';
import { TextBuffer } from '../../../html/text-buffer';
import { isBlank, type Element } from '../../../html/tree';
import { prologueOf } from '../../../judge/prologue';
import type { Policy } from '../../../policy/model';
import { Layouts, type Flow } from './flow';
import { openStartTag, rawText, spellingOf, writtenName } from './tags';

const DEEPEST_INDENT = 20;
const LINE_STARTS = Array.from({ length: DEEPEST_INDENT + 1 }, (_, depth) => `\n${'  '.repeat(depth)}`);

export function escapingOf({ directives }: Policy): Escaping {
  return escapingFor({
    faithful: true,
    namesLetters: directives.entityEncodeIntlChars,
    xhtml: directives.useXHTML,
  });
}

export function write(root: Element, policy: Policy): string {
  return new HtmlWriter(policy).writeDocument(root);
}

class HtmlWriter {
  private readonly output = new TextBuffer();
  /** Text waits for the next tag, which decides whether it is only the gap between two blocks. */
  private text = '';
  private afterBlock = true;
  private readonly formats: boolean;
  private readonly xhtml: boolean;
  private readonly escaping: Escaping;
  private readonly attributes: AttributeWriter;
  private readonly layouts = new Layouts();

  constructor(private readonly policy: Policy) {
    this.formats = policy.directives.formatOutput;
    this.xhtml = policy.directives.useXHTML;
    this.escaping = escapingOf(policy);
    this.attributes = new AttributeWriter(this.escaping);
  }

  writeDocument(root: Element): string {
    const { directives } = this.policy;
    const { preserveSpace } = directives;

    this.output.append(prologueOf(directives).join(''));
    this.writeChildren(root, 0, preserveSpace);
    // A file keeps its last line break.
    const ending = this.formats && !preserveSpace ? this.text.slice(this.text.trimEnd().length) : '';
    const endsLine = ending.includes('\n') && isBlank(ending);
    if (endsLine) this.text = this.text.slice(0, -ending.length);
    this.flushText(preserveSpace);
    return this.output.toString() + (endsLine ? '\n' : '');
  }

  private writeChildren({ children }: Element, depth: number, asWritten: boolean): void {
    for (const child of children) {
      if (child.kind === 'text') this.text += child.data;
      else if (child.kind === 'element') this.writeElement(child, depth, asWritten);
      else {
        this.reachTag('unseen', depth, asWritten);
        this.output.append(`<!--${child.data}-->`);
      }
    }
  }

  private writeElement(element: Element, depth: number, asWritten: boolean): void {
    const { name, children } = element;
    const isHtml = element.namespace === 'html';
    const { flow, keepsSpace } = this.layouts.of(element);
    this.reachTag(flow, depth, asWritten);
    element.writtenAt = this.output.length;
    this.output.append(openStartTag(element, this.attributes, this.xhtml));
    if (isHtml && VOID_ELEMENTS.has(name)) {
      this.output.append(this.xhtml ? ' />' : '>');
      return;
    }
    this.output.append('>');
    const tagEnd = this.output.length;
    if (name === 'style' || (isHtml && RAW_TEXT_ELEMENTS.has(name))) {
      this.output.append(rawText(name, leadingText(element), this.xhtml));
    } else if (children.length > 0) {
      // A parser skips one line break at the start of these.
      const skipsBreak = isHtml && (name === 'pre' || name === 'textarea' || name === 'listing');
      if (skipsBreak && leadingText(element).startsWith('\n')) this.output.append('\n');
      const { afterBlock } = this;
      const innerAsWritten = asWritten || keepsSpace;
      this.writeChildren(element, depth + 1, innerAsWritten);
      // An element that holds only text stays on one line.
      this.reachTag(this.output.length === tagEnd ? 'inline' : flow, depth, innerAsWritten);
      if (name === 'title') this.afterBlock = afterBlock;
    }
    this.output.append(isHtml ? spellingOf(name).closing : `</${writtenName(element)}>`);
    if (flow !== 'unseen') this.afterBlock = flow === 'block';
  }

  /** Writes the text before a tag, or a line break in its place if it is only the gap between two blocks. */
  private reachTag(flow: Flow, depth: number, asWritten: boolean): void {
    const inGap = this.afterBlock && isBlank(this.text);
    if (inGap && flow !== 'inline' && this.formats && !asWritten) {
      if (this.output.length > 0) this.output.append(LINE_STARTS[Math.min(depth, DEEPEST_INDENT)] ?? '');
      this.text = '';
    } else this.flushText(asWritten);
    this.afterBlock = flow === 'block' || (flow === 'unseen' && inGap);
  }

  private flushText(asWritten: boolean): void {
    if (this.text === '') return;
    this.output.append(escapeText(asWritten ? this.text : breaksToSpaces(this.text), this.escaping));
    this.text = '';
  }
}

function leadingText({ children }: Element): string {
  let text = '';
  for (const child of children) {
    if (child.kind !== 'text') break;
    text += child.data;
  }
  return text;
}
