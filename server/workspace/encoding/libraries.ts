// Their tables take longer to load than a whole scan, and few files need them.
/* eslint-disable @typescript-eslint/no-require-imports -- decoding is synchronous */
import type * as Labels from '@exodus/bytes/encoding-lite.js';
import type * as MultiByte from '@exodus/bytes/multi-byte.js';
import type * as SingleByte from '@exodus/bytes/single-byte.js';
import type Iconv from 'iconv-lite';

type Sniffer = (bytes: Uint8Array, options: { defaultEncoding: string }) => string;

export const sniffer = (): Sniffer => require('html-encoding-sniffer') as Sniffer;
export const labels = (): typeof Labels => require('@exodus/bytes/encoding-lite.js') as typeof Labels;
export const singleByte = (): typeof SingleByte =>
  require('@exodus/bytes/single-byte.js') as typeof SingleByte;
export const multiByte = (): typeof MultiByte => require('@exodus/bytes/multi-byte.js') as typeof MultiByte;
/** For what the web's standard leaves out, such as UTF-32 and the DOS code pages. */
export const iconv = (): typeof Iconv => require('iconv-lite') as typeof Iconv;
