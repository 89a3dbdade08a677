import { basename, dirname } from 'node:path';
import { TextDocument, type TextEdit } from 'vscode-languageserver-textdocument';
import type { Failure } from '../../protocol';
import { createPolicy } from '../../workspace/create-policy';
import { readTextFile } from '../../workspace/read-file';
import { rewriteFile } from '../../workspace/write-file';
import { CHANGED } from '../plumbing/attempt';
import type { Outcome } from '../plumbing/commands';
import type { LanguageServer } from '../plumbing/server-state';
import { subjectOf } from '../plumbing/subject';
import { digestOf } from '../plumbing/tied-edit';
import { uriOfFile } from '../plumbing/uris';
import { selectPolicy } from './choose';
import { NO_FOLDER } from './new-policy';

/**
 * A built-in starter is never edited, so a change to one goes into a copy that takes its place.
 * `digest` is that of the text which the edits were made for.
 */
export async function copyStarter(
  server: LanguageServer,
  uri: string,
  edits: TextEdit[],
  digest: string | undefined,
): Promise<Outcome | Failure> {
  const subject = subjectOf(server, uri);
  const setup = server.session.workspace.setupFor(subject.file);
  if (setup.status !== 'ready') return { failure: setup.reason };
  const { starter, configurationFile } = setup.selection;
  if (starter === undefined) return { failure: 'The policy of this document is not a built-in starter.' };
  if (digest !== undefined && digest !== digestOf(readTextFile(setup.selection.policyFile, 'xml').text))
    return CHANGED;
  const folder = configurationFile === undefined ? subject.folder : dirname(configurationFile);
  if (folder === undefined) return NO_FOLDER;

  const { policyFile, configurationWritten } = createPolicy(folder, starter);
  const copy = readTextFile(policyFile, 'xml');
  rewriteFile(
    policyFile,
    'xml',
    copy,
    TextDocument.applyEdits(TextDocument.create('', 'xml', 0, copy.text), edits),
  );
  server.lookAtDisk();
  const choice = configurationWritten
    ? undefined
    : await selectPolicy(server, subject, uriOfFile(policyFile));
  return {
    applied: true,
    message: `Copied the ${starter} starter to ${basename(policyFile)}${edits.length > 0 ? ', with the change' : ''}.`,
    warnings: choice && 'failure' in choice ? [`It is not in use yet. ${choice.failure}`] : [],
  };
}
