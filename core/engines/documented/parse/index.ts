import { DocumentParser } from '../../../html/parts';
import type { ContentKind } from '../../../html/raw-text';
import { Source } from '../../../html/source';
import { SourceTracker } from '../../../html/source-tracker';
import { Tokenizer, type TokenSink } from '../../../html/tokenizer';
import { Element, type Comment, type Dropped, type StartTag, type Text } from '../../../html/tree';
import type { Span } from '../../../text/span';
import { BrowserParser, factsOfTag } from './browser-parser';

const ONLY_PAGE_END_LEFT = /[\t\n\f\r ]*(?:<\/(?:body|html)\s*>[\t\n\f\r ]*){0,2}$/iy;
const ORDINARY = factsOfTag('');

export function parserOf(html: string): DocumentParser {
  const tracker = new SourceTracker(html.length);
  const source = new Source(html);
  const builder = new BrowserTreeBuilder(source, tracker);
  return new DocumentParser(new Tokenizer(source, builder), builder, tracker);
}

function isPageTag(name: string): boolean {
  return name === 'body' || name === 'html' || name === 'head';
}

/**
 * The tree that a browser builds, but for `html`, `head` and `body`: a fragment parser drops those
 * without a trace, and here the ones that the author wrote are elements like any other.
 */
class BrowserTreeBuilder implements TokenSink {
  private readonly parser: BrowserParser;
  private readonly pageElements = new Map<string, Element>();

  constructor(
    private readonly source: Source,
    private readonly tracker: SourceTracker,
  ) {
    this.parser = new BrowserParser(tracker);
  }

  get root(): Element {
    return this.parser.root;
  }

  get inForeignContent(): boolean {
    return this.parser.tokenizer.inForeignNode;
  }

  startTag(tag: StartTag): ContentKind {
    const facts = factsOfTag(tag.name);
    if (!facts.belongsInHead) this.leaveHead();
    const standsForPage = tag.name === 'body' || (isPageTag(tag.name) && !this.inForeignContent);
    if (!standsForPage) return this.parser.feedStartTag(tag, facts);
    if (this.canOpen(tag.name)) {
      this.pageElements.set(tag.name, this.parser.openOrdinary(tag));
    } else this.tracker.ignoreStartTag(tag);
    return 'markup';
  }

  endTag(name: string, span: Span): void {
    if (!isPageTag(name) || this.parser.current.namespace !== 'html') {
      if (name === 'p' || name === 'br') this.leaveHead();
      return this.parser.feedEndTag(name, span);
    }
    const element = this.pageElements.get(name);
    const isClosedHead = name === 'head' && element !== this.parser.current;
    if (!element || element.closedBy || isClosedHead) return this.tracker.ignoreEndTag(name, span);
    if (name !== 'head') this.leaveHead();
    // A browser puts whatever follows `</body>` inside the body.
    const closes = name === 'head' || this.source.match(ONLY_PAGE_END_LEFT, span.end);
    if (closes && element === this.parser.current) this.parser.feedEndTag(name, span, ORDINARY);
    else this.tracker.closeByEndTag(element, span);
  }

  text(text: Text): void {
    if (this.parser.current.name === 'head' && !text.isBlank) this.leaveHead();
    this.parser.feedText(text);
  }

  comment(comment: Comment): void {
    this.parser.feedComment(comment);
  }

  drop(dropped: Dropped): void {
    this.parser.skipNextNewLine = false;
    this.tracker.dropped.push(dropped);
  }

  finish(): Element {
    this.parser.finish();
    // parse5's own root is called `html`.
    const root = new Element('', undefined);
    root.children = this.parser.root.children;
    return root;
  }

  private canOpen(name: string): boolean {
    const { pageElements, parser } = this;
    if (pageElements.has(name) || pageElements.has('body') || (name === 'html' && pageElements.size > 0))
      return false;
    return parser.current === parser.root || parser.current === pageElements.get('html');
  }

  private leaveHead(): void {
    if (this.parser.current.name === 'head') this.parser.openElements.pop();
  }
}
