// Prose that a parser takes for a tag, as in `stock:<limit` or `Ann <ann@example.org>`. Judged by the source alone, so alike in every mode.
import { ELEMENT_NAMES, VOID_ELEMENTS } from '../html/elements';
import type { Finding } from '../judge/finding';
import { words } from '../text/words';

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

type Likelihood = 'sure' | 'maybe' | undefined;

/** Gives, for a loss in this document, the prose that it is about. */
export function proseFinder(html: string): (loss: Finding) => Prose | undefined {
  let closed: ReadonlySet<number> | undefined;
  const isClosed = (opener: number): boolean => (closed ??= startsOfClosedTags(html)).has(opener);
  return (loss) => {
    const opener = openerOf(html, loss);
    const likelihood = opener === undefined ? undefined : judge(html, opener, isClosed);
    if (opener === undefined || !likelihood) return undefined;
    // What the supposed tag swallows may hold more of the kind.
    const swallowed = /^[^>]*/.exec(html.slice(opener + 1))?.[0] ?? '';
    const inner = Array.from(swallowed.matchAll(/</g), ({ index }) => opener + 1 + index);
    const openers = [opener, ...inner.filter((offset) => judge(html, offset, isClosed) === 'sure')];
    return { openers, isSure: likelihood === 'sure' };
  };
}

/** The `<` of the tag that the loss is, or is a part of. */
function openerOf(html: string, { start, closes, code, subject }: Finding): number | undefined {
  if (closes !== undefined || subject.kind.startsWith('css-') || code.startsWith('css-')) return undefined;
  if (html[start] === '<') return start;
  if (subject.kind !== 'attribute' && code !== 'markup-removed') return undefined;
  const before = html.slice(Math.max(0, start - LONGEST), start);
  const sinceLastTag = before.slice(before.lastIndexOf('>') + 1);
  const index = sinceLastTag.search(/<[a-z]/i);
  return index < 0 ? undefined : start - sinceLastTag.length + index;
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
  const followsText = /[^\s>][ \t]*$/.test(before);
  const inText = followsText || /^[ \t]*[^\s<]/.test(after);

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
  return inText && (sayings.length > 0 || standsAsWord) ? 'sure' : 'maybe';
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
