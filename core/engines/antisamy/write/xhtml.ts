import { breaksWhenEscaped } from '../../../css/misreading';
import { escapeText, spellAttribute } from '../../../html/escape';
import type { Element, NameAndValue } from '../../../html/tree';
import { XHTML_DOCTYPE } from '../../../judge/prologue';
import type { JavaTag } from './elements';
import { HtmlWriter } from './html';

const NAMESPACE = 'xmlns="http://www.w3.org/1999/xhtml"';

/** What `useXHTML` chooses, in the releases that act on it. */
export class XhtmlWriter extends HtmlWriter {
  protected override readonly doctype = XHTML_DOCTYPE;
  protected override readonly selfClosing = ' />';
  private namespaceHolder: Element | undefined;
  /** Where a browser ignores `<style>`, it would read the CDATA section as a comment. */
  private ignoresStyleTags = false;

  protected override addAttributes(element: Element): void {
    const { has } = this.layout.release;
    const namesIt = has.xhtmlNamesNamespace || (has.xhtmlNamesNamespaceOnHead && element.name === 'head');
    if (element.tag || this.namespaceHolder || !namesIt) return;
    this.namespaceHolder = element;
    this.printer.space();
    this.printer.word(NAMESPACE);
  }

  protected override writeElement(element: Element, outerKeepsSpace: boolean): void {
    const { ignoresStyleTags } = this;
    this.ignoresStyleTags ||= element.name === 'select' || element.name === 'frameset';
    super.writeElement(element, outerKeepsSpace);
    this.ignoresStyleTags = ignoresStyleTags;
    if (this.namespaceHolder === element) this.namespaceHolder = undefined;
  }

  protected override spellAttribute(_tag: JavaTag, { name, value }: NameAndValue): string {
    return spellAttribute(name, value, this.escaping);
  }

  protected override writeEndTag(name: string): void {
    this.printer.word(`</${name}>`);
  }

  protected override spellRawText(tag: string, text: string): string {
    const wraps = this.layout.release.has.xhtmlWrapsRawText;
    if (wraps && this.ignoresStyleTags) return text;
    if (wraps) return `<![CDATA[${text.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`;
    const escaped = escapeText(text, this.escaping);
    return tag === 'style' && breaksWhenEscaped(escaped) ? text : escaped;
  }
}
