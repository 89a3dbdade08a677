import { words } from '../text/words';

const COMMON_TAGS = words(`a article aside b blockquote body br center code div dl em figure font footer form
  h1 h2 h3 h4 h5 h6 head header hr html i iframe img li link main meta nav o:p ol p pre s script section span
  strong style sub sup table tbody td th thead title tr u ul`);

/** Enough for the comments and declarations that may come first. */
const LONGEST_START = 20_000;
const NO_ELEMENT = /<!--[^]*?(?:-->|$)|<[!?][^>]*>?/g;
/** Prose may come before the first tag, but no program that merely holds markup. */
const FIRST_TAG = /^[^<={}`]*<([a-z][\w:-]*)[\s/>]/i;

/** For text with no file name to go by. */
export function looksLikeHtml(text: string): boolean {
  const start = text.slice(0, LONGEST_START);
  if (/^\s*<!doctype html/i.test(start)) return true;
  const name = FIRST_TAG.exec(start.replace(NO_ELEMENT, ''))?.[1];
  return name !== undefined && COMMON_TAGS.has(name.toLowerCase());
}
