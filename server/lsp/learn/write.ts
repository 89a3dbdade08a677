import { basename, dirname, isAbsolute, join } from 'node:path';
import type { Failure, Requests } from '../../protocol';
import { createFile, NEW_POLICY_NAME } from '../../workspace/create-policy';
import { encodeText } from '../../workspace/files/encoding/encode';
import { jarEntryOf } from '../../workspace/files/jar/entry-path';
import { statOf } from '../../workspace/files/paths';
import { readTextFile } from '../../workspace/files/read-file';
import { rewriteFile } from '../../workspace/files/write-file';
import type { Selection } from '../../workspace/selection';
import { selectPolicy } from '../choose/choose';
import { NOT_DEPLOYED } from '../choose/copy-starter';
import { NO_FOLDER } from '../choose/new-policy';
import { applyEdit } from '../plumbing/apply-edit';
import { CHANGED } from '../plumbing/attempt';
import type { LanguageServer } from '../plumbing/server-state';
import { subjectOf, type Subject } from '../plumbing/subject';
import { digestOf } from '../plumbing/tied-edit';
import { uriOfFile } from '../plumbing/uris';

type Write = Requests['antisamy/writeLearntPolicy'];

async function replaceText(
  server: LanguageServer,
  file: string,
  before: string,
  text: string,
): Promise<Failure | undefined> {
  const { session } = server;
  if (session.opened(file)) {
    const edit = { file, start: 0, end: before.length, text };
    return applyEdit(server, 'Learn policy', session.locator(new Map([[file, before]])).editFiles([edit]));
  }
  const stored = readTextFile(file, 'xml');
  if (stored.text !== before) return CHANGED;
  rewriteFile(file, 'xml', stored, text);
  server.lookAtDisk();
  return undefined;
}

export async function writeLearntPolicy(
  server: LanguageServer,
  { uri, addsToPolicy, digest, text }: Write['params'],
): Promise<Write['result']> {
  const { workspace } = server.session;
  const subject = subjectOf(server, uri);
  const selection = workspace.selectionFor(subject.file);
  const base = addsToPolicy ? workspace.files.readPolicy(selection.policyFile) : undefined;
  if (digestOf(base?.text ?? '') !== digest) return CHANGED;
  const { file, isNew } = destinationOf(subject, selection, addsToPolicy);
  const [name, policyUri] = [basename(file), uriOfFile(file)];
  if (!isNew) {
    const refused = await replaceText(server, file, base?.text ?? '', text);
    return refused ? { failure: refused.failure } : { policyUri, message: `Added the rules to ${name}.` };
  }

  if (!isAbsolute(file) || (subject.folder ?? selection.configurationFile) === undefined) return NO_FOLDER;
  if (base && workspace.openPolicy(selection.policyFile, selection.mode).texts.size > 1)
    return {
      failure: `${selection.policyName} includes other files of its jar, which a copy would not find.`,
    };
  createFile(file, base?.encoding ? encodeText(text, base.encoding, file) : text);
  server.lookAtDisk();
  if (!base && selection.policyFrom !== 'default')
    return { policyUri, message: `Created ${name}. Use Select Policy to switch to it.` };
  const choice = await selectPolicy(server, subject, policyUri);
  if ('failure' in choice)
    return { policyUri, message: `Created ${name}. It is not in use yet. ${choice.failure}` };
  const caution = base && jarEntryOf(selection.policyFile) ? ` ${NOT_DEPLOYED}` : '';
  return { policyUri, choice, message: `Created ${name}, and chose it as the policy.${caution}` };
}

/** A starter or a policy in a jar is never edited, and a new policy never takes another's file. */
export function destinationOf(
  subject: Subject,
  { policyFile, starter, configurationFile }: Selection,
  addsToPolicy: boolean,
): { file: string; isNew: boolean } {
  if (addsToPolicy && starter === undefined && !jarEntryOf(policyFile))
    return { file: policyFile, isNew: false };
  const folder =
    configurationFile === undefined ? (subject.folder ?? dirname(subject.file)) : dirname(configurationFile);
  let file = join(folder, NEW_POLICY_NAME);
  for (let count = 2; statOf(file); count++) file = join(folder, NEW_POLICY_NAME.replace('.', `-${count}.`));
  return { file, isNew: true };
}
