// The old HTML writer does not escape `href` and `src`, which changes some of them.
import { sourceLocator } from '../../../html/references';
import { withValue, type Attribute, type Element } from '../../../html/tree';
import { makeFinding } from '../../../judge/finding';
import {
  attributeSubject,
  judgeAttribute,
  plainRefusal,
  reportAttribute,
} from '../../../judge/html/judge-attribute';
import type { ScanState } from '../../../judge/html/state';
import type { TagRule } from '../../../policy/model';
import { firstWithout, type Release } from '../versions';
import { isUrlAttribute, readsBackUnescaped } from '../write/elements';

export function settleUnescapedUrls(
  state: ScanState,
  release: Release,
  element: Element,
  tagRule: TagRule,
): void {
  if (!element.namesAndValues.some(({ name, value }) => isUrlAttribute(name) && /["&]/.test(value))) return;
  const findingCount = state.findings.length;
  element.attributes = element.attributes.flatMap((attribute) => {
    if (!isUrlAttribute(attribute.name)) return attribute;
    const url = cutAtQuote(state, release, tagRule, attribute);
    if (url && !readsBackUnescaped(url.value)) warnOfSecondDecoding(state, release, element.name, url);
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
  const quote = value.indexOf('"');
  if (quote < 0) return url;
  const cut = withValue(url, value.slice(0, quote));
  const reason = `AntiSamy ${version} ends it at its first quotation mark`;
  if (typeof judgeAttribute(state, tagRule, cut) !== 'string') {
    const refusal = plainRefusal('browser-would-misread', `${reason}, and the policy refuses what is left`);
    return void reportAttribute(state, tagRule.name, url, refusal);
  }
  const decode = (text: string): string => state.context.dialect.decodeReferences(text, true);
  const { start } = sourceLocator(
    state.html.slice(valueStart, valueEnd),
    decode,
  )({ start: quote, end: quote });
  const message = `The rest of ${name} is removed: ${reason}; ${firstWithout('urlsUnescaped')} keeps it. Write the mark as %22.`;
  const span = { start: valueStart + start, end: valueEnd };
  state.findings.push(
    makeFinding('markup-removed', 'removed', span, message, { kind: 'other', name: `rest of ${name}` }),
  );
  return cut;
}

function warnOfSecondDecoding(state: ScanState, { version }: Release, tag: string, url: Attribute): void {
  const message =
    `AntiSamy ${version} writes the "&" of this ${url.name} unescaped, so a browser reads another address than the ` +
    `policy allowed. It is escaped here, as ${firstWithout('urlsUnescaped')} does.`;
  state.findings.push(makeFinding('browser-would-misread', 'none', url, message, attributeSubject(tag, url)));
}
