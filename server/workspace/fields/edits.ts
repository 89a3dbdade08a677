// Cleans or fixes one value, and gives the edits of its file.
import { refuseIfScanFails, type Fix } from '../../../core/content/fixes/fix';
import { fixFromScanned } from '../../../core/content/fixes/keep-text';
import type { Finding } from '../../../core/judge/finding';
import type { CheckedDocument } from '../check-document';
import type { Encoding } from '../files/encoding/codecs';
import { withCharacterReferences } from '../files/encoding/encode';
import { lineEndOf, withLineEnd } from '../files/lines';
import { fixInFile, type HtmlValue } from './value';

/** A value that is already clean keeps the escapes that it was written with. */
export function replacementOf(value: HtmlValue, cleanHtml: string, encoding?: Encoding): Fix {
  const html = value.html.text;
  const clean = withLineEnd(cleanHtml, lineEndOf(html));
  if ((clean === html || cleanHtml === html) && !value.spelling.isAmbiguous) return { edits: [] };
  const text = encoding ? withCharacterReferences(clean, encoding) : clean;
  return fixInFile(value, { edits: [{ start: 0, end: html.length, text }] });
}

/** `losses` have the offsets of the value. */
export function removalFrom(
  value: HtmlValue,
  { policy, result }: CheckedDocument,
  losses: readonly Finding[],
  repair = fixFromScanned,
): Fix {
  return fixInFile(
    value,
    refuseIfScanFails(() => repair(value.html.text, policy, result, losses)),
  );
}
