import type { StylesheetFetcher } from '../../core/scan-with-imports';

export interface FetcherOptions {
  /** Hosts, as `name` or `name:port`, that may have a loopback, private or link-local address. */
  readonly allowedHosts?: readonly string[] | undefined;
  /** Gives a host's addresses in place of the system's resolver. */
  readonly resolve?: ((host: string) => Promise<readonly string[]>) | undefined;
}

/** A fetcher for `scanWithImports`. Make one only with the user's consent. Network code loads on first use. */
export function createFetcher(options: FetcherOptions = {}): StylesheetFetcher {
  return async (url, limits) => {
    const { fetchStylesheet } = await import('./fetch-stylesheet');
    return fetchStylesheet(url, limits, options);
  };
}
