import { isUtf8 } from 'node:buffer';
import { basename, isAbsolute } from 'node:path';
import { evidentEncoding, hasEscapeSequence } from '../../workspace/encoding/detect';
import { findHtmlDeclaration } from '../../workspace/encoding/html-declaration';
import { FileError } from '../../workspace/file-error';
import { readBytes } from '../../workspace/read-file';
import type { OpenDocument } from './open-document';

function describeMisreading(bytes: Buffer, shown: string): string | undefined {
  const evident = evidentEncoding(bytes);
  if (evident?.name.startsWith('utf-16')) return undefined;
  if (shown.includes('\ufffd') && !isUtf8(bytes)) {
    return 'is not UTF-8, and the editor shows \ufffd for some of its characters. Reopen it in its own encoding, or saving will lose them.';
  }
  if (!evident && hasEscapeSequence(shown) && findHtmlDeclaration(bytes)?.name === 'iso-2022-jp') {
    return 'is ISO-2022-JP, so a browser reads other text and markup than the editor shows. Use the command line on it, or convert it to UTF-8.';
  }
  return undefined;
}

/** Editors open a file in a legacy encoding as UTF-8 whatever it declares, and saving it then destroys characters. */
export function findMisreading({ file, document }: OpenDocument): string | undefined {
  const shown = document.getText();
  if (!isAbsolute(file) || !(shown.includes('\ufffd') || hasEscapeSequence(shown))) return undefined;
  try {
    const misreading = describeMisreading(readBytes(file, 'html'), shown);
    return misreading && `${basename(file)} ${misreading}`;
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}
