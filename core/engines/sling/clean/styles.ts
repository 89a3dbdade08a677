// Hands CSS to Sling's cleaner, and brings the findings back to where the CSS stands in the document.
import { locatorOf } from '../../../html/references';
import type { Attribute, Text } from '../../../html/tree';
import type { CssResult } from '../../../judge/css/result';
import { isTimeout } from '../../../judge/finding';
import { adopt, relocate, withSpan } from '../../../judge/html/styles';
import { scanStyleAttribute, scanStylesheet } from '../css';
import { findChanges } from '../parse/references';
import type { FilterState } from './state';

function inSourceOffsets(
  result: CssResult,
  source: string,
  css: string,
  form: 'attribute' | 'raw',
): CssResult {
  if (source.length === css.length || (result.findings.length === 0 && !result.details)) return result;
  return relocate(result, locatorOf(findChanges(source, form)));
}

export function cleanStyleAttribute(state: FilterState, attribute: Attribute, cssPasses: number): string {
  const passes = Math.min(cssPasses, state.cleansStyleTwice ? 2 : 1);
  const { valueStart: start, valueEnd: end } = attribute;
  if (start === end) return passes === 0 ? attribute.value : '';
  const source = state.html.slice(start, end);
  const known = state.stylesByPasses[passes];
  let result = known?.size ? known.get(source) : undefined;
  if (!result) {
    const scanned = withSpan({ start, end }, () =>
      scanStyleAttribute(attribute.value, state.context, passes),
    );
    result = inSourceOffsets(scanned, source, attribute.value, 'attribute');
    if (state.details || result.findings.some(isTimeout)) known?.set(source, result);
  }
  return adopt(state, result, start);
}

export function cleanStylesheet(state: FilterState, text: Text): string {
  const scanned = withSpan(text, () => scanStylesheet(text.data, state.context));
  const source = state.html.slice(text.start, text.end);
  return adopt(state, inSourceOffsets(scanned, source, text.data, 'raw'), text.start);
}

/** Sling cleans a stylesheet before it asks the policy, so it can throw on one that goes anyway. */
export function warnOfCrashes(state: FilterState, text: Text): void {
  const count = state.findings.length;
  cleanStylesheet(state, text);
  for (const finding of state.findings.splice(count)) {
    if (finding.code === 'java-would-throw') state.findings.push({ ...finding, effect: 'none' });
  }
}
