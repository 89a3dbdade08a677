import { dirname, join } from 'node:path';
import { NEW_POLICY_NAME } from '../../workspace/create-policy';
import { jarEntryOf } from '../../workspace/files/jar/entry-path';
import { statOf } from '../../workspace/files/paths';
import type { Selection } from '../../workspace/selection';
import type { Subject } from '../plumbing/subject';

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
