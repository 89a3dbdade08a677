// The content of a `<style>` that Java writes unscanned, or so that a browser reads other CSS. We scan all of it.
import { breaksWhenEscaped } from '../../../css/misreading';
import { escapeText } from '../../../html/escape';
import { extentOf } from '../../../html/extent';
import type { Element, Node } from '../../../html/tree';
import { scanStylesheet } from '../../../judge/css';
import { makeFinding, type Finding, type HoleId } from '../../../judge/finding';
import type { ScanState } from '../../../judge/html/state';
import {
  asUnscanned,
  findRefusedInTag,
  markLeak,
  nameRefusedCss,
  reviseLeaks,
  STYLE_TEXT,
} from '../../../judge/html/unscanned';
import { firstIndex } from '../../../text/lists';
import type { Span } from '../../../text/span';
import { escapingOf, type JavaLayout } from '../write/elements';

/** Text that Java writes into the stylesheet as it stands. */
interface Unscanned extends Span {
  readonly written: string;
  readonly hole: HoleId;
}

interface ScannedStyle {
  /** How many findings there were before its content was scanned. */
  readonly count: number;
  readonly css: string;
  readonly isForeign: boolean;
  /** How often Java scans it again. */
  readonly rescans: number;
  /** Names what gets through as markup, if Java writes the text there. */
  readonly findMarkup: (text: string) => string | undefined;
}

const END_TAG = /<\/style[\t\n\f\r />]/i;
const CUT_IN_STRING = /^[\w-]+:\s*['"][\w ]*$/;
const IN_A_VALUE = 'CSS inside a value';

/** Takes a `<style>` whose content has been scanned, but not yet replaced. Gives whether Java writes any of it unscanned. */
export function noteStyleLeaks(
  state: ScanState,
  layout: JavaLayout,
  style: Element,
  scanned: ScannedStyle,
): boolean {
  const { count, css, isForeign, findMarkup } = scanned;
  const { traits, directives, tags } = state.policy;
  const isTruncated = tags.get('style')?.action === 'truncate';
  const isEscaped = directives.useXHTML && traits.xhtmlStylesheet === 'escaped' && !isTruncated && !isForeign;
  const breaks = (text: string): boolean =>
    isEscaped && breaksWhenEscaped(escapeText(text, escapingOf(state.policy, layout.release)));
  reviseLeaks(state, count, ({ leak, start, end }) => {
    if (!leak) return undefined;
    const source = state.html.slice(start, end);
    const what = findMarkup(source);
    if (what) return { holes: ['css-breaks-out'], what };
    return !leak.what && breaks(`\t${source}`) ? { holes: ['escaped-stylesheet'], what: IN_A_VALUE } : leak;
  });
  if (breaks(css)) markLeak(state, style.children[0] as Span, STYLE_TEXT, 'escaped-stylesheet', IN_A_VALUE);
  if (layout.release.has.styleAttributesUnjudged && !isTruncated) noteAdoptedAttributes(state, style, count);
  const pieces = isTruncated
    ? truncatedPieces(style, layout)
    : smuggledPieces(state, style, layout, scanned.rescans);
  if (pieces.length > 0) markPieces(state, pieces, scanned);
  return pieces.length > 0;
}

/** The scanner that does not judge them gives a `<style/>` the attributes of the last tag in it. */
function noteAdoptedAttributes(state: ScanState, style: Element, count: number): void {
  const lastIn = ({ children }: Element): Element | undefined => {
    const last = children.findLast((child) => child.kind === 'element');
    return last && (lastIn(last) ?? last);
  };
  const tag = lastIn(style)?.tag;
  const what = tag && findRefusedInTag(state, 'style', tag.attributes);
  const css = style.children.map((child) => (child.kind === 'text' ? child.data : '')).join('');
  if (!tag || !what || scanStylesheet(css, state.context).cleanCss === '') return;
  const holds = ({ start, end }: Span): boolean => start <= tag.start && tag.start < end;
  const leak = { holes: ['unjudged-style-attributes'], what } as const;
  if (state.findings.slice(count).some(holds))
    reviseLeaks(state, count, (finding) => (holds(finding) ? leak : finding.leak));
  else markLeak(state, tag, STYLE_TEXT, 'unjudged-style-attributes', what);
}

function truncatedPieces({ children }: Element, { release }: JavaLayout): Unscanned[] {
  const textsOf = (node: Node): Unscanned[] => {
    if (node.kind === 'element') return release.scanner === 'sax' ? node.children.flatMap(textsOf) : [];
    // The one drops a CDATA section, and the other escapes it.
    const spoilsCdata = release.scanner === 'dom' || release.has.transformerWrites;
    if (node.kind !== 'text' || (node.form === 'cdata' && spoilsCdata)) return [];
    return [{ start: node.start, end: node.end, written: node.data, hole: 'truncated-style' }];
  };
  return children.flatMap(textsOf);
}

/** Only a self-closed `<style/>` has more than one text. Java scans the first child, and takes the others to be gone. */
function smuggledPieces(
  state: ScanState,
  { children }: Element,
  { release }: JavaLayout,
  rescans: number,
): Unscanned[] {
  const { has, version } = release;
  const [first] = children;
  if (!first || (children.length === 1 && first.kind === 'text')) return [];
  if (first.kind === 'element' && has.styleKeepsLaterChildren) {
    const message = `AntiSamy ${version} would throw NullPointerException, because a tag comes first in a self-closed <style/>.`;
    state.findings.push(
      makeFinding('java-would-throw', 'none', extentOf(first) ?? { start: 0, end: 0 }, message, STYLE_TEXT),
    );
    return [];
  }
  // Once its tags are gone, a later scan finds its text in first place.
  const hidesText = first.kind === 'element' && (rescans === 0 || !findRefusedInTag(state, first.name, []));
  const holeAt = (index: number): HoleId | undefined => {
    if (index === 0) return hidesText && has.styleKeepsFirstElement ? 'smuggled-in-first-tag' : undefined;
    if (has.styleKeepsLaterChildren) return 'smuggled-in-style';
    return has.styleKeepsEveryOtherChild && index % 2 ** (rescans + 1) === 0
      ? 'smuggled-after-tag'
      : undefined;
  };
  const scanned = (has.styleKeepsLaterChildren ? [first] : children).map(textIn).join('');
  if (scanStylesheet(scanned, state.context).removesElement) return [];
  return children.flatMap((child, index) => {
    const hole = holeAt(index);
    const span = hole && (child.kind === 'element' ? extentOf(child) : child);
    return span ? { start: span.start, end: span.end, written: writtenInStyle(state, child), hole } : [];
  });
}

export const textIn = (node: Node): string =>
  node.kind === 'element' ? node.children.map(textIn).join('') : node.data;

/** Elements there are judged as anywhere. The text of one that stays is escaped, and is still CSS to a browser. */
function writtenInStyle(state: ScanState, node: Node, inElement = false): string {
  if (node.kind === 'text') return inElement ? node.data.replaceAll('<', '&lt;') : node.data;
  if (node.kind === 'comment') return state.policy.directives.preserveComments ? `<!--${node.data}-->` : '';
  if (state.policy.tags.get(node.name)?.action === 'remove') return '';
  const stays = findRefusedInTag(state, node.name, []) === undefined;
  return node.children.map((child) => writtenInStyle(state, child, stays)).join('');
}

function markPieces(
  state: ScanState,
  pieces: readonly Unscanned[],
  { count, isForeign, findMarkup }: ScannedStyle,
): void {
  const { findings, html } = state;
  const written = pieces.map((piece) => piece.written).join('');
  const holdsRules = /[{@]/.test(written);
  const ending = isForeign ? undefined : pieces.find((piece) => END_TAG.test(piece.written));
  const cut = ending
    ? ending.start + html.slice(ending.start, ending.end).search(/(?:<|&lt;?)\/style|$/i)
    : Infinity;
  // Past an end tag a browser reads no CSS, and it drops a declaration that is cut off inside its string.
  const isRead = ({ start, end }: Span): boolean =>
    end <= cut || (start < cut && !CUT_IN_STRING.test(html.slice(start, cut)));
  const within = new Map<Unscanned, Finding[]>(pieces.map((piece) => [piece, []]));
  for (const finding of findings.splice(count)) {
    const piece = pieces[firstIndex(pieces, ({ end }) => end > finding.start)];
    if (!piece || piece.start >= finding.end) findings.push(finding);
    else {
      const isCss = holdsRules && finding.code !== 'markup-removed' && isRead(finding);
      within
        .get(piece)
        ?.push(...asUnscanned(finding, piece.hole, isCss ? nameRefusedCss(finding, html) : undefined));
    }
  }
  const markup = findMarkup(written);
  const holding = (text: string): Unscanned | undefined =>
    pieces.find((piece) => piece.written.includes(text));
  const carrier = markup && (holding('</') ?? holding('<'));
  for (const [piece, own] of within) {
    // Our scan has no word on the CSS in an element, nor on any after a text that it gives up on.
    const isUnread = own.every(({ code }) => code === 'markup-removed') && piece.start < cut;
    const what = piece === carrier ? markup : isUnread ? findRefusedCss(state, piece) : undefined;
    const index = Math.max(
      0,
      own.findIndex(({ start, end }) => /<|&lt/.test(html.slice(start, end))),
    );
    const blamed = own[index];
    if (what && blamed) own[index] = { ...blamed, leak: { holes: [piece.hole], what } };
    else if (what) markLeak(state, piece, STYLE_TEXT, piece.hole, what);
    for (const finding of own) findings.push(finding);
  }
}

function findRefusedCss({ context }: ScanState, { written }: Unscanned): string | undefined {
  if (!written.includes('{')) return undefined;
  const { findings } = scanStylesheet(written, context);
  return findings.map((finding) => nameRefusedCss(finding, written)).find(Boolean);
}
