// The words that a reader sees in a document, and the places in its source where another document reads otherwise.
import { tokenize } from '../../core/content/tokens';
import { RAW_TEXT_ELEMENTS } from '../../core/html/elements';
import { decodeReferences, sourceLocator } from '../../core/html/references';
import type { Span } from '../../core/text/span';
import type { Browser } from './browser';

/** Its frames inherit the policy, so they run and load nothing. */
const HOST = `<!doctype html><meta http-equiv="content-security-policy" content="default-src 'none'; style-src 'unsafe-inline'">
<style>iframe { width: 1200px; height: 700px }</style><body>`;

/** A script counts as hidden text, since some policies show it, and its data may repeat the article. */
const UNCOUNTED = new Set([...RAW_TEXT_ELEMENTS].filter((name) => name !== 'script'));

/** Runs in the host. A change of letter case leaves the words as they are. */
const READ = `async (html, unshown) => {
  const frame = Object.assign(document.createElement('iframe'), { srcdoc: html });
  await new Promise((onload) => document.body.append(Object.assign(frame, { onload })));
  const page = frame.contentDocument;
  const sheet = new frame.contentWindow.CSSStyleSheet();
  sheet.replaceSync('* { text-transform: none !important }');
  page.adoptedStyleSheets = [sheet];
  const nodes = [];
  for (const walker = page.createTreeWalker(page, NodeFilter.SHOW_TEXT); walker.nextNode(); ) {
    const { data, parentElement: parent } = walker.currentNode;
    if (!/\\S/.test(data) || unshown.includes(parent.localName)) continue;
    const range = page.createRange();
    range.selectNode(walker.currentNode);
    const boxed = parent.closest('select')?.checkVisibility() || range.getClientRects().length > 0;
    nodes.push({ data, isScript: parent.localName === 'script', isShown: boxed && getComputedStyle(parent).visibility === 'visible' });
  }
  const text = page.body.checkVisibility() ? page.body.innerText : '';
  frame.remove();
  return JSON.stringify({ text, nodes });
}`;

export interface Seen {
  /** The browser's `innerText`. */
  text: string;
  nodes: { data: string; isScript: boolean; isShown: boolean }[];
}

export async function openReader({
  goto,
  serve,
  evaluate,
}: Browser): Promise<(html: string) => Promise<Seen>> {
  await goto(serve(HOST, 'text/html; charset=utf-8'));
  const unshown = JSON.stringify([...UNCOUNTED]);
  return async (html) => JSON.parse(await evaluate(`(${READ})(${JSON.stringify(html)}, ${unshown})`));
}

/** Zero-width characters are no more seen than they part words. */
const LETTER = /[^\u034f\s\xad\u200b-\u200f\u2060]/g;
const lettersOf = (text: string) => text.match(LETTER)?.join('') ?? '';
const wordsOf = (text: string) => text.replaceAll('\ufeff', '').split(/\s+/).map(lettersOf).filter(Boolean);

/** Each letter of the document's text, shown or not, and its source. */
function lettersInSource(html: string): { letters: string; spans: Span[] } {
  let letters = '';
  const spans: Span[] = [];
  const pieces = tokenize(html);
  for (const [index, { kind, start, end }] of pieces.entries()) {
    const parent = pieces[index - 1]?.tag?.name;
    if (kind !== 'text' || UNCOUNTED.has(parent)) continue;
    const decode = (text: string) => (parent === 'script' ? text : decodeReferences(text, false));
    const source = html.slice(start, end);
    const locate = sourceLocator(source, decode);
    for (const match of decode(source.replaceAll('\r\n', '\n')).matchAll(LETTER)) {
      const span = locate({ start: match.index, end: match.index + 1 });
      letters += match[0];
      spans.push({ start: start + span.start, end: start + span.end });
    }
  }
  return { letters, spans };
}

/** Two texts are in step again where so many letters agree. */
const ANCHOR = 24;

/** The letters of all text. Hidden ones count too, or a preview that repeats the first sentence would be matched to it. */
interface Letters {
  /** With an end that always agrees. */
  letters: string;
  states: ('hidden' | 'starts word' | 'in word')[];
}

function lettersIn({ text, nodes }: Seen): Letters {
  const words = wordsOf(text);
  const seen = words.join('');
  let [sum, count] = [0, 0];
  const starts = new Set(words.map((word) => (sum += word.length)));
  const all: Letters = { letters: '', states: [] };
  for (const { data, isShown } of nodes) {
    const letters = lettersOf(data);
    const isSeen =
      isShown && seen.slice(count, count + letters.length).toLowerCase() === letters.toLowerCase();
    for (let left = letters.length; left > 0; left--)
      all.states.push(!isSeen ? 'hidden' : starts.has(count++) ? 'starts word' : 'in word');
    all.letters += letters;
  }
  if (count < seen.length) throw new Error(`No text node holds "${seen.slice(count, count + 40)}".`);
  return { ...all, letters: all.letters + '\0'.repeat(ANCHOR) };
}

/** A document as it is read, and the source of each letter. */
export interface Reading extends Letters {
  spans: Span[];
  length: number;
  /** Among the letters. */
  scripts: Span[];
}

export function readingOf(html: string, seen: Seen): Reading {
  const source = lettersInSource(html);
  const taken = new Uint8Array(source.letters.length + 1);
  let firstFree = 0;
  /** Mostly that is the very next source, but a browser moves text that stands loose in a table. */
  function take(letters: string): Span[] | undefined {
    firstFree = taken.indexOf(0, firstFree);
    let at = source.letters.indexOf(letters, firstFree);
    while (at >= 0 && taken.subarray(at, at + letters.length).includes(1))
      at = source.letters.indexOf(letters, at + 1);
    if (at < 0) return undefined;
    taken.fill(1, at, at + letters.length);
    return source.spans.slice(at, at + letters.length);
  }
  const scripts: Span[] = [];
  let end = 0;
  const spans = seen.nodes.flatMap(({ data, isScript }) => {
    const letters = lettersOf(data);
    end += letters.length;
    if (isScript) scripts.push({ start: end - letters.length, end });
    const found = take(letters) ?? wordsOf(data).flatMap((word) => take(word) ?? []);
    if (found.length < letters.length) throw new Error(`The source of "${data.slice(0, 40)}" is not found.`);
    return found;
  });
  return { ...lettersIn(seen), spans, scripts, length: html.length };
}

/** All the source between two letters that both documents show, where they show something else between them. */
export interface Place extends Span {
  kind: 'space added' | 'space lost' | 'text';
}

/** The nearest offsets from which both go on alike. */
function nextInStep(was: string, is: string, from: number, to: number): [number, number] {
  const [inWas, inIs] = [new Map<string, number>(), new Map<string, number>()];
  for (let step = 0; ; step++) {
    const [old, now] = [
      was.slice(from + step, from + step + ANCHOR),
      is.slice(to + step, to + step + ANCHOR),
    ];
    if (!inWas.has(old)) inWas.set(old, from + step);
    if (!inIs.has(now)) inIs.set(now, to + step);
    if (old.length === ANCHOR && inIs.has(old)) return [from + step, inIs.get(old)];
    if (now.length === ANCHOR && inWas.has(now)) return [inWas.get(now), to + step];
  }
}

/** The data of a script that is gone must not be matched to the article that it repeats. */
function withoutLostScripts(reading: Reading, output: Letters): Reading {
  let { letters, states, spans } = reading;
  for (const { start, end } of reading.scripts.toReversed()) {
    if (output.letters.includes(letters.slice(start, Math.min(end, start + ANCHOR)))) continue;
    letters = letters.slice(0, start) + letters.slice(end);
    states = states.toSpliced(start, end - start);
    spans = spans.toSpliced(start, end - start);
  }
  return { ...reading, letters, states, spans };
}

export function placesThatDiffer(input: Reading, output: Seen): Place[] {
  const is = lettersIn(output);
  const was = withoutLostScripts(input, is);
  const places: Place[] = [];
  let [lastCommon, hasOtherText] = [-1, false];
  const add = (kind: Place['kind'], next: number) => {
    const ends = [was.spans[lastCommon]?.end ?? 0, was.spans[next]?.start ?? was.length];
    places.push({ kind, start: Math.min(...ends), end: Math.max(...ends) });
  };
  const shows = ({ states }: Letters, start: number, end = start + 1) =>
    states.slice(start, end).some((state) => state !== 'hidden');
  let [from, to] = [0, 0];
  while (from < was.states.length || to < is.states.length) {
    if (was.letters[from] !== is.letters[to]) {
      const [nextFrom, nextTo] = nextInStep(was.letters, is.letters, from, to);
      hasOtherText ||= shows(was, from, nextFrom) || shows(is, to, nextTo);
      // What comes or goes may start as what follows it does, and so begin earlier.
      let back = 0;
      while (back < Math.min(from, to) && was.letters[nextFrom - back - 1] === is.letters[nextTo - back - 1])
        back++;
      if (hasOtherText) lastCommon = Math.min(lastCommon, from - back - 1);
      [from, to] = [nextFrom, nextTo];
      continue;
    }
    if (shows(was, from) !== shows(is, to)) hasOtherText = true;
    else if (shows(was, from)) {
      if (hasOtherText) add('text', from);
      else if (was.states[from] !== is.states[to])
        add(is.states[to] === 'in word' ? 'space lost' : 'space added', from);
      [lastCommon, hasOtherText] = [from, false];
    }
    from++;
    to++;
  }
  if (hasOtherText) add('text', from);
  return places;
}
