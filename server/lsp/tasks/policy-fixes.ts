import { CodeActionKind, type CodeAction, type CodeActionParams } from 'vscode-languageserver';
import { checkPolicyFile } from '../../workspace/check-policy-file';
import { diagnosticOf } from '../diagnostics';
import type { OpenDocument } from '../open-document';
import { rangeOf, spanOf } from '../positions';
import type { Session } from '../session';

export function policyFixes(
  session: Session,
  { file, document }: OpenDocument,
  { range, context }: CodeActionParams,
): CodeAction[] {
  if (context.only?.includes(CodeActionKind.QuickFix) === false || session.workspace.isExcluded(file))
    return [];
  const { policyFile, diagnostics } = checkPolicyFile(session.workspace, file);
  const locator = session.locator(policyFile.texts);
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
