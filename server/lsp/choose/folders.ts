// Records in the configuration whether the files in a document's folder are content.
import { basename, dirname } from 'node:path';
import type { Failure } from '../../protocol';
import { pathOfKey, withPatterns } from '../../workspace/configuration/edit';
import { covers, patternFor } from '../../workspace/configuration/patterns';
import { CONFIGURATION_NAME, type Configuration } from '../../workspace/configuration/types';
import { pathWithin } from '../../workspace/files/paths';
import type { Outcome } from '../plumbing/commands';
import type { LanguageServer } from '../plumbing/server-state';
import { subjectOf } from '../plumbing/subject';
import { editConfiguration } from './choose';

interface Addition {
  readonly list: 'exclude' | 'include';
  readonly override?: number | undefined;
  readonly patterns: readonly string[];
}

/** `folder` is the document's, from `root`, which is the configuration's. */
type Plan = (place: {
  file: string;
  folder: string;
  root: string;
  configuration?: Configuration;
}) => Addition;

async function addPatterns(server: LanguageServer, uri: string, plan: Plan): Promise<Outcome | Failure> {
  const subject = subjectOf(server, uri);
  const { file } = subject;
  const configuration = server.session.workspace.configurationFor(file);
  const root = configuration ? dirname(configuration.file) : subject.folder;
  const folder = root && pathWithin(root, dirname(file));
  if (root === undefined || folder === undefined)
    return { failure: 'The document is in no folder of the workspace.' };
  const { list, override, patterns } = plan({ file, folder, root, configuration });
  const choice = await editConfiguration(server, configuration, root, (text) =>
    withPatterns(text, pathOfKey(list, override), patterns, 'last'),
  );
  if ('failure' in choice) return choice;
  return {
    applied: true,
    message: `Added ${patterns[0]} to "${list}" in ${CONFIGURATION_NAME}.`,
    warnings: [],
  };
}

/** Beside the configuration itself, where the folder is the whole project, only the file is excluded. */
export function excludeFolder(server: LanguageServer, uri: string): Promise<Outcome | Failure> {
  return addPatterns(server, uri, ({ file, folder, root }) => {
    const path = folder === '' ? basename(file) : `${folder}/`;
    const policies = server.session.workspace
      .selectionsNear(file)
      .map(({ policyFile }) => pathWithin(root, policyFile));
    const kept = [...new Set(policies)].flatMap((policy) =>
      policy?.startsWith(path) ? `!${patternFor(policy)}` : [],
    );
    return { list: 'exclude', patterns: [patternFor(path), ...kept] };
  });
}

export function includeFolder(server: LanguageServer, uri: string): Promise<Outcome | Failure> {
  return addPatterns(server, uri, ({ file, folder, configuration }) => {
    const index =
      configuration?.overrides.findLastIndex(
        ({ files, include }) => include && covers(configuration, files, file),
      ) ?? -1;
    return {
      list: 'include',
      override: index < 0 ? undefined : index,
      patterns: [folder === '' ? './' : patternFor(`${folder}/`)],
    };
  });
}
