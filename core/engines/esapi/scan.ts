// `getValidSafeHTML`: decode, scan with AntiSamy's DOM scanner, and trim.
import { locatorOf } from '../../html/references';
import type { ScanContext } from '../../judge/context';
import { makeFinding, relocateFinding, type Finding } from '../../judge/finding';
import { resultOf, type ScanResult } from '../../judge/result';
import { ScanError } from '../../scan-error';
import { applyEdits, type Edit, type Span } from '../../text/span';
import { parse } from '../antisamy/parse';
import { scan as scanWithAntiSamy } from '../antisamy/scan';
import type { Release } from '../antisamy/versions';
import { trimAsJava } from '../antisamy/write/elements';
import { findEscapes } from './escapes';
import { markChanges, markIntrusion } from './marks';
import type { EsapiRelease } from './versions';

type Locator = (span: Span) => Span;

export function decodingsOf(escapes: ReturnType<typeof findEscapes>): Edit[] {
  return escapes?.found.map(({ start, end, decoded: text }) => ({ start, end, text })) ?? [];
}

export function scan(html: string, context: ScanContext, esapi: EsapiRelease, antiSamy: Release): ScanResult {
  if (html === '') return refuseEmpty(context);
  const escapes = esapi.decodes ? findEscapes(html, esapi) : undefined;
  if (!escapes) return finish(scanWithAntiSamy(html, context, antiSamy), [], esapi);

  const decoded = applyEdits(html, decodingsOf(escapes));
  const locate = locatorOf(escapes.found);
  const again = findEscapes(decoded, esapi);
  if (again) {
    // ESAPI gives no output then, so the rest is what the policy does to the source as it stands.
    const found = again.found.map((escape) => ({ ...escape, ...locate(escape) }));
    const throws = markIntrusion(html, escapes, { ...again, found });
    return finish(scanWithAntiSamy(html, context, antiSamy), throws, esapi);
  }
  const result = inSource(html, locate, () => scanWithAntiSamy(decoded, context, antiSamy));
  return finish(
    result,
    markChanges(html, escapes, () => parse(html, antiSamy).root),
    esapi,
  );
}

function refuseEmpty({ wantsDetails }: ScanContext): ScanResult {
  const message =
    'ESAPI would throw ValidationException, because the input is empty, unless the caller allows null.';
  const error = makeFinding(
    'java-would-throw',
    'none',
    { start: 0, end: 0 },
    message,
    { kind: 'other', name: 'input' },
    { rejects: true },
  );
  const details = wantsDetails ? { kept: [], rewrites: [] } : undefined;
  return resultOf({ findings: [], otherErrors: [error], details }, '');
}

/** Brings a scan of the decoded text back to the source. */
function inSource(html: string, locate: Locator, scanDecoded: () => ScanResult): ScanResult {
  try {
    const result = scanDecoded();
    const { findings, otherErrors, details } = result;
    const move = <T extends Span>(span: T): T => ({ ...span, ...locate(span) });
    return {
      ...result,
      findings: findings.map((finding) => explainDecodedTag(html, relocateFinding(finding, locate))),
      otherErrors: otherErrors.map((finding) => relocateFinding(finding, locate)),
      details: details && { kept: details.kept.map(move), rewrites: details.rewrites.map(move) },
    };
  } catch (error) {
    throw error instanceof ScanError && error.span
      ? new ScanError(error.code, error.message, locate(error.span))
      : error;
  }
}

function explainDecodedTag(html: string, finding: Finding): Finding {
  const isDecoded =
    finding.subject.kind === 'tag' &&
    /^(?:&lt|&#x?0*(?:60|3c)|%3c|\\(?:x|u00)3c|\\0?74)/i.test(html.slice(finding.start, finding.start + 12));
  return isDecoded ? { ...finding, message: `ESAPI decodes this to a tag. ${finding.message}` } : finding;
}

function finish(
  { cleanHtml, findings, otherErrors, details }: ScanResult,
  own: Finding[],
  { rejects }: EsapiRelease,
): ScanResult {
  return resultOf(
    { findings: [...findings, ...own], otherErrors: rejects ? otherErrors : [], details },
    trimAsJava(cleanHtml),
    (finding) => finding.code === 'java-would-throw' || (rejects && finding.rejects === true),
  );
}
