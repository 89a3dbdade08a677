import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import { MIMEType } from 'node:util';
import { LIMITS } from '../../core/limits';
import { quote } from '../../core/text/quote';
import { decodeText } from '../workspace/files/encoding/decode';
import { FileError } from '../workspace/files/file-error';

/** Answers with the addresses that the guard saw, so that a second look-up cannot give others. */
function pinnedTo(addresses: readonly string[]): LookupFunction {
  const answers = addresses.map((address) => ({ address, family: isIP(address) }));
  return (_host, { all }, answer) => {
    const [first] = answers;
    process.nextTick(() =>
      all || !first ? answer(null, answers) : answer(null, first.address, first.family),
    );
  };
}

/** One GET on a connection of its own, with no cookies and no proxy. */
export function request(
  url: URL,
  addresses: readonly string[],
  signal: AbortSignal,
): Promise<IncomingMessage> {
  const headers = { accept: 'text/css', 'accept-encoding': 'identity', 'user-agent': 'antisamy' };
  return new Promise((resolve, reject) => {
    (url.protocol === 'https:' ? https : http)
      .get(url, { agent: false, headers, lookup: pinnedTo(addresses), signal }, resolve)
      .on('error', ({ code, message }: NodeJS.ErrnoException) => {
        reject(new Error(`the connection failed (${code ?? message})`));
      });
  });
}

async function readBody(response: IncomingMessage): Promise<Buffer> {
  const { most } = LIMITS.stylesheetSize;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of response as AsyncIterable<Buffer>) {
      chunks.push(chunk);
      if ((size += chunk.length) > most) break;
    }
  } catch {
    throw new Error('the reply was cut short');
  }
  if (size > most) throw new Error(`the reply is over the limit of ${most.toLocaleString('en')} bytes`);
  return Buffer.concat(chunks);
}

export async function readStylesheet(response: IncomingMessage): Promise<string> {
  const { 'content-type': type = '', 'content-encoding': compression = 'identity' } = response.headers;
  if (response.statusCode !== 200) throw new Error(`the server answered with status ${response.statusCode}`);
  if (!/^\s*text\/css\s*(;|$)/i.test(type)) {
    throw new Error(`the reply is not CSS: ${type ? `its type is ${quote(type)}` : 'it has no type'}`);
  }
  if (compression !== 'identity') throw new Error('the reply is compressed, which was not asked for');
  const fallback = new MIMEType(type).params.get('charset') ?? undefined;
  try {
    return decodeText(await readBody(response), { file: 'stylesheet', kind: 'css', fallback }).text;
  } catch (error) {
    throw error instanceof FileError ? new Error(error.reason) : error;
  }
}
