// Choosing a policy, a mode and what is content, and starting a policy from a starter.
import { basename, join } from 'node:path';
import { TextEdit } from 'vscode-languageserver';
import { listProducts } from '../../../core/engines/products';
import { STARTERS } from '../../../core/policy/starters';
import { COMMANDS, type PolicyChoice } from '../../protocol';
import { STARTERS_FOLDER } from '../../workspace/files/installation';
import { jarEntryOf } from '../../workspace/files/jar/entry-path';
import { fileIdentity, isSameFile, pathWithin } from '../../workspace/files/paths';
import { walk } from '../../workspace/walk';
import { attempt } from '../plumbing/attempt';
import type { Feature } from '../plumbing/feature';
import type { Session } from '../plumbing/session';
import { subjectOf } from '../plumbing/subject';
import { fileOfUri } from '../plumbing/uris';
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

export const chooseFeature: Feature = {
  tasks: [listPolicies],
  requests: {
    async 'antisamy/listPolicies'(server, { uri, startersOnly = false }) {
      await server.upToDate();
      return server.runner.runApart(listPolicies, { file: subjectOf(server, uri).file, startersOnly });
    },
    'antisamy/selectPolicy': (server, { uri, id }) =>
      attempt(server, () => selectPolicy(server, subjectOf(server, uri), id)),
    'antisamy/listProducts': listProducts,
    'antisamy/selectMode': (server, { uri, mode }) =>
      attempt(server, () => selectMode(server, subjectOf(server, uri), mode)),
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
