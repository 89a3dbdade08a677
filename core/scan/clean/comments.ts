import type { Span } from '../../text/span';
import type { ContentCode } from '../codes';
import type { Subject } from '../finding';
import { makeFinding } from '../make-finding';
import { sourceLocator } from '../parse/references';
import type { Comment, Element, Node } from '../parse/tree';

import type { ScanState } from './state';

const SUBJECT: Subject = { kind: 'other', name: 'comment' };
const OPENER = '<!--';
const CONDITIONAL_MARKER = /<?!?\[\s*(?:end)?if[^\]]*\]>?/g;
const ENDS_EARLY = /^-?>|--!?>/;

/** Gives the comment to write, if any. Inside `textOnly` elements a browser sees no comments, only an end tag. */
export function cleanComment(state: ScanState, comment: Comment, inTextOnly: boolean): Comment | undefined {
  const { directives } = state.policy;

  if (!directives.preserveComments) {
    return report(state, comment, 'comment-removed', 'The comment is removed: preserveComments is off.');
  }
  const markers = findMarkers(comment.data);
  const data = withoutSpans(comment.data, markers);
  if (
    ENDS_EARLY.test(data) ||
    (inTextOnly && data.includes('<')) ||
    (markers.length > 0 && findMarkers(data).length > 0)
  ) {
    const message = 'The comment is removed: a browser could read a part of it as markup.';
    return report(state, comment, 'browser-would-misread', message);
  }
  if (directives.useXHTML && /--|-$/.test(data)) {
    return report(
      state,
      comment,
      'comment-removed',
      'The comment is removed: XHTML allows no "--" inside one.',
    );
  }
  reportMarkers(state, comment, markers);
  if (markers.length === 0) {
    const rule = state.policy.directivePlaces.preserveComments;
    state.details?.kept.push({ start: comment.start, end: comment.end, subject: SUBJECT, rule });
  }
  return { ...comment, data };
}

/** Java's SAX scanner passes on the comments of a removed element. */
export function rescueComments(state: ScanState, removed: Element, clean: Node[], inTextOnly: boolean): void {
  if (!state.mode.commentsOutliveRemoval || !state.policy.directives.preserveComments) return;
  for (const child of removed.children) {
    if (child.kind === 'element') rescueComments(state, child, clean, inTextOnly);
    const comment = child.kind === 'comment' && cleanComment(state, child, inTextOnly);
    if (comment) clean.push(comment);
  }
}

/** Java's DOM writer loses the comments outside any element, but for those that come before the first. */
export function dropLateTopLevelComments(state: ScanState, root: Element): void {
  if (state.mode.topLevelComments !== 'early-ones-only' || !state.policy.directives.preserveComments) return;
  const firstElement = root.children.findIndex(({ kind }) => kind === 'element');
  root.children = root.children.filter((node, index) => {
    if (node.kind !== 'comment' || index < firstElement) return true;
    const message =
      'The comment is removed: outside any element, Java keeps only those that come before the first one.';
    return report(state, node, 'comment-removed', message);
  });
}

function findMarkers(data: string): Span[] {
  // Every marker has a `]`, and searching past the last one would be quadratic.
  const searched = data.slice(0, data.lastIndexOf(']') + 2);
  return Array.from(searched.matchAll(CONDITIONAL_MARKER), ({ 0: marker, index }) => ({
    start: index,
    end: index + marker.length,
  }));
}

function withoutSpans(text: string, spans: readonly Span[]): string {
  const pieces = spans.map(({ start }, index) => text.slice(spans[index - 1]?.end ?? 0, start));
  return pieces.join('') + text.slice(spans.at(-1)?.end ?? 0);
}

function reportMarkers(state: ScanState, comment: Comment, markers: readonly Span[]): void {
  if (markers.length === 0) return;
  const message = 'The conditional-comment marker is removed, and the rest stays as a plain comment.';
  if (!state.html.startsWith(OPENER, comment.start))
    return report(state, comment, 'comment-removed', message);
  const offset = comment.start + OPENER.length;
  const locate = sourceLocator(state.html.slice(offset, comment.end));
  for (const { start, end } of markers.map(locate)) {
    report(state, { start: offset + start, end: offset + end }, 'comment-removed', message);
  }
}

function report(state: ScanState, span: Span, code: ContentCode, message: string): undefined {
  const rule = state.policy.directivePlaces.preserveComments;
  state.findings.push(makeFinding(code, 'removed', span, message, SUBJECT, { rule }));
}
