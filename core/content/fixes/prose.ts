// Prose that a parser takes for a tag, as in `stock:<limit` or `Ann <ann@example.org>`. Judged by the source alone, so alike in every mode.
import { BLOCK_ELEMENTS, ELEMENT_NAMES, VOID_ELEMENTS } from '../../html/elements';
import type { Finding } from '../../judge/finding';
import type { Span } from '../../text/span';
import { words } from '../../text/words';

export interface Prose {
  /** The offset of each `<` that is meant as text, in order. */
  readonly openers: readonly number[];
  /** False where it may as well be a tag, such as `<unsubscribe>` on a line of its own. */
  readonly isSure: boolean;
}

/** No more of a tag than this is looked at. */
const LONGEST = 400;
const TAG = /^<([a-z][^\s/>]*)([^>]*)(>?)/i;
const START_OR_END_TAG = /<(\/?)([a-z][^\s/<>]*)/gi;
/** `</3`, and Java's `List<?>`. */
const NO_TAG = /^<(?:\/[^a-z>]|\?(?:>| extends | super ))/i;
const ADDRESS = /^<(?:[a-z][\w+.-]*:\/\/|(?:mailto|tel|urn):|www\.|[^\s<>="@]+@[^\s<>="]+>)/i;
/** A quoted value, a self-closing slash, or a template's logic. */
const MARKUP = /\w\s*=\s*\\*["']|\/>$|\{[{%]|[$#]\{|<[?%]/;
const NAME = /^[a-z][\w.-]*(?::[\w.-]+)?$/i;
const VALUELESS =
  words(`allowfullscreen alt amp async autofocus autoplay border checked class clear compact contenteditable controls
  crossorigin declare default defer disabled download draggable formnovalidate hidden href id inert ismap itemscope loop multiple
  muted nohref nomodule noresize noshade novalidate nowrap open playsinline popover readonly required reversed sandbox scoped
  seamless selected spellcheck src style title value`);

const LINE_END = new RegExp(`\\n|</?(?:br|${[...BLOCK_ELEMENTS].join('|')})(?=[\\s/>])[^<>]*>?`, 'i');

/** The line may start inside a tag that is cut off. */
const hasText = (line = ''): boolean => line.replace(/^[^<>]*["=][^<>]*>|<[^<>]*>?/g, '').trim() !== '';

type Likelihood = 'sure' | 'maybe' | undefined;

/** Gives, for a loss in this document, the prose that it is about. */
export function proseFinder(html: string): (loss: Finding) => Prose | undefined {
  let closed: ReadonlySet<number> | undefined;
  const isClosed = (opener: number): boolean => (closed ??= startsOfClosedTags(html)).has(opener);
  const proseIn = ({ start, end }: Span): Prose | undefined => {
    const likelihood = judge(html, start, isClosed);
    if (!likelihood) return undefined;
    // What the supposed tag swallows may hold more of the kind.
    const inner = Array.from(html.slice(start + 1, end).matchAll(/</g), ({ index }) => start + 1 + index);
    const openers = [start, ...inner.filter((offset) => judge(html, offset, isClosed) === 'sure')];
    return { openers, isSure: likelihood === 'sure' };
  };
  /** One tag can have thousands of lost attributes, and they come in order. */
  let last: (Span & { readonly prose: Prose | undefined }) | undefined;
  return (loss) => {
    const { start, closes, code, subject } = loss;
    if (closes !== undefined || code.startsWith('css-')) return undefined;
    if (html[start] === '<' && subject.kind !== 'attribute') return proseIn(loss);
    if (subject.kind !== 'attribute' && code !== 'markup-removed') return undefined;
    if (!last || start < last.start || start >= last.end) {
      const between = betweenClosers(html, start);
      const opener = html.slice(between.start, start + 2).search(/<[a-z]/i);
      last = {
        ...between,
        prose: opener < 0 ? undefined : proseIn({ ...between, start: between.start + opener }),
      };
    }
    return last.prose;
  };
}

/** From the `>` before an offset to the one after it. */
function betweenClosers(html: string, offset: number): Span {
  const end = html.indexOf('>', offset);
  return { start: html.lastIndexOf('>', offset) + 1, end: end < 0 ? html.length : end };
}

function judge(html: string, opener: number, isClosed: (opener: number) => boolean): Likelihood {
  const text = html.slice(opener, opener + LONGEST);
  if (NO_TAG.test(text) || ADDRESS.test(text)) return 'sure';
  const [whole, head = '', tail = '', closer] = TAG.exec(text) ?? [];
  if (whole === undefined) return undefined;
  // It ends where the next tag starts, if that comes before its own ">".
  const [own = ''] = `${head}${tail}${closer}`.split(/<(?![?%])/);
  if (MARKUP.test(own)) return undefined;
  const isOpen = !own.endsWith('>');
  const [name = '', ...rest] = own.replace(/>$/, '').trim().split(/\s+/);
  const before = html.slice(Math.max(0, opener - LONGEST), opener);
  const after = isOpen ? '' : html.slice(opener + whole.length, opener + whole.length + LONGEST);
  const followsText = hasText(before.split(LINE_END).at(-1));
  const inText = followsText || hasText(after.split(LINE_END)[0]);

  if (!NAME.test(name) || name.endsWith('.')) return inText || isOpen ? 'sure' : 'maybe';
  if (isClosed(opener)) return undefined;
  const sayings = rest.filter(
    (word) => !/[=:@_-]\w|^[#*]\w/.test(word) && !VALUELESS.has(word.toLowerCase()),
  );
  if (ELEMENT_NAMES.has(name.toLowerCase())) {
    if (/\w=[^\s=]/.test(own) && sayings.length === 0) return undefined;
    if (rest.length === 0) return isOpen && /\w$/.test(before) ? 'sure' : undefined;
    if (sayings.length === 0) return undefined;
    const mayBeAFlag = sayings.length === 1 && !isOpen && (rest.length > 1 || VOID_ELEMENTS.has(name));
    return followsText && !mayBeAFlag ? 'sure' : 'maybe';
  }
  if (isOpen) return 'sure';
  if (/[:-]/.test(name) || sayings.length < rest.filter((word) => word.includes('=')).length)
    return undefined;
  // A start tag is followed by what it holds, and a word in brackets by a space or a stop.
  const standsAsWord = !/^[\p{L}\p{N}]|^<[^/]/u.test(after);
  return sayings.length > 0 || (inText && standsAsWord) ? 'sure' : 'maybe';
}

/** The start tags that have an end tag. */
function startsOfClosedTags(html: string): Set<number> {
  const open = new Map<string, number[]>();
  const closed = new Set<number>();
  for (const { 1: slash, 2: written = '', index } of html.matchAll(START_OR_END_TAG)) {
    const name = written.toLowerCase();
    const starts = open.get(name) ?? [];
    open.set(name, starts);
    if (slash) closed.add(starts.pop() ?? -1);
    else starts.push(index);
  }
  return closed;
}
