// The marks and status of one open document.
import type { Diagnostic } from 'vscode-languageserver';
import type { Status } from '../../protocol';
import { checkConfiguration } from '../../workspace/configuration/check';
import { diagnosticOf } from '../plumbing/diagnostics';
import { folderFixesFor } from '../plumbing/folder-fixes';
import type { OpenDocument } from '../plumbing/open-document';
import { rangeOf } from '../plumbing/positions';
import type { Session } from '../plumbing/session';
import { statusOf, type Check } from '../plumbing/status';
import { checkContent } from './check-content';
import { checkPolicyDocument } from './check-policy';
import { checkTemplate } from './check-template';

export function check(session: Session, open: OpenDocument, { maxRepeats }: { maxRepeats: number }): Check {
  if (open.kind === 'configuration') return checkConfigurationDocument(session, open);
  if (open.kind === 'other') return unmarked(session, open, { state: 'not-checked', reason: NEITHER });
  if (session.workspace.isExcluded(open.file))
    return unmarked(session, open, { state: 'excluded', reason: EXCLUDED });
  if (open.kind === 'policy') return checkPolicyDocument(session, open);
  const { status, diagnostics } = checkHtml(session, open, maxRepeats);
  return { status: { ...status, folderFixes: folderFixesFor(session, open.file) }, diagnostics };
}

function checkHtml(session: Session, open: OpenDocument, maxRepeats: number): Check {
  if (session.workspace.includes(open.file) === false)
    return unmarked(session, open, { state: 'excluded', reason: NOT_INCLUDED });
  // A broken configuration may well say that this is content, so it is reported first.
  const isConfigured = !session.workspace.configurationFor(open.file)?.problems.length;
  const logic = isConfigured && session.unnamedTemplate(open);
  return logic ? checkTemplate(session, open, logic) : checkContent(session, open, maxRepeats);
}

const NEITHER = 'This is neither HTML nor an AntiSamy policy.';
const EXCLUDED = 'The configuration excludes this file.';
const NOT_INCLUDED = '"include" in the configuration does not name this file.';

function unmarked(session: Session, open: OpenDocument, status: Partial<Status>): Check {
  return {
    status: { ...statusOf(session, open, session.workspace.selectionFor(open.file)), ...status },
    diagnostics: [],
  };
}

function checkConfigurationDocument(session: Session, open: OpenDocument): Check {
  const locator = session.locator();
  const diagnostics = checkConfiguration(session.workspace, open.file).map((problem): Diagnostic =>
    diagnosticOf(
      rangeOf(open.document, problem),
      { code: 'invalid-configuration', severity: 'error', message: problem.message },
      locator,
    ),
  );
  return { ...unmarked(session, open, { count: diagnostics.length }), diagnostics };
}
