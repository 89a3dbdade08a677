import { basename, dirname } from 'node:path';
import { TextDocument, type TextEdit } from 'vscode-languageserver-textdocument';
import type { Failure } from '../../protocol';
import { copyPolicy } from '../../workspace/create-policy';
import { encodeText } from '../../workspace/files/encoding/encode';
import { jarEntryOf } from '../../workspace/files/jar/entry-path';
import { readTextFile } from '../../workspace/files/read-file';
import { CHANGED } from '../plumbing/attempt';
import type { Outcome } from '../plumbing/commands';
import type { LanguageServer } from '../plumbing/server-state';
import { subjectOf } from '../plumbing/subject';
import { digestOf } from '../plumbing/tied-edit';
import { uriOfFile } from '../plumbing/uris';
import { selectPolicy } from './choose';
import { NO_FOLDER } from './new-policy';

export const NOT_DEPLOYED = "Your server keeps the jar's policy until your code loads the copy.";

/**
 * A built-in starter or a policy in a jar is never edited, so a change goes into a copy that takes its place.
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
  const { starter, configurationFile, policyFile: original } = setup.selection;
  const inJar = jarEntryOf(original);
  if (starter === undefined && !inJar)
    return { failure: 'The policy of this document is not a built-in starter.' };
  if (setup.policyFile.texts.size > 1)
    return { failure: `${basename(original)} includes other files of its jar, which a copy would not find.` };
  const stored = readTextFile(original, 'xml');
  if (digest !== undefined && digest !== digestOf(stored.text)) return CHANGED;
  const folder = configurationFile === undefined ? subject.folder : dirname(configurationFile);
  if (folder === undefined) return NO_FOLDER;

  const text = TextDocument.applyEdits(TextDocument.create('', 'xml', 0, stored.text), edits);
  const { policyFile, configurationWritten } = copyPolicy(
    folder,
    encodeText(text, stored.encoding, original),
  );
  server.lookAtDisk();
  const choice = configurationWritten
    ? undefined
    : await selectPolicy(server, subject, uriOfFile(policyFile));
  const source = inJar ? `${inJar.entry} from ${basename(inJar.jar)}` : `the ${starter} starter`;
  return {
    applied: true,
    message: `Copied ${source} to ${basename(policyFile)}${edits.length > 0 ? ', with the change' : ''}.`,
    warnings: [
      ...(choice && 'failure' in choice ? [`It is not in use yet. ${choice.failure}`] : []),
      ...(inJar ? [NOT_DEPLOYED] : []),
    ],
  };
}
