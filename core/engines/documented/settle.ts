// Brings what a second scan of the output loses back to the source.
import type { Element } from '../../html/tree';
import { isLoss, type Finding } from '../../judge/finding';
import { reportTagLoss, tagLoss } from '../../judge/html/fate';
import type { ScanState } from '../../judge/html/state';
import { excerpt } from '../../text/quote';

function* elementsIn(root: Element): Generator<Element> {
  const pending = [root];
  for (let element = pending.pop(); element; element = pending.pop()) {
    if (element !== root) yield element;
    for (const child of element.children.toReversed()) if (child.kind === 'element') pending.push(child);
  }
}

/** `later` are findings on the text that `root` was written as. Each loss is put on the element written there. */
export function reportLaterLosses(state: ScanState, root: Element, later: readonly Finding[]): void {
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
