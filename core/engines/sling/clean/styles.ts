// Hands CSS to Sling's cleaner, and brings the findings back to where the CSS stands in the document.
import { breaksWhenEscaped } from '../../../css/misreading';
import { locatorOf } from '../../../html/references';
import type { Attribute, StartTag, Text } from '../../../html/tree';
import type { ScanContext } from '../../../judge/context';
import { rememberResults } from '../../../judge/css';
import { ScanState } from '../../../judge/html/state';
import * as styles from '../../../judge/html/styles';
import { markLeak, reviseLeaks, STYLE_TEXT } from '../../../judge/html/unscanned';
import { cleanStyle, cleanUnscannedStyle } from '../css/attribute';
import { cleanStyleElement } from '../css/stylesheet';
import { findChanges } from '../parse/references';
import { escapeContent } from '../write/escape';

const STYLESHEET: styles.CssScanner = {
  scan: rememberResults(cleanStyleElement),
  locatorFor: (source) => locatorOf(findChanges(source, 'raw')),
};

export function cleanStyleAttribute(state: FilterState, attribute: Attribute, cssPasses: number): string {
  const passes = Math.min(cssPasses, state.cleansStyleTwice ? 2 : 1);
  if (attribute.valueStart === attribute.valueEnd) return passes === 0 ? attribute.value : '';
  const scanner: styles.CssScanner = {
    scan: passes === 0 ? cleanUnscannedStyle : (css, context) => cleanStyle(css, context, passes === 2),
    locatorFor: (source) => locatorOf(findChanges(source, 'attribute')),
  };
  return styles.cleanStyleAttribute(state, attribute, scanner, passes);
}

/** Unless it `staysCss`, it is written as text, in which nothing can get through. */
export function cleanStylesheet(state: FilterState, text: Text, staysCss: boolean): string {
  const count = state.findings.length;
  const css = styles.cleanStylesheet(state, text, STYLESHEET) ?? '';
  if (!staysCss) reviseLeaks(state, count, () => undefined);
  return css;
}

/** Inside `svg` and `math`, Sling escapes a stylesheet, even where a browser has gone back to reading HTML. */
export function noteEscapedStylesheet(state: FilterState, text: Text, css: string): void {
  if (breaksWhenEscaped(escapeContent(css)))
    markLeak(state, text, STYLE_TEXT, 'escaped-stylesheet', 'CSS inside a value');
}

/** For a kept `<style>` that Sling does not close. */
export function noteOpenStyle(state: FilterState, tag: StartTag): void {
  const { html } = state;
  if (html.includes('{', html.indexOf('</', tag.end)))
    markLeak(state, tag, { kind: 'tag', tag: 'style' }, 'deepest-style', 'What follows, read as CSS,');
}

/** Sling cleans a stylesheet before it asks the policy, so it can throw on one that goes anyway. */
export function warnOfCrashes(state: FilterState, text: Text): void {
  const count = state.findings.length;
  cleanStylesheet(state, text, false);
  for (const finding of state.findings.splice(count)) {
    if (finding.code === 'java-would-throw') state.findings.push({ ...finding, effect: 'none' });
  }
}

export class FilterState extends ScanState {
  constructor(
    html: string,
    context: ScanContext,
    readonly cleansStyleTwice: boolean,
  ) {
    super(html, context);
  }
}
