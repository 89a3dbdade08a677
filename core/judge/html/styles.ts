// Hands CSS to its scanner, and brings the findings back to where the CSS stands in the document.
import { sourceLocator } from '../../html/references';
import type { Attribute, Text } from '../../html/tree';
import { ScanError } from '../../scan-error';
import { shiftSpan, type Span } from '../../text/span';
import type { ScanContext } from '../context';
import { scanStyleAttribute, scanStylesheet } from '../css';
import { cssResult, type CssResult } from '../css/result';
import { isTimeout, relocateFinding, shiftFinding } from '../finding';
import type { ScanState } from './state';

const CDATA_OPENER = '<![CDATA[';

/** How an engine scans some CSS, and finds the way from its text back to its source. */
export interface CssScanner {
  readonly scan: (css: string, context: ScanContext) => CssResult;
  readonly locatorFor: (source: string) => (span: Span) => Span;
}

function scannerOf(
  { context }: ScanState,
  scan: CssScanner['scan'],
  form: Text['form'] | 'attribute',
): CssScanner {
  const decode = (text: string): string => context.dialect.decodeReferences(text, form === 'attribute');
  return {
    scan,
    locatorFor: (source) => sourceLocator(source, form === 'raw' || form === 'cdata' ? undefined : decode),
  };
}

/** `variant` tells apart the scanners that one scan uses. */
export function cleanStyleAttribute(
  state: ScanState,
  { value, valueStart: start, valueEnd: end }: Attribute,
  scanner = scannerOf(state, scanStyleAttribute, 'attribute'),
  variant = 0,
): string {
  const key = (): string => `${variant} ${state.html.slice(start, end)}`;
  let result = state.styles.size > 0 ? state.styles.get(key()) : undefined;
  if (!result) {
    result = scanInSource(state, { start, end }, value, scanner);
    if (state.details || result.findings.some(isTimeout)) state.styles.set(key(), result);
  }
  return adopt(state, result, start);
}

/** Absent when no element is written for the stylesheet. */
export function cleanStylesheet(
  state: ScanState,
  text: Text,
  scanner = scannerOf(state, scanStylesheet, text.form),
): string | undefined {
  const start = text.start + (text.form === 'cdata' ? CDATA_OPENER.length : 0);
  const result = scanInSource(state, { start, end: text.end }, text.data, scanner);
  const css = adopt(state, result, start);
  return result.removesElement ? undefined : css;
}

/** A limit that the CSS passes is reported on the CSS as a whole. */
function scanInSource(
  state: ScanState,
  span: Span,
  css: string,
  { scan, locatorFor }: CssScanner,
): CssResult {
  try {
    const result = scan(css, state.context);
    const isInPlace =
      span.end - span.start === css.length || (result.findings.length === 0 && !result.details);
    return isInPlace ? result : relocate(result, locatorFor(state.html.slice(span.start, span.end)));
  } catch (error) {
    throw error instanceof ScanError ? new ScanError(error.code, error.message, span) : error;
  }
}

function relocate(
  { cleanCss, findings, details, removesElement }: CssResult,
  locate: (span: Span) => Span,
): CssResult {
  return cssResult(
    cleanCss,
    findings.map((finding) => relocateFinding(finding, locate)),
    details && {
      kept: details.kept.map((kept) => ({ ...kept, ...locate(kept) })),
      rewrites: details.rewrites.map((rewrite) => ({ ...rewrite, ...locate(rewrite) })),
    },
    removesElement,
  );
}

function adopt(state: ScanState, { cleanCss, findings, details }: CssResult, offset: number): string {
  for (const finding of findings) state.findings.push(shiftFinding(finding, offset));
  if (!details) return cleanCss;
  for (const kept of details.kept) state.details?.kept.push({ ...kept, ...shiftSpan(kept, offset) });
  for (const rewrite of details.rewrites)
    state.details?.rewrites.push({ ...rewrite, ...shiftSpan(rewrite, offset) });
  return cleanCss;
}
