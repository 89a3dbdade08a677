import type { RegexpRule } from '../../policy/model';
import { judgeByRegexp, type Judge } from '../values';

const URL_REGEXPS = ['offsiteURL', 'onsiteURL'];

/** The complete http or https address behind an import, if it has one. `base` is that of the importing stylesheet. */
export function resolveImportUrl(written: string, base?: string): string | undefined {
  // A browser decodes a CSS escape where the URL parser would see a slash.
  if (written.includes('\\') || !URL.canParse(written, base)) return undefined;
  const { protocol, href } = new URL(written, base);
  return protocol === 'http:' || protocol === 'https:' ? href : undefined;
}

export function importUrlRegexps({ policy }: Judge): RegexpRule[] {
  return URL_REGEXPS.flatMap((name) => policy.regexps.get(name) ?? []);
}

export function acceptsImportUrl(judge: Judge, url: string): boolean {
  return importUrlRegexps(judge).some((regexp) => judgeByRegexp(judge, regexp, url).outcome === 'accepted');
}
