import { decodeCss } from './decode-css';
import { decodeHtml } from './decode-html';
import { decodeXml } from './decode-xml';
import { decodeAs, unmarked, type DecodedText, type DecodeOptions } from './decoded';
import { evidentEncoding } from './detect';

export type { DecodedText };

/** Reads each kind of file as its own consumer does. Throws FileError sooner than guess. */
export function decodeText(data: Uint8Array, options: DecodeOptions): DecodedText {
  const bytes = Buffer.from(data.buffer, data.byteOffset, data.byteLength);
  switch (options.kind) {
    case 'html':
      return decodeHtml(bytes, options);
    case 'css':
      return decodeCss(bytes, options);
    case 'xml':
      return decodeXml(bytes, options);
    case 'json':
      return decodeAs(bytes, evidentEncoding(bytes) ?? unmarked('utf-8'), options);
  }
}
