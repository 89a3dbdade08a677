import { isUtf8 } from 'node:buffer';
import { basename, isAbsolute } from 'node:path';
import {
  declarationsOf,
  evidentEncoding,
  hasEscapeSequence,
  previewOf,
} from '../../workspace/files/encoding/sniff';
import { ifReadable } from '../../workspace/files/file-error';
import { readBytes } from '../../workspace/files/read-file';
import type { OpenDocument } from './open-document';

function describeEncoding(bytes: Buffer, shown: string): string | undefined {
  const evident = evidentEncoding(bytes);
  if (evident?.name.startsWith('utf-16')) return undefined;
  if (shown.includes('\ufffd') && !isUtf8(bytes)) {
    return 'is not UTF-8, and the editor shows \ufffd for some of its characters. Reopen it in its own encoding, or saving will lose them.';
  }
  if (!evident && hasEscapeSequence(shown) && declarationsOf(bytes).names.includes('iso-2022-jp')) {
    return 'is ISO-2022-JP, so a browser reads other text and markup than the editor shows. Use the command line on it, or convert it to UTF-8.';
  }
  return undefined;
}

const TABLE_NAME = /\.[ct]sv$/i;
const LINE_ENDS = { LF: /(?<!\r)\n/, CRLF: /\r\n/, CR: /\r(?!\n)/ };
/** A quote that is written twice ends one of these and starts the next. */
const QUOTED = /(?<=^|[,;|"\s])"[^"]*"/g;

/** VS Code gives all lines of a file the same end, and in a table some line ends belong to cells. */
function describeLineEnds(bytes: Buffer, shown: string): string | undefined {
  const stored = previewOf(bytes);
  const kinds = Object.entries(LINE_ENDS).filter(([, lineEnd]) => lineEnd.test(stored));
  const lost = kinds.length > 1 ? kinds.filter(([, lineEnd]) => !lineEnd.test(shown)) : [];
  const isInCell = ([name, lineEnd]: [string, RegExp]): boolean => {
    for (const [cell] of stored.matchAll(QUOTED)) if (lineEnd.test(cell)) return true;
    // Some databases write a cell's CR bare.
    return name === 'CR';
  };
  const [name] = lost.find(isInCell) ?? [];
  return (
    name &&
    `would have cells changed by saving: they hold ${name}, and the editor gives all lines another end. Use the command line on it.`
  );
}

/**
 * How the editor's text differs from the file's, so that saving would change what nobody edited. Editors open
 * a file in a legacy encoding as UTF-8 whatever it declares.
 */
export function findMisreading({ file, document }: OpenDocument): string | undefined {
  const shown = document.getText();
  const isOdd = shown.includes('\ufffd') || hasEscapeSequence(shown);
  const isTable = TABLE_NAME.test(file);
  if (!isAbsolute(file) || !(isOdd || isTable)) return undefined;
  return ifReadable(() => {
    const bytes = readBytes(file, 'html');
    const misreading =
      describeEncoding(bytes, shown) ?? (isTable ? describeLineEnds(bytes, shown) : undefined);
    return misreading && `${basename(file)} ${misreading}`;
  });
}
