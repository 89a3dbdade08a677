import type { Span } from '../text/span';
import { isBlank, type Element, type Node } from './tree';

/** The source of an element and all that it holds. Absent for an implied element with no written content. */
export function extentOf(element: Element): Span | undefined {
  const start = startOf(element);
  const end = endOf(element);
  return start === undefined || end === undefined ? undefined : { start, end };
}

function startOf(node: Node): number | undefined {
  if (node.kind !== 'element') return node.start;
  if (node.tag && !node.reopened) return node.tag.start;
  for (const child of node.children) {
    const start = startOf(child);
    if (start !== undefined) return start;
  }
  return undefined;
}

/** Content can follow the end tag: a parser puts what comes after `</body>` inside the body. */
function endOf(node: Node): number | undefined {
  if (node.kind !== 'element') return node.end;
  const ownEnd = node.closedBy?.end ?? (node.reopened ? undefined : node.tag?.end);
  for (let index = node.children.length - 1; index >= 0; index--) {
    const child = node.children[index];
    if (!child || (ownEnd !== undefined && child.kind === 'text' && isBlank(child.data))) continue;
    const end = endOf(child);
    if (end !== undefined) return Math.max(end, ownEnd ?? 0);
  }
  return ownEnd;
}
