import type { CancellationToken } from 'vscode-languageserver';
import { MODE_NAMES, MODES } from '../../../core/modes';
import type { Failure, Requests } from '../../protocol';
import type { LanguageServer } from '../language-server';
import { Superseded } from '../runner/job';
import { attempt, NOT_OPEN } from './attempt';
import { checkWorkspaceWithProgress } from './check-workspace';
import { selectMode, selectPolicy } from './choose';
import { effectivePolicy } from './effective-policy';
import { newPolicy } from './new-policy';
import { subjectOf } from './subject';

type Handlers = {
  readonly [Method in keyof Requests]: (
    params: Requests[Method]['params'],
    token: CancellationToken,
  ) => Requests[Method]['result'] | Promise<Requests[Method]['result']>;
};

function handlersOf(server: LanguageServer): Handlers {
  const { runner, session } = server;

  /** An answer that is overtaken by an edit is worked out again, since the caller wants the latest. */
  async function latest<Result>(uri: string, run: () => Promise<Result>): Promise<Result | Failure> {
    while (session.find(uri)) {
      try {
        return await run();
      } catch (error) {
        if (!(error instanceof Superseded)) throw error;
      }
    }
    return NOT_OPEN;
  }

  return {
    'antisamy/status': ({ uri }) => server.status(uri),
    'antisamy/inlinePreview': async ({ uri }) => {
      const answer = await attempt(server, () => runner.run('inlinePreview', uri, undefined));
      return answer && 'failure' in answer ? null : answer;
    },
    'antisamy/preview': ({ uri }) =>
      attempt(server, () => latest(uri, () => runner.run('preview', uri, undefined))),
    'antisamy/listTestTargets': async ({ uri }) => {
      const answer = await attempt(server, () =>
        latest(uri, () => runner.run('testTargets', uri, undefined)),
      );
      return 'failure' in answer ? [] : answer;
    },
    'antisamy/testValue': (params) =>
      attempt(server, () => latest(params.uri, () => runner.run('testValueAt', params.uri, params))),
    'antisamy/checkWorkspace': ({ workDoneToken }, token) =>
      checkWorkspaceWithProgress(server, workDoneToken, token),
    'antisamy/listPolicies': async ({ uri, startersOnly = false }) => {
      await server.upToDate();
      return runner.runApart('listPolicies', { file: subjectOf(server, uri).file, startersOnly });
    },
    'antisamy/selectPolicy': ({ uri, id }) =>
      attempt(server, () => selectPolicy(server, subjectOf(server, uri), id)),
    'antisamy/listModes': () => MODE_NAMES.map((mode) => ({ mode, standsFor: MODES[mode].standsFor })),
    'antisamy/selectMode': ({ uri, mode }) =>
      attempt(server, () => selectMode(server, subjectOf(server, uri), mode)),
    'antisamy/suggestMode': async () => {
      await server.upToDate();
      return runner.runApart('suggestMode', undefined);
    },
    'antisamy/newPolicy': ({ uri, starter }) =>
      attempt(server, () => newPolicy(server, subjectOf(server, uri), starter)),
    'antisamy/effectivePolicy': ({ uri }) =>
      attempt(server, () => effectivePolicy(session, subjectOf(server, uri).file)),
    'antisamy/comparePolicies': ({ before, after, uri }) =>
      attempt(server, () =>
        runner.runApart('comparePolicyFiles', { before, after, file: subjectOf(server, uri).file }),
      ),
  };
}

export function answerCustomRequests(server: LanguageServer): void {
  for (const [method, handler] of Object.entries(handlersOf(server))) {
    server.connection.onRequest(method, (params: unknown, token: CancellationToken): unknown =>
      handler(params as never, token),
    );
  }
}
