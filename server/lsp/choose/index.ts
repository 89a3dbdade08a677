// Choosing a policy or a mode, and starting a policy from a starter.
import { TextEdit } from 'vscode-languageserver';
import { MODE_NAMES, traitsOf } from '../../../core/engines';
import { listProducts } from '../../../core/engines/products';
import { COMMANDS } from '../../protocol';
import { attempt } from '../plumbing/attempt';
import type { Feature } from '../plumbing/feature';
import { subjectOf } from '../plumbing/subject';
import { selectMode, selectPolicy } from './choose';
import { copyStarter } from './copy-starter';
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
    'antisamy/newPolicy': (server, { uri, starter }) =>
      attempt(server, () => newPolicy(server, subjectOf(server, uri), starter)),
  },
  commands: {
    [COMMANDS.copyStarter]: (server, uri, rest) =>
      copyStarter(
        server,
        uri,
        rest.filter(TextEdit.is),
        rest.find((each) => typeof each === 'string'),
      ),
  },
};
