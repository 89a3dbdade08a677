// Where the content of an element that holds no markup ends.
import type { Source } from './source';

/** How the source after a start tag is read. `escapable` text has character references. */
export type ContentKind = 'markup' | 'escapable' | 'raw' | 'script' | 'plaintext';

const END_TAG_START = /<\/([a-z]+)[\t\n\f\r />]/gi;
const JAVA_READS_LOOSELY = /^(?:iframe|noembed|noframes|noscript)$/;
const JAVA_LOOSE_END_TAG = /<\/([a-z]+)(?:[\t\n\f\r >]|$)/gi;
/** Elsewhere Java wants the `>` right after the name, and never looks twice at the character after a `<`. */
const JAVA_END_TAG = /<\/([a-z]+)>|<[^/]/gi;
const SCRIPT_LANDMARK = /<!--(?:-*>)?|-->|<(\/?)script[\t\n\f\r />]/gi;
const JAVA_SCRIPT_LANDMARK = /<!--(?:-*>)?|--!?>|<(\/?)script(?:[\t\n\f\r >]|$)/gi;

/** The offset of the end tag, or the end of the document. */
export function findEndOfText(source: Source, from: number, name: string, kind: ContentKind): number {
  if (kind === 'plaintext') return source.html.length;
  if (kind === 'script') return findEndOfScript(source, from);
  const javaPattern = JAVA_READS_LOOSELY.test(name) ? JAVA_LOOSE_END_TAG : JAVA_END_TAG;
  const pattern = source.dialect === 'java' ? javaPattern : END_TAG_START;
  for (let found = source.match(pattern, from); found; found = pattern.exec(source.html)) {
    if (found[1]?.toLowerCase() === name) return found.index;
  }
  return source.html.length;
}

/** After `<!--` and then `<script`, the next `</script` belongs to the text. */
function findEndOfScript(source: Source, from: number): number {
  const pattern = source.dialect === 'java' ? JAVA_SCRIPT_LANDMARK : SCRIPT_LANDMARK;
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

/** When the document ends at a `<` in these elements, Java reads one character more. */
export function textPastTheEnd({ html, dialect }: Source, end: number, name: string): string {
  const readsOn = dialect === 'java' && end === html.length && /^(?:comment|textarea|title|xmp)$/.test(name);
  return readsOn && /(?<!<)<$/.test(html.slice(-2)) ? '\ufffd' : '';
}
