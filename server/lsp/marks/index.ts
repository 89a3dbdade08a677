import { basename } from 'node:path';
import type { Diagnostic } from 'vscode-languageserver';
import { templateNotice, type TemplateLogic } from '../../../core/for-content';
import type { Status } from '../../protocol';
import { checkPolicyFile } from '../../workspace/check-policy-file';
import { checkConfiguration } from '../../workspace/configuration/check';
import { diagnosticOf } from '../plumbing/diagnostics';
import type { Feature } from '../plumbing/feature';
import { folderFixesFor } from '../plumbing/folder-fixes';
import type { OpenDocument } from '../plumbing/open-document';
import { rangeOf } from '../plumbing/positions';
import type { Session } from '../plumbing/session';
import { statusOf, type Check } from '../plumbing/status';
import { checkContent } from './check-content';

/** The marks and status of one open document. */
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

/** One hint in place of all marks. */
function checkTemplate(session: Session, open: OpenDocument, logic: TemplateLogic): Check {
  const { document, file } = open;
  const reason =
    `This file has no marks, as ${templateNotice(document.getText(), logic)} and a policy sees only what users send. ` +
    '"antisamy check" still checks it until it is excluded.';
  const hint = { code: 'template', severity: 'hint', message: reason } as const;
  const status = statusOf(session, open, session.workspace.selectionFor(file));
  return {
    status: { ...status, state: 'excluded', reason, isTemplate: true },
    diagnostics: [diagnosticOf(rangeOf(document, logic), hint, session.locator())],
  };
}

function checkPolicyDocument(session: Session, open: OpenDocument): Check {
  const {
    policyFile,
    selection,
    file: own,
    diagnostics: found,
  } = checkPolicyFile(session.workspace, open.file);
  const locator = session.locator(policyFile.texts).prefer(own, open.document);
  const diagnosticsIn = (file: string): Diagnostic[] =>
    found
      .filter((mark) => mark.file === file)
      .map((mark) => diagnosticOf(locator.locate(mark).range, mark, locator));

  const diagnostics = diagnosticsIn(own);
  const policy = {
    name: basename(policyFile.file),
    uri: locator.uriOf(policyFile.file),
    label: basename(policyFile.file),
    builtIn: false,
    chosen: true,
  };
  return {
    status: { ...statusOf(session, open, selection), policy, count: diagnostics.length },
    diagnostics,
    elsewhere: [...policyFile.texts.keys()]
      .filter((file) => !session.opened(file))
      .map((file) => ({ uri: locator.uriOf(file), diagnostics: diagnosticsIn(file) })),
  };
}

export const marksFeature: Feature = {
  tasks: [check],
  requests: { 'antisamy/status': (server, { uri }) => server.status(uri) },
};
