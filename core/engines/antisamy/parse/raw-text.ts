// Where Java ends the content of an element that holds no markup.
import type { ContentKind } from '../../../html/raw-text';
import { Source } from '../../../html/source';

const JAVA_READS_LOOSELY = /^(?:iframe|noembed|noframes|noscript)$/;
const JAVA_LOOSE_END_TAG = /<\/([a-z]+)(?:[\t\n\f\r >]|$)/gi;
/** Elsewhere Java wants the `>` right after the name, and never looks twice at the character after a `<`. */
const JAVA_END_TAG = /<\/([a-z]+)>|<[^/]/gi;
const JAVA_SCRIPT_LANDMARK = /<!--(?:-*>)?|--!?>|<(\/?)script(?:[\t\n\f\r >]|$)/gi;

export function javaLandmarks(name: string, kind: ContentKind): RegExp {
  if (kind === 'script') return JAVA_SCRIPT_LANDMARK;
  return JAVA_READS_LOOSELY.test(name) ? JAVA_LOOSE_END_TAG : JAVA_END_TAG;
}

/** When the document ends at a `<` in these elements, Java reads one character more. */
export function textPastTheEnd({ html }: Source, end: number, name: string): string {
  const readsOn = end === html.length && /^(?:comment|textarea|title|xmp)$/.test(name);
  return readsOn && /(?<!<)<$/.test(html.slice(-2)) ? '\ufffd' : '';
}
