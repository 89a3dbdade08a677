import type { StylesheetFetcher } from '../../core/scan-with-imports';
import type { FetcherOptions } from './fetch-stylesheet';

/** A fetcher for `scanWithImports`. Make one only with the user's consent. Network code loads on first use. */
export function createFetcher(options: FetcherOptions = {}): StylesheetFetcher {
  return async (url, limits) => {
    const { fetchStylesheet } = await import('./fetch-stylesheet');
    return fetchStylesheet(url, limits, options);
  };
}
