import type { CodeAction, CodeActionParams, Diagnostic } from 'vscode-languageserver';
import { pairStart } from '../../../core/assist/remove';
import { isLoss, type Finding } from '../../../core/scan/finding';
import type { Span } from '../../../core/text/span';
import type { ContentContext } from '../features';
import { spanOf } from '../positions';
import { FIX_ALL, isAskedFor, QUICK_FIX } from './action-kinds';
import { allowActions } from './allow-actions';
import { fixAllActions, removeManyActions, removeThisActions } from './removal-actions';

export { resolveRemoval as resolveCodeAction } from './removal-actions';

/** A selection can touch thousands of marks, and a menu of more than a few helps nobody. */
const MOST_LOSSES = 3;

export function codeAction(
  context: ContentContext,
  { range, context: asked }: CodeActionParams,
): CodeAction[] {
  const { only, diagnostics } = asked;
  const actions = only && isAskedFor(FIX_ALL, only) ? fixAllActions(context) : [];
  if (only && !isAskedFor(QUICK_FIX, only)) return actions;
  const losses = lossesIn(context.findings, spanOf(context.document, range));
  const diagnosticsOf = (loss: Finding): Diagnostic[] =>
    diagnostics.filter(
      ({ code, range }) => code === loss.code && spanOf(context.document, range).start === loss.start,
    );
  const fixes = [
    ...losses.flatMap((loss) =>
      [...removeThisActions(context, loss), ...allowActions(context, loss)].map((action) => ({
        ...action,
        diagnostics: diagnosticsOf(loss),
      })),
    ),
    ...removeManyActions(context, losses),
  ];
  return [...actions, ...fixes];
}

function lossesIn(findings: readonly Finding[], { start, end }: Span): Finding[] {
  const touched = findings.filter((loss) => isLoss(loss) && loss.start <= end && start <= loss.end);
  // Between two marks, the cursor means the one that it stands in front of.
  const inside = touched.filter((loss) => start < loss.end && (loss.start < end || start === end));
  const meant = new Map(
    (inside.length > 0 ? inside : touched).toReversed().map((loss) => [pairStart(loss), loss]),
  );
  return [...meant.values()].sort((a, b) => a.start - b.start).slice(0, MOST_LOSSES);
}
