// The old HTML writer does not escape `href` and `src`, which changes some of them.
import { decodeReferences, sourceLocator } from '../../../html/references';
import { isScriptUrl } from '../../../html/script-risk';
import { withValue, type Attribute, type Element } from '../../../html/tree';
import { makeFinding, type Leak } from '../../../judge/finding';
import {
  attributeSubject,
  judgeAttribute,
  plainRefusal,
  reportAttribute,
} from '../../../judge/html/judge-attribute';
import type { ScanState } from '../../../judge/html/state';
import { reviseLeaks } from '../../../judge/html/unscanned';
import type { TagRule } from '../../../policy/model';
import { quote } from '../../../text/quote';
import { firstWithout, type Release } from '../versions';
import { isUrlAttribute, readsBackUnescaped } from '../write/elements';
import type { EarlyEnds } from './early-ends';

export function settleUnescapedUrls(
  state: ScanState,
  release: Release,
  element: Element,
  tagRule: TagRule,
  earlyEnds: EarlyEnds,
): void {
  if (!element.attributes.some(({ name, value }) => isUrlAttribute(name) && /["&<]/.test(value))) return;
  const findingCount = state.findings.length;
  element.attributes = element.attributes.flatMap((attribute) => {
    if (!isUrlAttribute(attribute.name)) return attribute;
    const url = cutAtQuote(state, release, tagRule, attribute);
    const leak = url && leakOf(state, tagRule, url, earlyEnds);
    if (url && (leak || !readsBackUnescaped(url.value)))
      warnOfMisreading(state, release, element.name, url, leak);
    return url ?? [];
  });
  if (element.reopened) state.retractFrom(findingCount);
}

function cutAtQuote(
  state: ScanState,
  { version }: Release,
  tagRule: TagRule,
  url: Attribute,
): Attribute | undefined {
  const { name, value, valueStart, valueEnd } = url;
  const mark = value.indexOf('"');
  if (mark < 0) return url;
  const cut = withValue(url, value.slice(0, mark));
  const reason = `AntiSamy ${version} ends it at its first quotation mark`;
  if (typeof judgeAttribute(state, tagRule, cut) !== 'string') {
    const refusal = plainRefusal('browser-would-misread', `${reason}, and the policy refuses what is left`);
    const count = state.findings.length;
    reportAttribute(state, tagRule.name, url, refusal);
    return void reviseLeaks(state, count, () => leakOfAddress(decodeReferences(cut.value, true)));
  }
  const decode = (text: string): string => state.context.dialect.decodeReferences(text, true);
  const { start } = sourceLocator(state.html.slice(valueStart, valueEnd), decode)({ start: mark, end: mark });
  const message = `The rest of ${name} is removed: ${reason}; ${firstWithout('urlsUnescaped')} keeps it. Write the mark as %22.`;
  const span = { start: valueStart + start, end: valueEnd };
  state.findings.push(
    makeFinding('markup-removed', 'removed', span, message, { kind: 'other', name: `rest of ${name}` }),
  );
  return cut;
}

function leakOf(state: ScanState, tagRule: TagRule, url: Attribute, earlyEnds: EarlyEnds): Leak | undefined {
  const markup = earlyEnds.findInValue(url.value);
  if (markup) return { holes: ['unescaped-url'], what: markup };
  if (readsBackUnescaped(url.value)) return undefined;
  const read = decodeReferences(url.value, true);
  return typeof judgeAttribute(state, tagRule, withValue(url, read)) === 'string'
    ? undefined
    : leakOfAddress(read);
}

function leakOfAddress(read: string): Leak {
  const severity = isScriptUrl(read) ? 'error' : 'warning';
  return { holes: ['unescaped-url'], what: `The address ${quote(read)}`, severity };
}

function warnOfMisreading(
  state: ScanState,
  { version }: Release,
  tag: string,
  url: Attribute,
  leak: Leak | undefined,
): void {
  const message =
    `AntiSamy ${version} writes this ${url.name} unescaped, so a browser reads another address than the ` +
    `policy saw. It is escaped here, as ${firstWithout('urlsUnescaped')} does.`;
  state.findings.push(
    makeFinding('browser-would-misread', 'none', url, message, attributeSubject(tag, url), { leak }),
  );
}
