// Writes the clean tree so that it renders as the source did, and so that writing it again changes nothing.
import { escapeProse, escapeText, escapingFor, spaces, type Escaping } from '../../../html/escape';
import { isBlank, type Element, type Node } from '../../../html/tree';
import { prologueOf } from '../../../judge/prologue';
import type { Policy } from '../../../policy/model';
import { lengthOf } from '../../../text/strings';
import { TextBuffer } from '../../../text/text-buffer';
import { rawText, spellingOf, type Flow } from './tags';

const DEEPEST_INDENT = 20;
const LINE_STARTS = Array.from({ length: DEEPEST_INDENT + 1 }, (_, depth) => `\n${'  '.repeat(depth)}`);

export function escapingOf({ directives }: Policy): Escaping {
  return escapingFor({
    faithful: true,
    namesLetters: directives.entityEncodeIntlChars,
    xhtml: directives.useXHTML,
  });
}

export class HtmlWriter {
  private readonly output = new TextBuffer();
  /** Text waits for the next tag, which decides whether it is only the gap between two blocks. */
  private text = '';
  private textIsBlank = true;
  private textIsIndentation = true;
  private afterBlock = true;
  private notesOffsets = false;
  private readonly formats: boolean;
  private readonly xhtml: boolean;
  private readonly escaping: Escaping;

  constructor(private readonly policy: Policy) {
    this.formats = policy.directives.formatOutput;
    this.xhtml = policy.directives.useXHTML;
    this.escaping = escapingOf(policy);
    for (const line of prologueOf(policy.directives)) this.output.append(line);
  }

  writePart(part: Element): void {
    this.writeChildren(part, 0, this.policy.directives.preserveSpace);
  }

  /** Writes what is left after any parts, and gives all the output. With `notesOffsets`, it sets each `writtenAt`. */
  finish(root: Element, notesOffsets = false): string {
    this.notesOffsets = notesOffsets;
    const { preserveSpace } = this.policy.directives;
    this.writePart(root);
    // A file keeps its last line break.
    const ending = this.formats && !preserveSpace ? this.text.slice(this.text.trimEnd().length) : '';
    const endsLine = ending.includes('\n') && isBlank(ending);
    if (endsLine) this.text = this.text.slice(0, -ending.length);
    this.flushText(preserveSpace);
    return this.output.toString() + (endsLine ? '\n' : '');
  }

  private writeChildren({ children }: Element, depth: number, asWritten: boolean): void {
    for (let index = 0; index < children.length; index++) {
      const child = children[index] as Node;
      if (child.kind === 'text') {
        this.text = this.text === '' ? child.data : this.text + child.data;
        this.textIsBlank &&= child.isBlank;
        this.textIsIndentation &&= child.isIndentation;
      } else if (child.kind === 'element') this.writeElement(child, depth, asWritten);
      else {
        this.reachTag('unseen', depth, asWritten);
        this.output.append(`<!--${child.data}-->`);
      }
    }
  }

  private writeElement(element: Element, depth: number, asWritten: boolean): void {
    const { name, children } = element;
    const { startTag, endTag, holdsRawText, skipsBreak, layout } = spellingOf(
      element,
      this.policy.directives,
      this.escaping,
    );
    const { flow, keepsSpace } = layout;
    this.reachTag(flow, depth, asWritten);
    if (this.notesOffsets) element.writtenAt = this.output.length;
    this.output.append(startTag);
    if (endTag === undefined) return;
    const { pieces } = this.output;
    if (holdsRawText) {
      this.output.append(rawText(name, leadingText(element), this.xhtml));
    } else if (children.length > 0) {
      if (skipsBreak && leadingText(element).startsWith('\n')) this.output.append('\n');
      const { afterBlock } = this;
      const innerAsWritten = asWritten || keepsSpace;
      this.writeChildren(element, depth + 1, innerAsWritten);
      // An element that holds only text stays on one line.
      this.reachTag(this.output.pieces === pieces ? 'inline' : flow, depth, innerAsWritten);
      if (name === 'title') this.afterBlock = afterBlock;
    }
    this.output.append(endTag);
    if (flow !== 'unseen') this.afterBlock = flow === 'block';
  }

  /** Writes the text before a tag, or a line break in its place if it is only the gap between two blocks. */
  private reachTag(flow: Flow, depth: number, asWritten: boolean): void {
    const inGap = this.afterBlock && this.textIsBlank;
    if (inGap && flow !== 'inline' && this.formats && !asWritten) {
      if (this.output.pieces > 0) this.output.append(LINE_STARTS[Math.min(depth, DEEPEST_INDENT)] ?? '');
      this.text = '';
    } else this.flushText(asWritten);
    this.afterBlock = flow === 'block' || (flow === 'unseen' && inGap);
  }

  private flushText(asWritten: boolean): void {
    if (this.text === '') return;
    this.output.append(this.spellText(asWritten));
    this.text = '';
    this.textIsBlank = this.textIsIndentation = true;
  }

  private spellText(asWritten: boolean): string {
    const { text, escaping } = this;
    if (asWritten) return this.textIsIndentation ? text : escapeText(text, escaping);
    return this.textIsBlank ? spaces(lengthOf(text)) : escapeProse(text, escaping);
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
