// What `getNumberOfErrors()` counts. It passes over some losses, and counts some things that lose nothing.
import { extentOf } from '../../../html/extent';
import type { Element, Text } from '../../../html/tree';
import { makeFinding, type Finding } from '../../../judge/finding';
import type { TagLoss } from '../../../judge/html/tag-loss';
import type { ScanState } from '../../../judge/html/state';
import type { Span } from '../../../text/span';
import type { Release } from '../versions';

export function errorTestOf(release: Release): (finding: Finding) => boolean {
  const isDom = release.scanner === 'dom';
  return (finding) => {
    const { code, subject } = finding;
    switch (code) {
      case 'tag-not-allowed':
      case 'tag-filtered':
      case 'tag-removed':
      case 'java-would-throw':
        return true;
      case 'attribute-not-allowed':
      case 'attribute-value-not-allowed':
      case 'regexp-timeout':
        return !(release.has.styleAttributesUnjudged && 'tag' in subject && subject.tag === 'style');
      case 'markup-removed':
        return (
          release.has.instructionsCount && 'name' in subject && subject.name === 'processing instruction'
        );
      case 'empty-element-removed':
        return isDom;
      case 'tag-encoded':
        return isDom && subject.kind !== 'other';
      case 'tag-truncated':
        return isDom && subject.kind === 'attribute';
      default:
        return finding.rejects === true;
    }
  };
}

/** For an element that the parser implied or opened again. The mark goes on the first tag that it stands around or in. */
export function countImplied(state: ScanState, element: Element, loss: TagLoss): void {
  const { name } = element;
  const span = nearestTag(element) ?? extentOf(element) ?? { start: 0, end: state.html.length };
  const message = `Java counts an error for the <${name}> that its parser ${element.reopened ? 'opens again' : 'implies'} here. ${loss.message}`;
  state.otherErrors.push(
    makeFinding(loss.code, 'none', span, message, loss.subject, { rule: loss.rule, rejects: true }),
  );
}

function nearestTag(element: Element): Span | undefined {
  let inner: Element | undefined = element;
  while (inner && !inner.tag) inner = inner.children.find((child) => child.kind === 'element');
  let outer = element.parent;
  while (outer && !outer.tag) outer = outer.parent;
  return (inner ?? outer)?.tag;
}

export function countCdata(state: ScanState, section: Text): void {
  const message = 'Java counts a CDATA section as an error, although its text stays.';
  const subject = { kind: 'other', name: 'CDATA section' } as const;
  state.otherErrors.push(makeFinding('markup-removed', 'none', section, message, subject, { rejects: true }));
}

/** For the findings made since there were `count`, on content that Java does not look at. */
export function discountFrom({ findings }: ScanState, count: number): void {
  for (const finding of findings.splice(count)) findings.push({ ...finding, rejects: undefined });
}
