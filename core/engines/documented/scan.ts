import { inPartsOrWhole } from '../../html/parts';
import type { Element } from '../../html/tree';
import type { ScanContext } from '../../judge/context';
import { isLoss, type Finding } from '../../judge/finding';
import { reportTagLoss, tagLoss } from '../../judge/html/tag-loss';
import { ScanState } from '../../judge/html/state';
import { resultOf, type ScanResult } from '../../judge/result';
import { excerpt } from '../../text/quote';
import { DocumentedWalk } from './clean';
import { readsBackTheSame } from './nesting';
import { parserOf } from './parse';
import { HtmlWriter } from './write';

/** Output is read again until it stops changing. One more reading is the rule; this bounds the rest. */
const MOST_REREADINGS = 8;

export function scan(html: string, context: ScanContext, rereadings = MOST_REREADINGS): ScanResult {
  return inPartsOrWhole(!context.wantsDetails, (inParts) => scanOnce(html, context, rereadings, inParts));
}

function scanOnce(
  html: string,
  context: ScanContext,
  rereadings: number,
  inParts: boolean,
): ScanResult | undefined {
  const state = new ScanState(html, context);
  const parser = parserOf(html);
  const walk = new DocumentedWalk(state);
  const writer = new HtmlWriter(state.policy);
  let isWhole = true;
  for (const part of inParts ? parser.parts() : []) {
    isWhole = false;
    walk.cleanPart(part);
    if (holdsPage(part) || !readsBackTheSame(part)) return undefined;
    if (context.wantsOutput) writer.writePart(part);
  }
  const document = parser.finish();
  if (parser.hasOutdatedPart) return undefined;
  const { root } = document;
  walk.clean(document);
  if (rereadings === 0 || readsBackTheSame(root))
    return resultOf(state, context.wantsOutput ? writer.finish(root) : '');

  if (!isWhole) return undefined;
  const cleanHtml = writer.finish(root, true);
  if (cleanHtml === html) return resultOf(state, cleanHtml);

  const again = scan(cleanHtml, { ...context, wantsDetails: false }, rereadings - 1);
  reportLaterLosses(state, root, again.findings);
  return resultOf(state, again.cleanHtml);
}

/** Whether what follows it could be read back as its content. */
function holdsPage({ children }: Element): boolean {
  return children.some(
    (child) => child.kind === 'element' && (child.name === 'html' || child.name === 'body'),
  );
}

function* elementsIn(root: Element): Generator<Element> {
  const pending = [root];
  for (let element = pending.pop(); element; element = pending.pop()) {
    if (element !== root) yield element;
    for (const child of element.children.toReversed()) if (child.kind === 'element') pending.push(child);
  }
}

/** `later` are findings on the text that `root` was written as. Each loss is put on the element written there. */
function reportLaterLosses(state: ScanState, root: Element, later: readonly Finding[]): void {
  const elements = [...elementsIn(root)];
  let index = 0;
  let reported: Element | undefined;
  for (const finding of later) {
    if (!isLoss(finding) || finding.closes !== undefined) continue;
    while ((elements[index + 1]?.writtenAt ?? Infinity) <= finding.start) index++;
    const element = elements[index];
    if (!element || element === reported) continue;
    reported = element;
    const removed = finding.effect === 'removed' && finding.subject.kind === 'tag';
    const reason = `without the tags that go around it, a parser cannot keep <${excerpt(element.name)}> as it is here`;
    reportTagLoss(state, element, tagLoss(element.name, removed ? 'remove' : 'filter', 'stray-tag', reason));
  }
}
