import { templateNotice, type TemplateLogic } from '../../../core/content/template-logic';
import { diagnosticOf } from '../plumbing/diagnostics';
import type { OpenDocument } from '../plumbing/open-document';
import { rangeOf } from '../plumbing/positions';
import type { Session } from '../plumbing/session';
import { statusOf, type Check } from '../plumbing/status';

/** One hint in place of all marks. */
export function checkTemplate(session: Session, open: OpenDocument, logic: TemplateLogic): Check {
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
