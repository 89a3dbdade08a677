import { basename } from 'node:path';
import type { Requests } from '../../protocol';
import { CONFIGURATION_NAME } from '../../workspace/configuration/types';
import { createPolicy } from '../../workspace/create-policy';
import type { LanguageServer } from '../plumbing/server-state';
import type { Subject } from '../plumbing/subject';
import { uriOfFile } from '../plumbing/uris';

export const NO_FOLDER = { failure: 'Open a folder first, so that the policy has a place.' };

export function newPolicy(
  server: LanguageServer,
  { folder }: Subject,
  starter: string,
): Requests['antisamy/newPolicy']['result'] {
  if (folder === undefined) return NO_FOLDER;
  const { policyFile, configurationWritten } = createPolicy(folder, starter);
  server.lookAtDisk();
  const name = basename(policyFile);
  return {
    policyUri: uriOfFile(policyFile),
    message: configurationWritten
      ? `Created ${name}, and a ${CONFIGURATION_NAME} that names it.`
      : `Created ${name}. ${CONFIGURATION_NAME} is left as it was: use Select Policy to switch to the new one.`,
  };
}
