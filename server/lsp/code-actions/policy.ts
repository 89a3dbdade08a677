import { CodeActionKind, type CodeActionParams } from 'vscode-languageserver';
import { CHECK_GROUPS, ignoreFix } from '../../../core/for-policies';
import type { PolicyDiagnostic, PolicyFix } from '../../../core/policy/checks/check';
import { checkPolicyFile } from '../../workspace/check-policy-file';
import { withSeverityOff } from '../../workspace/configuration/edit';
import { covers } from '../../workspace/configuration/patterns';
import { CONFIGURATION_NAME } from '../../workspace/configuration/types';
import { diagnosticOf } from '../plumbing/diagnostics';
import type { OpenDocument } from '../plumbing/open-document';
import { rangeOf, spanOf } from '../plumbing/positions';
import type { Session } from '../plumbing/session';
import { isAskedFor, QUICK_FIX } from './kinds';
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

/** With one of these off, a policy that does not load could look as if it did. */
const CAN_STOP_LOADING = new Set(CHECK_GROUPS.Structure?.map(({ code }) => code));

/** For a file that has a configuration. An override that grades the code for it would win, so that is edited. */
export function turnOffActions(session: Session, file: string, codes: readonly string[]): Offer[] {
  const configuration = session.workspace.configurationFor(file);
  if (!configuration || configuration.problems.length > 0) return [];
  const { text, overrides } = configuration;
  return [...new Set(codes)]
    .filter((code) => !CAN_STOP_LOADING.has(code))
    .map((code) => {
      const override = overrides.findLastIndex(
        ({ files, severity }) => severity?.[code] !== undefined && covers(configuration, files, file),
      );
      const edited = withSeverityOff(text, code, override < 0 ? undefined : override);
      return {
        title: `Turn off ${code} in ${CONFIGURATION_NAME}`,
        kind: QUICK_FIX,
        edit: session
          .locator()
          .editFiles([{ file: configuration.file, start: 0, end: text.length, text: edited }]),
      };
    });
}
