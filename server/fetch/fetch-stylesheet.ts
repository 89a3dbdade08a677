import { lookup } from 'node:dns/promises';
import { LIMITS } from '../../core/limits';
import type { StylesheetFetcher } from '../../core/scan-with-imports';
import { quote } from '../../core/text/quote';
import { permittedAddresses } from './address-guard';
import { readStylesheet, request } from './request';

export interface FetcherOptions {
  /** Hosts, as `name` or `name:port`, that may have a loopback, private or link-local address. */
  readonly allowedHosts?: readonly string[] | undefined;
  /** Gives a host's addresses in place of the system's resolver. */
  readonly resolve?: ((host: string) => Promise<readonly string[]>) | undefined;
}

type FetchLimits = Parameters<StylesheetFetcher>[1];

const REDIRECTS = new Set([301, 302, 303, 307, 308]);

async function systemResolver(host: string): Promise<string[]> {
  return (await lookup(host, { all: true })).map(({ address }) => address);
}

function parseUrl(address: string, base?: URL): URL {
  if (!URL.canParse(address, base?.href))
    throw new Error(`${quote(address)} is not a complete http or https address`);
  return new URL(address, base);
}

async function follow(
  address: string,
  { accepts }: FetchLimits,
  options: FetcherOptions,
  signal: AbortSignal,
): Promise<string> {
  const { allowedHosts = [], resolve = systemResolver } = options;
  let url = parseUrl(address);
  for (let redirects = 0; redirects <= LIMITS.redirects.most; redirects++) {
    const addresses = await permittedAddresses(url, allowedHosts, resolve);
    signal.throwIfAborted();
    const response = await request(url, addresses, signal);
    try {
      const { location } = response.headers;
      if (!REDIRECTS.has(response.statusCode ?? 0) || location === undefined)
        return await readStylesheet(response);
      url = parseUrl(location, url);
    } finally {
      response.destroy();
    }
    if (accepts?.(url.href) === false)
      throw new Error(`it redirects to ${quote(url.href)}, which the policy refuses`);
  }
  throw new Error(`it redirects more than ${LIMITS.redirects.most} times`);
}

/** One deadline covers name look-ups, redirects and the whole reply. Rejects with an Error that names the cause. */
export function fetchStylesheet(url: string, limits: FetchLimits, options: FetcherOptions): Promise<string> {
  const { most } = LIMITS.fetchTime;
  // To Java, a timeout of zero means none.
  const timeoutMs = limits.timeoutMs > 0 ? Math.min(limits.timeoutMs, most) : most;
  const controller = new AbortController();
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      reject(new Error(`there was no complete reply within ${timeoutMs} ms`));
      controller.abort();
    }, timeoutMs);
    follow(url, limits, options, controller.signal)
      .finally(() => clearTimeout(timer))
      .then(resolve, reject);
  });
}
