import type { FetchedStylesheet } from './judge/context';
import { acceptsImportUrl, resolveImportUrl } from './judge/css/imports';
import type { ScanResult } from './judge/result';
import type { Policy } from './policy/model';
import { createMatchBudget } from './regexp/compile';
import { scan, type ScanOptions } from './scan';
import { excerpt } from './text/quote';

export interface FetchLimits {
  /** The deadline for the whole reply: the policy's `connectionTimeout`. */
  readonly timeoutMs: number;
  /** Whether the policy accepts an address. Ask before following a redirect. */
  readonly accepts?: (url: string) => boolean;
}

/** Gives a stylesheet's text, or rejects with an Error that names the cause. */
export type StylesheetFetcher = (url: string, limits: FetchLimits) => Promise<string>;

/** Notes the addresses that a scan asks for in vain. The scan asks only for those that the policy accepts. */
class Stylesheets extends Map<string, FetchedStylesheet> {
  readonly missing = new Set<string>();

  override get(url: string): FetchedStylesheet | undefined {
    if (!this.has(url)) this.missing.add(url);
    return super.get(url);
  }
}

/** Like `scan`, but when the policy sets `embedStyleSheets` it fetches imports, cleans them and puts them in. */
export async function scanWithImports(
  html: string,
  policy: Policy,
  fetcher: StylesheetFetcher,
  options?: Omit<ScanOptions, 'stylesheets'>,
): Promise<ScanResult> {
  const { maxStyleSheetImports } = policy.directives;
  const overLimit = { failure: `maxStyleSheetImports allows only ${maxStyleSheetImports}` };
  const stylesheets = new Stylesheets();
  // Each round finds the imports that are one level deeper.
  for (;;) {
    const result = scan(html, policy, { ...options, stylesheets });
    if (stylesheets.missing.size === 0) return result;
    for (const url of stylesheets.missing) {
      const mayFetch = stylesheets.size < maxStyleSheetImports;
      stylesheets.set(url, mayFetch ? await fetchStylesheet(url, policy, fetcher) : overLimit);
    }
    stylesheets.missing.clear();
  }
}

async function fetchStylesheet(
  url: string,
  policy: Policy,
  fetcher: StylesheetFetcher,
): Promise<FetchedStylesheet> {
  const { connectionTimeout, maxInputSize } = policy.directives;
  const accepts = (target: string): boolean => {
    const resolved = resolveImportUrl(target);
    return resolved !== undefined && acceptsImportUrl({ policy, budget: createMatchBudget() }, resolved);
  };
  try {
    const css = await fetcher(url, { timeoutMs: connectionTimeout, accepts });
    return css.length > maxInputSize
      ? { failure: `it is larger than maxInputSize (${maxInputSize})` }
      : { css };
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    return { failure: excerpt(cause.replace(/\.$/, ''), 200) };
  }
}
