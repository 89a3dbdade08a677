// The marks and status of one open document.
import type { Diagnostic } from 'vscode-languageserver';
import type { Status } from '../../protocol';
import { checkConfiguration } from '../../workspace/configuration/check';
import { diagnosticOf } from '../plumbing/diagnostics';
import type { OpenDocument } from '../plumbing/open-document';
import { rangeOf } from '../plumbing/positions';
import type { Session } from '../plumbing/session';
import { statusOf, type Check } from '../plumbing/status';
import { checkContent } from './check-content';
import { checkPolicyDocument } from './check-policy';

export function check(session: Session, open: OpenDocument, { maxRepeats }: { maxRepeats: number }): Check {
  if (open.kind === 'configuration') return checkConfigurationDocument(session, open);
  if (open.kind === 'other') return unmarked(session, open, { state: 'not-checked', reason: NEITHER });
  if (session.workspace.isExcluded(open.file))
    return unmarked(session, open, { state: 'excluded', reason: EXCLUDED });
  return open.kind === 'policy'
    ? checkPolicyDocument(session, open)
    : checkContent(session, open, maxRepeats);
}

const NEITHER = 'This is neither HTML nor an AntiSamy policy.';
const EXCLUDED = 'The configuration excludes this file.';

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
