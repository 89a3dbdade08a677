// Where the content of an element that holds no markup ends.
import type { Source } from './source';

/** How the source after a start tag is read. `escapable` text has character references. */
export type ContentKind = 'markup' | 'escapable' | 'raw' | 'script' | 'plaintext';

const END_TAG_START = /<\/([a-z]+)[\t\n\f\r />]/gi;
const SCRIPT_LANDMARK = /<!--(?:-*>)?|-->|<(\/?)script[\t\n\f\r />]/gi;
/** The offset of the end tag, or the end of the document. `pattern` finds what may end or escape the text. */
export function findEndOfText(
  source: Source,
  from: number,
  name: string,
  kind: ContentKind,
  pattern = kind === 'script' ? SCRIPT_LANDMARK : END_TAG_START,
): number {
  if (kind === 'plaintext') return source.html.length;
  if (kind === 'script') return findEndOfScript(source, from, pattern);
  // Stylesheets are long and seldom hold a `<`, and one character is the quickest to look for.
  const first = source.find('<', from);
  for (let found = source.match(pattern, first); found; found = pattern.exec(source.html)) {
    if (found[1]?.toLowerCase() === name) return found.index;
  }
  return source.html.length;
}

/** After `<!--` and then `<script`, the next `</script` belongs to the text. */
function findEndOfScript(source: Source, from: number, pattern: RegExp): number {
  let escaping: 'none' | 'comment' | 'inner-script' = 'none';
  for (let found = source.match(pattern, from); found; found = pattern.exec(source.html)) {
    const [landmark, slash] = found;
    if (slash === '/') {
      if (escaping !== 'inner-script') return found.index;
      escaping = 'comment';
    } else if (slash === '') {
      if (escaping === 'comment') escaping = 'inner-script';
    } else if (landmark.endsWith('>')) escaping = 'none';
    else if (escaping === 'none') escaping = 'comment';
  }
  return source.html.length;
}
