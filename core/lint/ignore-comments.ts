// `<!-- antisamy-ignore CODE: why -->` silences one check on the element that follows, and inside it.
import type { PolicyDiagnostic, PolicyFix } from '../policy/checks/check';
import { fix } from '../policy/checks/fixes';
import { blocksLoading } from '../policy/checks/run-checks';
import { replaceIn } from '../policy/edits';
import { indentOf, lineBreak, styleOf } from '../policy/layout';
import type { PolicySources } from '../policy/sources';
import type { PolicyDocument, XmlElement } from '../policy/xml';
import type { Place } from '../text/span';

const KEYWORD = 'antisamy-ignore';
export const UNUSED_IGNORE = 'unused-ignore';

export interface IgnoreComment extends Place {
  readonly code: string;
  /** Absent when no element follows. */
  readonly element: XmlElement | undefined;
}

/** The last two can hold what only looks like a comment. */
const COMMENT = /(<!--([^]*?)-->)\s*|<\?[^]*?\?>|<!\[CDATA\[[^]*?\]\]>/g;
const DIRECTIVE = new RegExp(`^\\s*${KEYWORD}(?![\\w-])[\\s:]*([\\w-]*)`);

export function ignoreCommentsIn({ file, text, elements, fault }: PolicyDocument): IgnoreComment[] {
  if (fault || !text.includes(KEYWORD)) return [];
  const elementFrom = new Map<number, XmlElement | undefined>(elements.map((each) => [each.start, each]));
  const found: IgnoreComment[] = [];
  // Backwards, so that each of several comments in a row finds the element through the next.
  for (const { 0: whole, 1: comment, 2: words = '', index: start } of [...text.matchAll(COMMENT)].reverse()) {
    if (comment === undefined) continue;
    const element = elementFrom.get(start + whole.length);
    elementFrom.set(start, element);
    const code = DIRECTIVE.exec(words)?.[1];
    if (code !== undefined) found.push({ file, start, end: start + comment.length, code, element });
  }
  return found.reverse();
}

const isIn = (element: XmlElement, { file, start }: Place): boolean =>
  element.document.file === file && element.start <= start && start < element.end;

export function isAbout({ code, element }: IgnoreComment, diagnostic: PolicyDiagnostic): boolean {
  return code === diagnostic.code && element !== undefined && isIn(element, diagnostic);
}

/** A policy that does not load must never look as if it did. */
export function canBeIgnored(diagnostic: PolicyDiagnostic): boolean {
  return !blocksLoading(diagnostic) && diagnostic.code !== UNUSED_IGNORE;
}

export function withoutIgnored(diagnostics: PolicyDiagnostic[], sources: PolicySources): PolicyDiagnostic[] {
  const comments = sources.documents.flatMap(ignoreCommentsIn);
  return diagnostics.filter(
    (each) => !canBeIgnored(each) || !comments.some((comment) => isAbout(comment, each)),
  );
}

/** Writes the comment before the innermost element that holds the mark. */
export function ignoreFix(diagnostic: PolicyDiagnostic, { documents }: PolicySources): PolicyFix[] {
  const document = documents.find(({ file, fault }) => file === diagnostic.file && !fault);
  const element = document?.elements.findLast((each) => isIn(each, diagnostic));
  if (!element || !canBeIgnored(diagnostic)) return [];
  const { code } = diagnostic;
  const text = `<!-- ${KEYWORD} ${code} -->${lineBreak(styleOf(element.document), indentOf(element))}`;
  const before = { start: element.start, end: element.start };
  return [fix(`Ignore ${code} on this element`, replaceIn(element, before, text))];
}
