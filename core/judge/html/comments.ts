import { TEXT_ONLY_ELEMENTS } from '../../html/elements';
import { sourceLocator } from '../../html/references';
import type { Comment } from '../../html/tree';
import type { Span } from '../../text/span';
import type { ContentCode } from '../codes';
import { makeFinding, type Leak, type Subject } from '../finding';
import type { ScanState } from './state';
import { findRefusedMarkup } from './unscanned';

const SUBJECT: Subject = { kind: 'other', name: 'comment' };
const OPENER = '<!--';
const CONDITIONAL_MARKER = /<?!?\[\s*(?:end)?if[^\]]*\]>?/g;
const ENDS_EARLY = /^-?>|--!?>/;
const ENDS_TEXT = new RegExp(`</(?:${[...TEXT_ONLY_ELEMENTS].join('|')})`, 'i');

/** Gives the comment to write, if any. Inside `textOnly` elements a browser sees no comments, only an end tag. */
export function cleanComment(state: ScanState, comment: Comment, inTextOnly: boolean): Comment | undefined {
  const { directives } = state.policy;

  if (!directives.preserveComments) {
    return reportComment(
      state,
      comment,
      'comment-removed',
      'The comment is removed: preserveComments is off.',
    );
  }
  const markers = findMarkers(comment.data);
  const data = withoutSpans(comment.data, markers);
  if (
    ENDS_EARLY.test(data) ||
    (inTextOnly && (state.traits.predictsServer ? ENDS_TEXT.test(data) : data.includes('<'))) ||
    (markers.length > 0 && findMarkers(data).length > 0)
  ) {
    const message = 'The comment is removed: a browser could read a part of it as markup.';
    return reportComment(state, comment, 'browser-would-misread', message, leakOf(state, comment, data));
  }
  if (state.writesWellFormedXml && /--|-$/.test(data)) {
    return reportComment(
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

/** `unmarked` is the comment without its markers. The engine knows which element it could end. */
function leakOf(state: ScanState, comment: Comment, unmarked: string): Leak {
  // Java cuts a comment off at the first `-->`.
  const [data = ''] = unmarked.split('-->', 1);
  const end = ENDS_EARLY.exec(data);
  if (!end) {
    const what = findMarkers(data).length > 0 ? 'A conditional comment' : undefined;
    const left = withoutSpans(data, findMarkers(data));
    // The next scan, if Java makes one, may leave markup.
    const isTame = !ENDS_EARLY.test(left) && findMarkers(left).length === 0;
    return { holes: ['comment-marker'], what, severity: isTame ? 'warning' : 'error' };
  }
  const what = findRefusedMarkup(state, `${data.slice(end.index + end[0].length)}-->`);
  if (!ENDS_EARLY.test(comment.data)) return { holes: ['comment-marker'], what };
  return { holes: [end[0].includes('!') ? 'comment-ends-at-bang' : 'comment-ends-at-once'], what };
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
    return reportComment(state, comment, 'comment-removed', message);
  const offset = comment.start + OPENER.length;
  const locate = sourceLocator(state.html.slice(offset, comment.end));
  for (const { start, end } of markers.map(locate)) {
    reportComment(state, { start: offset + start, end: offset + end }, 'comment-removed', message);
  }
}

export function reportComment(
  state: ScanState,
  span: Span,
  code: ContentCode,
  message: string,
  leak?: Leak,
): undefined {
  const rule = state.policy.directivePlaces.preserveComments;
  state.findings.push(makeFinding(code, 'removed', span, message, SUBJECT, { rule, leak }));
}
