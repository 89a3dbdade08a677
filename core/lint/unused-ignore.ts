import type { PolicyCheck, PolicyDiagnostic, PolicyFix } from '../policy/checks/check';
import type { CheckContext } from '../policy/checks/context';
import { fix } from '../policy/checks/fixes';
import { MOST_OF_ONE_CODE, runChecks } from '../policy/checks/run-checks';
import { findDirective } from '../policy/directives';
import { withOwnLines } from '../policy/layout';
import { elementAt, valueOf, type PolicyDocument } from '../policy/xml';
import { quote } from '../text/quote';
import {
  canBeIgnored,
  ignoreCommentsIn,
  isAbout,
  UNUSED_IGNORE,
  type IgnoreComment,
} from './ignore-comments';

/** `found` is all that the comment's check reports, if there is such a check. */
function whyUnused(
  comment: IgnoreComment,
  found: readonly PolicyDiagnostic[] | undefined,
  { mode, traits }: CheckContext,
): string | undefined {
  const { code, element } = comment;
  if (code === '') return 'it names no check';
  if (!found) return `no check on policies is called ${quote(code)}`;
  if (!element) return 'it must stand right before an element';
  const own = found.filter((each) => isAbout(comment, each));
  if (own.some(canBeIgnored)) return undefined;
  if (own.length > 0) return 'what stops the policy from loading cannot be ignored';
  // Every server ignores this one, so the comment is for the other modes.
  if (code === 'ignored-directive' && findDirective(valueOf(element, 'name'), traits) === 'modernCss')
    return undefined;
  // Past the cap there is no telling.
  return found.length < MOST_OF_ONE_CODE
    ? `in ${mode} mode, ${code} finds nothing in this element`
    : undefined;
}

function removalOf(comment: IgnoreComment, document: PolicyDocument): PolicyFix[] {
  // Java reads an element that holds only a comment differently from an empty one.
  if (!comment.element && elementAt(document, comment.start)?.children.length === 0) return [];
  return [
    fix('Remove the comment', { file: comment.file, ...withOwnLines(document.text, comment), text: '' }),
  ];
}

export const unusedIgnore = (checks: readonly PolicyCheck[]): PolicyCheck => ({
  code: UNUSED_IGNORE,
  severity: 'warning',
  needsAllFiles: true,
  summary:
    'A comment `<!-- antisamy-ignore CODE -->` silences one check on the element that follows it. This one silences nothing, and could hide a later mistake.',
  *run(context) {
    const results = new Map<string, PolicyDiagnostic[] | undefined>();
    const resultsOf = (code: string): PolicyDiagnostic[] | undefined => {
      const check = checks.find((each) => each.code === code);
      if (!results.has(code)) results.set(code, check && runChecks([check], context.sources));
      return results.get(code);
    };
    for (const document of context.documents) {
      for (const comment of ignoreCommentsIn(document)) {
        const why = whyUnused(comment, resultsOf(comment.code), context);
        if (why === undefined) continue;
        const { file, start, end } = comment;
        const message = `This comment silences nothing: ${why}.`;
        yield { file, start, end, faded: true, message, fixes: removalOf(comment, document) };
      }
    }
  },
});
