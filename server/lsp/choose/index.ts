// Choosing a policy, a mode and what is content, and starting a policy from a starter.
import { basename, join } from 'node:path';
import { TextEdit } from 'vscode-languageserver';
import { MODE_NAMES, traitsOf } from '../../../core/engines';
import { listProducts } from '../../../core/engines/products';
import { STARTERS } from '../../../core/policy/starters';
import { COMMANDS, type PolicyChoice, type Requests } from '../../protocol';
import { CONFIGURATION_NAME } from '../../workspace/configuration/types';
import { FileError } from '../../workspace/files/file-error';
import { STARTERS_FOLDER } from '../../workspace/files/installation';
import { jarEntryOf } from '../../workspace/files/jar/entry-path';
import { fileIdentity, isSameFile, pathWithin } from '../../workspace/files/paths';
import { readBytes } from '../../workspace/files/read-file';
import { walk } from '../../workspace/walk';
import { walkFiles } from '../../workspace/walk-files';
import { attempt } from '../plumbing/attempt';
import type { Feature } from '../plumbing/feature';
import type { Session } from '../plumbing/session';
import { subjectOf } from '../plumbing/subject';
import { fileOfUri, uriOfFile } from '../plumbing/uris';
import { selectMode, selectPolicy } from './choose';
import { copyStarter } from './copy-starter';
import { excludeFolder, includeFolder } from './folders';
import { newPolicy } from './new-policy';

function listPolicies(
  session: Session,
  { file, startersOnly }: { file: string; startersOnly: boolean },
): PolicyChoice[] {
  const { workspace, options } = session;
  const selection = workspace.selectionFor(file);
  const own = new Map<string, PolicyChoice>();
  const folders = startersOnly ? [] : (options.folders ?? []);
  for (const { path } of folders) {
    for (const found of walk(workspace, path, { select: (name) => /\.xml$/i.test(name) })) {
      if (found.kind !== 'policy') continue;
      const uri = session.uriOf(found.file);
      own.set(fileIdentity(found.file), {
        id: uri,
        label: basename(found.file),
        description: `${folders.length > 1 ? `${basename(path)}/` : ''}${pathWithin(path, found.file)}`,
        uri,
        builtIn: false,
        current: isSameFile(found.file, selection.policyFile),
      });
    }
  }
  const starters = STARTERS.map(({ name, file, purpose, allows }) => ({
    id: name,
    label: file,
    description: purpose,
    detail: allows,
    uri: session.uriOf(join(STARTERS_FOLDER, file)),
    builtIn: true,
    current: name === selection.starter,
  }));
  return [...own.values(), ...starters];
}

const BUILD_FILE = /[\\/](pom\.xml|build\.gradle(\.kts)?|libs\.versions\.toml)$/;
const DEPENDENCY = /org\.owasp\.(antisamy|esapi)\b/;
const COMMENT = /<!--[^]*?-->|^\s*(\/\/|#).*/gm;
/** Deep enough for the modules of a multi-module build. */
const DEPTH = 3;

function dependsOnAntiSamy(file: string): boolean {
  try {
    return DEPENDENCY.test(
      readBytes(file, 'xml').toString('latin1').replaceAll('\0', '').replace(COMMENT, ''),
    );
  } catch (error) {
    if (error instanceof FileError) return false;
    throw error;
  }
}

/** `java-dom`, because the library's plain `scan` call and ESAPI both use the DOM scanner. */
function suggestMode(session: Session): Requests['antisamy/suggestMode']['result'] {
  const { workspace, options } = session;
  const hasMode = (file: string): boolean =>
    workspace.selectionsNear(file).some(({ modeFrom }) => modeFrom !== 'default');

  return (options.folders ?? []).flatMap(({ path }) => {
    if (hasMode(join(path, CONFIGURATION_NAME))) return [];
    const found = walkFiles(workspace, path, { select: (file) => BUILD_FILE.test(file), depth: DEPTH });
    const buildFile = [...found]
      .filter((file) => typeof file === 'string')
      .find((file) => !hasMode(file) && dependsOnAntiSamy(file));
    return buildFile
      ? { folderUri: uriOfFile(path), buildFileUri: session.uriOf(buildFile), mode: 'java-dom' }
      : [];
  });
}

export const chooseFeature: Feature = {
  tasks: [listPolicies, suggestMode],
  requests: {
    async 'antisamy/listPolicies'(server, { uri, startersOnly = false }) {
      await server.upToDate();
      return server.runner.runApart(listPolicies, { file: subjectOf(server, uri).file, startersOnly });
    },
    'antisamy/selectPolicy': (server, { uri, id }) =>
      attempt(server, () => selectPolicy(server, subjectOf(server, uri), id)),
    'antisamy/listModes': () => MODE_NAMES.map((mode) => ({ mode, standsFor: traitsOf(mode).standsFor })),
    'antisamy/listProducts': listProducts,
    'antisamy/selectMode': (server, { uri, mode }) =>
      attempt(server, () => selectMode(server, subjectOf(server, uri), mode)),
    async 'antisamy/suggestMode'(server) {
      await server.upToDate();
      return server.runner.runApart(suggestMode, undefined);
    },
    'antisamy/readJarEntry': (server, { uri }) =>
      attempt(server, () => {
        const file = fileOfUri(uri);
        if (!jarEntryOf(file)) return { failure: 'It is not inside a jar.' };
        return { text: server.session.workspace.files.readPolicy(file).text };
      }),
    'antisamy/newPolicy': (server, { uri, starter }) =>
      attempt(server, () => newPolicy(server, subjectOf(server, uri), starter)),
  },
  commands: {
    [COMMANDS.excludeFolder]: excludeFolder,
    [COMMANDS.includeFolder]: includeFolder,
    [COMMANDS.copyStarter]: (server, uri, rest) =>
      copyStarter(
        server,
        uri,
        rest.filter(TextEdit.is),
        rest.find((each) => typeof each === 'string'),
      ),
  },
};
