import type { CodeActionParams, Diagnostic } from 'vscode-languageserver';
import { isOversize } from '../../../core/content/oversize';
import { pairStart } from '../../../core/content/remove';
import { CONTENT_CODES } from '../../../core/judge/codes';
import { asDropped, isDropped, isLoss, type Finding } from '../../../core/judge/finding';
import type { Span } from '../../../core/text/span';
import type { ContentContext } from '../plumbing/contexts';
import { spanOf } from '../plumbing/positions';
import { policyActions } from './allow';
import { folderActions, templateActions } from './folders';
import { FIX_ALL, isAskedFor, QUICK_FIX } from './kinds';
import type { Offer } from './offers';
import { contentActions, fixAllActions, removeManyActions, shrinkActions } from './remove';
import { wholeDocumentActions } from './whole-document';

/** A selection can touch thousands of marks, and a menu for more than a few helps nobody. */
const MOST_FINDINGS = 3;
const FIXABLE_WARNINGS: ReadonlySet<string> = new Set([
  'css-for-xhtml',
  'java-garbles-text',
  'java-self-closes',
  'space-added',
  'words-joined',
]);

export function contentOffers(
  context: ContentContext,
  { range, context: asked }: CodeActionParams,
  turnOff: (codes: readonly string[]) => Offer[],
): Offer[] {
  const { only, diagnostics } = asked;
  const span = spanOf(context.document, range);
  return [
    ...(!only || isAskedFor(QUICK_FIX, only)
      ? [
          ...quickFixes(context, span, diagnostics),
          ...turnOff(context.template ? [] : remarksIn(context.findings, span)),
        ]
      : []),
    ...(only && isAskedFor(FIX_ALL, only) ? fixAllActions(context) : []),
    // An editor may run all of `source` on save, so that is not enough to ask for these.
    ...wholeDocumentActions(context).filter(({ kind = '' }) => only?.includes(kind) ?? true),
  ];
}

function quickFixes(context: ContentContext, span: Span, diagnostics: readonly Diagnostic[]): Offer[] {
  if (context.template) return templateActions(context, span, diagnostics);
  const findings = findingsIn(context.findings, span);
  const ownFixes = findings.flatMap((finding) => {
    const shown = diagnostics.filter(
      ({ code, range }) => code === finding.code && context.document.offsetAt(range.start) === finding.start,
    );
    const actions = [...contentActions(context, finding), ...policyActions(context, asDropped(finding))];
    return actions.map((action) => ({ ...action, diagnostics: shown }));
  });
  const loss = findings.find(isDropped);
  if (loss) return [...ownFixes, ...removeManyActions(context, loss), ...folderActions(context)];
  const isAtLimit = context.findings.some(
    (found) => isOversize(found) && found.start <= span.end && span.start <= found.end,
  );
  return isAtLimit ? [...ownFixes, ...shrinkActions(context)] : ownFixes;
}

/** What a menu offers to turn off: not a real loss or an error, which would go on happening unseen. */
function remarksIn(findings: readonly Finding[], { start, end }: Span): string[] {
  const isRemark = (found: Finding): boolean => {
    const { severity } = CONTENT_CODES[found.code];
    return isLoss(found) ? severity === 'information' : severity !== 'error';
  };
  return findings
    .filter((found) => found.start <= end && start <= found.end && isRemark(found))
    .map(({ code }) => code);
}

/** One finding for each pair of tags. */
function findingsIn(findings: readonly Finding[], { start, end }: Span): Finding[] {
  const touched = findings.filter(
    (found) =>
      found.start <= end && start <= found.end && (isDropped(found) || FIXABLE_WARNINGS.has(found.code)),
  );
  // Between two marks, the cursor means the one that it stands in front of.
  const inside = touched.filter((found) => start < found.end && (found.start < end || start === end));
  const meant = new Map(
    (inside.length > 0 ? inside : touched).toReversed().map((found) => [pairStart(found), found]),
  );
  return [...meant.values()].sort((a, b) => a.start - b.start).slice(0, MOST_FINDINGS);
}
