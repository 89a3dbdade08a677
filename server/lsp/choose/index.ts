// Choosing a policy, a mode and what is content, and starting a policy from a starter.
import { TextEdit } from 'vscode-languageserver';
import { MODE_NAMES, traitsOf } from '../../../core/engines';
import { listProducts } from '../../../core/engines/products';
import { COMMANDS } from '../../protocol';
import { jarEntryOf } from '../../workspace/jar/entry-path';
import { attempt } from '../plumbing/attempt';
import type { Feature } from '../plumbing/feature';
import { subjectOf } from '../plumbing/subject';
import { fileOfUri } from '../plumbing/uris';
import { selectMode, selectPolicy } from './choose';
import { copyStarter } from './copy-starter';
import { excludeFolder, includeFolder } from './folders';
import { listPolicies } from './list-policies';
import { newPolicy } from './new-policy';
import { suggestMode } from './suggest-mode';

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
