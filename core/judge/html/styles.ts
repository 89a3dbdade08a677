// Hands CSS to its scanner, and brings the findings back to where the CSS stands in the document.
import { sourceLocator } from '../../html/references';
import type { Attribute, Text } from '../../html/tree';
import { ScanError } from '../../scan-error';
import { shiftSpan, type Span } from '../../text/span';
import { scanStyleAttribute, scanStylesheet } from '../css';
import { cssResult, type CssResult } from '../css/result';
import { isTimeout, relocateFinding, shiftFinding } from '../finding';
import type { ScanState } from './state';

const CDATA_OPENER = '<![CDATA[';

export function cleanStyleAttribute(state: ScanState, attribute: Attribute): string {
  const source = state.html.slice(attribute.valueStart, attribute.valueEnd);
  return adopt(
    state,
    (state.styles.size > 0 && state.styles.get(source)) || scanNewStyle(state, attribute, source),
    attribute.valueStart,
  );
}

function scanNewStyle(
  state: ScanState,
  { value: css, valueStart, valueEnd }: Attribute,
  source: string,
): CssResult {
  const scanned = withSpan({ start: valueStart, end: valueEnd }, () =>
    scanStyleAttribute(css, state.context),
  );
  const result = inSourceOffsets(scanned, source, css, (text) =>
    state.context.dialect.decodeReferences(text, true),
  );
  if (state.details || result.findings.some(isTimeout)) state.styles.set(source, result);
  return result;
}

/** Absent when no element is written for the stylesheet. */
export function cleanStylesheet(state: ScanState, text: Text): string | undefined {
  const start = text.start + (text.form === 'cdata' ? CDATA_OPENER.length : 0);
  const scanned = withSpan(text, () => scanStylesheet(text.data, state.context));
  const decode = (piece: string): string => state.context.dialect.decodeReferences(piece, false);
  const source = state.html.slice(start, text.end);
  const located = inSourceOffsets(scanned, source, text.data, text.form === 'decoded' ? decode : undefined);
  const css = adopt(state, located, start);
  return scanned.removesElement ? undefined : css;
}

/** A limit that the CSS passes is reported on the CSS as a whole. */
export function withSpan({ start, end }: Span, scan: () => CssResult): CssResult {
  try {
    return scan();
  } catch (error) {
    throw error instanceof ScanError ? new ScanError(error.code, error.message, { start, end }) : error;
  }
}

function inSourceOffsets(
  result: CssResult,
  source: string,
  css: string,
  decode?: (text: string) => string,
): CssResult {
  if (source.length === css.length || (result.findings.length === 0 && !result.details)) return result;
  return relocate(result, sourceLocator(source, decode));
}

export function relocate(
  { cleanCss, findings, details }: CssResult,
  locate: (span: Span) => Span,
): CssResult {
  return cssResult(
    cleanCss,
    findings.map((finding) => relocateFinding(finding, locate)),
    details && {
      kept: details.kept.map((kept) => ({ ...kept, ...locate(kept) })),
      rewrites: details.rewrites.map((rewrite) => ({ ...rewrite, ...locate(rewrite) })),
    },
  );
}

export function adopt(state: ScanState, { cleanCss, findings, details }: CssResult, offset: number): string {
  for (const finding of findings) state.findings.push(shiftFinding(finding, offset));
  if (!details) return cleanCss;
  for (const kept of details.kept) state.details?.kept.push({ ...kept, ...shiftSpan(kept, offset) });
  for (const rewrite of details.rewrites)
    state.details?.rewrites.push({ ...rewrite, ...shiftSpan(rewrite, offset) });
  return cleanCss;
}
