import type { TextDocument } from 'vscode-languageserver-textdocument';
import { noOutcomes, outcomeOf, verdictOn } from '../../../core/for-content';
import type { Failure, WorkspaceReport } from '../../protocol';
import { checkContentText, warningsOfFaults, type CheckedContent } from '../../workspace/fields/check-fields';
import { FileError } from '../../workspace/files/file-error';
import { countContent } from '../../workspace/outcomes';
import { fileIdentity } from '../../workspace/files/paths';
import { walk } from '../../workspace/walk';
import { LossGroups } from '../plumbing/loss-groups';
import { rangeOf } from '../plumbing/positions';
import { storedOrOpen, type Session } from '../plumbing/session';

/** Places in the counters that the worker shares with the server, since a busy worker reads no messages. */
export const [CANCELLED, DONE, TOTAL] = [0, 1, 2];

function checkFile(session: Session, file: string): (CheckedContent & { document: TextDocument }) | Failure {
  const { workspace } = session;
  try {
    const document = storedOrOpen(session, file);
    const checked = checkContentText(workspace, file, document.getText());
    return checked.status === 'ready' ? { ...checked, document } : { failure: checked.reason };
  } catch (error) {
    if (error instanceof FileError) return { failure: `It cannot be read: ${error.reason}.` };
    throw error;
  }
}

export function checkWorkspace(session: Session, { counters }: { counters: Int32Array }): WorkspaceReport {
  const isCancelled = (): boolean => Atomics.load(counters, CANCELLED) !== 0;
  const byFile: WorkspaceReport['byFile'][number][] = [];
  const notChecked: WorkspaceReport['notChecked'][number][] = [];
  const byRule = new LossGroups();

  const files = new Map<string, string>();
  for (const { path } of session.options.folders ?? []) {
    for (const found of walk(session.workspace, path)) {
      if (isCancelled()) break;
      if (found.kind === 'html' || found.kind === 'fields')
        Atomics.store(counters, TOTAL, files.set(fileIdentity(found.file), found.file).size);
      if (found.kind === 'unreadable') {
        notChecked.push({
          uri: session.uriOf(found.file),
          reason: `It cannot be read: ${found.error.reason}.`,
        });
      }
    }
  }

  let filesChecked = 0;
  const outcomes = noOutcomes();
  const notes = new Set<string>();
  for (const file of files.values()) {
    if (isCancelled()) break;
    const checked = checkFile(session, file);
    Atomics.add(counters, DONE, 1);
    if ('failure' in checked) {
      notChecked.push({ uri: session.uriOf(file), reason: checked.failure });
      continue;
    }
    filesChecked++;
    const { document, policyFile, policy } = checked;
    countContent(outcomes, checked);
    for (const reason of warningsOfFaults(checked)) notChecked.push({ uri: document.uri, reason });
    if (policy.traits.approximation) notes.add(policy.traits.approximation);
    const listed = checked.findings.filter(outcomeOf);
    if (listed[0])
      byFile.push({ uri: document.uri, total: listed.length, first: rangeOf(document, listed[0]) });
    byRule.add(document, listed, session.locator(policyFile.texts));
  }
  byFile.sort((a, b) => b.total - a.total);
  outcomes.counts.unchecked += notChecked.length + Number(isCancelled());
  return {
    cancelled: isCancelled(),
    filesChecked,
    verdict: verdictOn(outcomes),
    ...(notes.size > 0 && { notes: [...notes] }),
    byRule: byRule.inOrder(),
    byFile,
    notChecked,
  };
}
