// Java writes comments, scripts and stylesheets unescaped. Whether a tag in them counts depends on what a browser takes
// them for: in `<noscript>` it sees only text up to an end tag, and in `<svg>` it sees markup everywhere.
import { byTagName } from '../../../html/by-tag-name';
import { TEXT_ONLY_ELEMENTS } from '../../../html/elements';
import { findEndOfText } from '../../../html/raw-text';
import { Source } from '../../../html/source';
import type { Element } from '../../../html/tree';
import type { Finding, HoleId, Leak } from '../../../judge/finding';
import { Within } from '../../../judge/html/misreading';
import type { ScanState } from '../../../judge/html/state';
import { attributeSubject } from '../../../judge/html/judge-attribute';
import { findRefusedMarkup, isComment, markLeak, reviseLeaks } from '../../../judge/html/unscanned';
import { words } from '../../../text/words';
import { selfClosesInJava, type JavaLayout } from '../write/elements';

/** These end SVG and MathML. */
const BACK_TO_HTML =
  words(`b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i img li
  listing menu meta nobr ol p pre ruby s small span strike strong sub sup table tt u ul var`);
/** In one of the two, or with some attributes, these hold HTML. */
const MAY_HOLD_HTML = words('annotation-xml desc font foreignobject mi mn mo ms mtext title');
/** Older browsers ignore a `<style>` tag in a select, and most of the tags in it. */
const COUNTS_IN_SELECT = /<\/?(?:hr|input|keygen|opt|script|select|t[a-z])/i;

const changesReading = byTagName((name) => TEXT_ONLY_ELEMENTS.has(name) || name === 'svg' || name === 'math');

export class EarlyEnds {
  /** What a browser takes an element for, where the walk stands. */
  namespace: 'html' | 'foreign' | 'either' = 'html';
  /** The kept elements around the walk whose content a browser may read as text. */
  private readonly around: string[] = [];
  /** Where the first of each name starts that Java writes with `/>`, which a browser leaves open. */
  private readonly leftOpen = new Map<string, number>();

  constructor(
    private readonly state: ScanState,
    private readonly layout: JavaLayout,
  ) {}

  /** Runs `cleanContent` for a kept element. */
  inside({ name }: Element, surroundings: number, cleanContent: () => void): void {
    if (surroundings === 0 && !changesReading(name)) return cleanContent();
    const { state, namespace: outer } = this;
    const count = state.findings.length;
    const holdsText = outer !== 'foreign' && TEXT_ONLY_ELEMENTS.has(name);
    const isRoot = outer === 'html' && (name === 'svg' || name === 'math');
    if (isRoot) this.namespace = surroundings & (Within.select | Within.textOnly) ? 'either' : 'foreign';
    else if (BACK_TO_HTML.has(name)) this.namespace = 'html';
    else if (outer === 'foreign' && MAY_HOLD_HTML.has(name)) this.namespace = 'either';
    if (holdsText) this.around.push(name);
    cleanContent();
    // An element that ends SVG does so for its later siblings too, unless Java drops it yet.
    if (outer === 'html' || this.namespace !== 'foreign')
      this.namespace = outer === 'html' ? outer : 'either';
    if (!holdsText) return;
    this.around.pop();
    reviseLeaks(state, count, (finding) => this.leakAfterEnd(name, finding) ?? finding.leak);
  }

  private leakAfterEnd(name: string, finding: Finding): Leak | undefined {
    const { leak, start, end } = finding;
    const what = leak && this.findAfterEnd(name, this.state.html.slice(start, end));
    if (!leak || !what) return undefined;
    const holes: HoleId[] =
      name === 'title' ? ['comment-ends-title'] : ['comment-ends-element', 'comment-ends-title'];
    return { holes: isComment(finding) ? holes : leak.holes, what };
  }

  private findAfterEnd(name: string, written: string): string | undefined {
    const end = findEndOfText(new Source(written), 0, name, name === 'script' ? 'script' : 'raw');
    return findRefusedMarkup(this.state, written.slice(end));
  }

  /** Names what gets through if an attribute's value is not escaped where the walk stands. */
  findInValue(value: string): string | undefined {
    if (!value.includes('</')) return undefined;
    const names = new Set([...this.around, ...this.leftOpen.keys()]);
    return Array.from(names, (name) => this.findAfterEnd(name, `${value}">`)).find(Boolean);
  }

  /** Names what gets through as markup when Java writes `text` as the content of a `<style>` or `<script>`. */
  findInRawText(name: string, text: string, surroundings: number): string | undefined {
    const { namespace, layout } = this;
    const isXhtml = layout.writer === 'xhtml';
    if (isXhtml && !layout.release.has.xhtmlWrapsRawText) return undefined;
    const written = `${isXhtml ? `<![CDATA[${text}]]>` : text}</${name}>`;
    const afterEnd = namespace === 'foreign' ? undefined : this.findAfterEnd(name, written);
    const isIgnored = name === 'style' && surroundings & Within.select && COUNTS_IN_SELECT.test(text);
    const holdsMarkup = isIgnored || (namespace !== 'html' && !isXhtml);
    return afterEnd ?? (holdsMarkup ? findRefusedMarkup(this.state, written) : undefined);
  }

  /** For an element that stays, once its children are clean. */
  checkKept(element: Element): void {
    if (this.layout.writer === 'transformer') this.checkAttributes(element);
    if (this.leftOpen.size > 0) this.checkComments(element);
    const { name, tag, children } = element;
    if (children.length > 0 || !tag || !TEXT_ONLY_ELEMENTS.has(name) || this.leftOpen.has(name)) return;
    if (this.namespace === 'foreign' || !selfClosesInJava(this.layout, element, false)) return;
    this.leftOpen.set(name, tag.start);
    if (name === 'style' && this.state.html.includes('{', tag.end))
      markLeak(
        this.state,
        tag,
        { kind: 'tag', tag: name },
        'self-closed-element',
        'What follows, read as CSS,',
      );
  }

  private checkAttributes({ name, attributes }: Element): void {
    for (const attribute of attributes) {
      const what = this.findInValue(attribute.value);
      if (what)
        markLeak(this.state, attribute, attributeSubject(name, attribute), 'unescaped-attribute', what);
    }
  }

  private checkComments({ children }: Element): void {
    for (const child of children) {
      if (child.kind !== 'comment') continue;
      for (const [name, start] of this.leftOpen) {
        const what = child.start > start && this.findAfterEnd(name, `${child.data}-->`);
        if (what)
          markLeak(this.state, child, { kind: 'other', name: 'comment' }, 'self-closed-element', what);
      }
    }
  }
}
