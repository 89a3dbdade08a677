import { CodeActionKind, type CodeActionParams } from 'vscode-languageserver';
import { ignoreFix } from '../../../core/lint/ignore-comments';
import type { PolicyDiagnostic, PolicyFix } from '../../../core/policy/checks/check';
import { checkPolicyFile } from '../../workspace/check-policy-file';
import { diagnosticOf } from '../plumbing/diagnostics';
import type { OpenDocument } from '../plumbing/open-document';
import { rangeOf, spanOf } from '../plumbing/positions';
import type { Session } from '../plumbing/session';
import { isAskedFor } from './kinds';
import type { Offer } from './offers';
import { turnOffActions } from './turn-off';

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
  const { policyFile, file, diagnostics, ungraded } = checkPolicyFile(session.workspace, opened);
  const locator = session.locator(policyFile.texts).prefer(file, document);
  const { start, end } = spanOf(document, range);
  const isMeant = (mark: PolicyDiagnostic): boolean =>
    mark.file === file && mark.start <= end && start <= mark.end;
  const marks = diagnostics.filter(isMeant);
  const offer = (mark: PolicyDiagnostic, { title, edits }: PolicyFix): Offer => ({
    title,
    kind: CodeActionKind.QuickFix,
    diagnostics: [diagnosticOf(rangeOf(document, mark), mark, locator)],
    edit: locator.editFiles(edits),
  });
  // Whether a mark stops loading shows only in its own severity. One fix of each code is menu enough.
  const codes = [...new Set(marks.map(({ code }) => code))];
  const firsts = codes.flatMap((code) => ungraded.find((mark) => mark.code === code && isMeant(mark)) ?? []);
  return [
    ...marks.flatMap((mark) =>
      mark.fixes.map((fix) => ({ ...offer(mark, fix), isPreferred: mark.fixes.length === 1 })),
    ),
    ...firsts.flatMap((mark) => ignoreFix(mark, policyFile.sources).map((fix) => offer(mark, fix))),
    ...turnOffActions(session, opened, codes),
  ];
}
