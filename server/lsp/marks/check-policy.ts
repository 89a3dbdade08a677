import { basename } from 'node:path';
import type { Diagnostic } from 'vscode-languageserver';
import { checkPolicyFile } from '../../workspace/check-policy-file';
import { diagnosticOf } from '../plumbing/diagnostics';
import type { OpenDocument } from '../plumbing/open-document';
import type { Session } from '../plumbing/session';
import { statusOf, type Check } from '../plumbing/status';

export function checkPolicyDocument(session: Session, open: OpenDocument): Check {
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
