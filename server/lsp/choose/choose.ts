// Records a choice of policy or mode where it takes effect for a file, and the command line sees it too.
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { isMode, whyNotAMode } from '../../../core/engines';
import { findStarter } from '../../../core/policy/starters';
import { quote } from '../../../core/text/quote';
import type { Choice } from '../../protocol';
import { withChoice } from '../../workspace/configuration/edit';
import { covers } from '../../workspace/configuration/patterns';
import { CONFIGURATION_NAME, type Configuration } from '../../workspace/configuration/types';
import { createFile } from '../../workspace/create-policy';
import { readTextFile } from '../../workspace/files/read-file';
import { brokenConfiguration } from '../../workspace/setup';
import { rewriteFile } from '../../workspace/files/write-file';
import { applyEdit } from '../plumbing/apply-edit';
import { CHANGED } from '../plumbing/attempt';
import type { LanguageServer } from '../plumbing/server-state';
import type { Subject } from '../plumbing/subject';
import { pathOfUri, uriOfFile } from '../plumbing/uris';

type Key = 'policy' | 'mode';

export async function selectPolicy(server: LanguageServer, subject: Subject, id: string): Promise<Choice> {
  const path = pathOfUri(id);
  if (path === undefined && !findStarter(id)) return { failure: `There is no starter ${quote(id)}.` };
  return choose(server, subject, 'policy', (folder) =>
    path && folder ? pathFrom(folder, path) : (path ?? id),
  );
}

export async function selectMode(server: LanguageServer, subject: Subject, mode: string): Promise<Choice> {
  if (!isMode(mode)) return { failure: whyNotAMode(mode) };
  return choose(server, subject, 'mode', () => mode);
}

/** Never a starter's name, or the starter would stand in for the file once that is deleted. */
function pathFrom(folder: string, file: string): string {
  const path = relative(folder, file).replaceAll(sep, '/');
  return findStarter(path) ? `./${path}` : path;
}

async function choose(
  server: LanguageServer,
  { file, folder }: Subject,
  key: Key,
  valueFrom: (folder?: string) => string,
): Promise<Choice> {
  const configuration = server.session.workspace.configurationFor(file);
  const root = configuration ? dirname(configuration.file) : folder;
  if (root === undefined) return { setting: key, value: valueFrom() };
  const override = configuration && decidingOverride(configuration, file, key);
  return editConfiguration(server, configuration, root, (text) =>
    withChoice(text, key, valueFrom(root), override),
  );
}

/** Changes a configuration's text, or writes a first one in `folder`. */
export async function editConfiguration(
  server: LanguageServer,
  configuration: Configuration | undefined,
  folder: string,
  change: (text: string) => string,
): Promise<Choice> {
  const broken = brokenConfiguration(configuration);
  if (broken) return { failure: broken.reason };
  if (configuration) return rewrite(server, configuration, change(configuration.text));
  const created = join(folder, CONFIGURATION_NAME);
  createFile(created, change(''));
  server.lookAtDisk();
  return { configurationUri: uriOfFile(created) };
}

function decidingOverride(configuration: Configuration, file: string, key: Key): number | undefined {
  const index = configuration.overrides.findLastIndex(
    (override) =>
      override[key] !== undefined && isAbsolute(file) && covers(configuration, override.files, file),
  );
  return index < 0 ? undefined : index;
}

async function rewrite(
  server: LanguageServer,
  { file, text: before }: Configuration,
  text: string,
): Promise<Choice> {
  const { session } = server;
  const document = session.opened(file)?.document;
  if (!document) {
    const stored = readTextFile(file, 'json');
    if (stored.text !== before) return CHANGED;
    rewriteFile(file, 'json', stored, text);
    server.lookAtDisk();
    return { configurationUri: uriOfFile(file) };
  }
  const edit = session
    .locator(new Map([[file, before]]))
    .editFiles([{ file, start: 0, end: before.length, text }]);
  const refused = await applyEdit(server, 'AntiSamy configuration', edit);
  return refused
    ? { failure: `${file} is left as it was. ${refused.failure}` }
    : { configurationUri: document.uri };
}
