import type { ImportRule } from '../../css/syntax';
import { LIMITS } from '../../limits';
import type { RegexpRule } from '../../policy/model';
import { ScanError } from '../../scan-error';
import { excerpt, quote } from '../../text/quote';
import type { Place } from '../../text/span';
import type { ScanContext } from '../context';
import { makeFinding, type Finding } from '../finding';
import { judgeByRegexp, type Judge } from '../values';
import { reportQueries, wrapInMedia } from './clean-media-rule';
import { isRespelling } from './damage';
import { judgeQuery } from './judge-media';
import type { CssResult } from './result';
import type { Sheet } from './sheet';

interface Failure {
  readonly failure: string;
  readonly rule?: Place;
}

const MOST_LOSSES_NAMED = 50;

/** Each stylesheet is embedded once in a scan, which ends loops and keeps the output from multiplying. */
const embedded = new WeakMap<ScanContext, Set<string>>();

/**
 * The imported stylesheet, cleaned by `clean`; or empty, with a finding.
 * `importers` are the addresses that lead to the stylesheet that holds the rule, its own last.
 */
export function cleanImport(
  sheet: Sheet,
  rule: ImportRule,
  importers: readonly string[],
  clean: (css: string, url: string) => CssResult,
): string {
  const queries = rule.queries.map((query) => judgeQuery(sheet, query));
  const refusal = queries.every((query) => query.refusal) ? queries[0]?.refusal : undefined;
  const { directives, directivePlaces } = sheet.context.policy;
  let outcome: CssResult | Failure;
  if (!directives.embedStyleSheets)
    outcome = { failure: 'embedStyleSheets is off', rule: directivePlaces.embedStyleSheets };
  else if (refusal) outcome = { failure: `for its media query, ${refusal.reason}`, rule: refusal.rule };
  else outcome = embed(sheet.context, rule.url, importers, clean);

  const subject = { kind: 'css-import', url: rule.url } as const;
  if ('failure' in outcome) {
    const why = { code: 'css-import-removed', reason: outcome.failure, rule: outcome.rule } as const;
    sheet.countError(rule, why.code);
    sheet.refuse(rule, `The import of ${quote(rule.url)}`, why, subject);
    return '';
  }
  sheet.keep(rule, subject, directivePlaces.embedStyleSheets);
  reportImportedLosses(sheet, rule, outcome.findings);
  if (queries.length === 0) return outcome.cleanCss;
  reportQueries(sheet, queries);
  return wrapInMedia(queries, outcome.cleanCss);
}

function embed(
  context: ScanContext,
  written: string,
  importers: readonly string[],
  clean: (css: string, url: string) => CssResult,
): CssResult | Failure {
  const url = resolveImportUrl(written, importers.at(-1));
  if (url === undefined) return { failure: 'only a complete http or https address is fetched' };
  if (!acceptsImportUrl(context, url)) {
    return {
      failure: 'neither offsiteURL nor onsiteURL accepts its address',
      rule: importUrlRegexps(context)[0]?.place,
    };
  }
  const done = embedded.get(context) ?? new Set();
  if (done.has(url))
    return { failure: importers.includes(url) ? 'the imports form a loop' : 'it is embedded already' };
  const { most } = LIMITS.cssNesting;
  if (importers.length >= most) return { failure: `imports are nested more than ${most} levels deep` };

  const fetched = context.stylesheets?.get(url);
  if (!fetched) return { failure: 'it was not fetched, which happens only when you ask for it' };
  if ('failure' in fetched) return fetched;
  embedded.set(context, done.add(url));
  try {
    return clean(fetched.css.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n'), url);
  } catch (error) {
    if (!(error instanceof ScanError)) throw error;
    return { failure: error.message.replace(/\.$/, '') };
  }
}

/** The imported text is not in the document, so what it loses is marked on the import. */
function reportImportedLosses(sheet: Sheet, rule: ImportRule, findings: readonly Finding[]): void {
  const distinct = [...new Map(findings.toReversed().map((finding) => [finding.message, finding])).values()];
  distinct.sort((a, b) => a.start - b.start);
  const losses = distinct.filter((finding) => !isRespelling(finding));
  const named = [...losses, ...distinct.filter(isRespelling)].slice(0, MOST_LOSSES_NAMED);
  const where = `In ${excerpt(rule.url)}`;
  for (const { code, effect, message, subject, rule: decidedBy, rejects } of named) {
    sheet.importedFindings.push(
      makeFinding(code, effect, rule, `${where}: ${message}`, subject, { rule: decidedBy, rejects }),
    );
  }
  if (losses.length <= MOST_LOSSES_NAMED) return;
  const message = `${where}: ${losses.length - MOST_LOSSES_NAMED} more things are removed.`;
  sheet.importedFindings.push(
    makeFinding('css-import-removed', 'removed', rule, message, { kind: 'css-import', url: rule.url }),
  );
}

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
