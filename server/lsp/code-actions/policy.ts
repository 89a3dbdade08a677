import { CodeActionKind, type CodeActionParams } from 'vscode-languageserver';
import { checkPolicyFile } from '../../workspace/check-policy-file';
import { diagnosticOf } from '../plumbing/diagnostics';
import type { OpenDocument } from '../plumbing/open-document';
import { rangeOf, spanOf } from '../plumbing/positions';
import type { Session } from '../plumbing/session';
import { isAskedFor } from './kinds';
import type { Offer } from './offers';

export function policyFixes(
  session: Session,
  { file: opened, document }: OpenDocument,
  { range, context }: CodeActionParams,
): Offer[] {
  if (
    (context.only && !isAskedFor(CodeActionKind.QuickFix, context.only)) ||
    session.workspace.isExcluded(opened)
  )
    return [];
  const { policyFile, file, diagnostics } = checkPolicyFile(session.workspace, opened);
  const locator = session.locator(policyFile.texts).prefer(file, document);
  const { start, end } = spanOf(document, range);
  return diagnostics
    .filter((mark) => mark.file === file && mark.start <= end && start <= mark.end)
    .flatMap((mark) =>
      mark.fixes.map(({ title, edits }) => ({
        title,
        kind: CodeActionKind.QuickFix,
        isPreferred: mark.fixes.length === 1,
        diagnostics: [diagnosticOf(rangeOf(document, mark), mark, locator)],
        edit: locator.editFiles(edits),
      })),
    );
}
