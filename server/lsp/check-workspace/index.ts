import {
  WorkDoneProgress,
  type CancellationToken,
  type ProgressToken,
  type WorkDoneProgressBegin,
  type WorkDoneProgressEnd,
  type WorkDoneProgressReport,
} from 'vscode-languageserver';
import type { WorkspaceReport } from '../../protocol';
import type { Feature } from '../plumbing/feature';
import type { LanguageServer } from '../plumbing/server-state';
import { CANCELLED, checkWorkspace, DONE, TOTAL } from './report';

const REPORT_MILLISECONDS = 200;

async function checkWorkspaceWithProgress(
  server: LanguageServer,
  progressToken: ProgressToken | undefined,
  cancellation: CancellationToken,
): Promise<WorkspaceReport> {
  const send = (value: WorkDoneProgressBegin | WorkDoneProgressReport | WorkDoneProgressEnd): void => {
    if (progressToken !== undefined)
      void server.connection.sendProgress(WorkDoneProgress.type, progressToken, value);
  };
  const counters = new Int32Array(new SharedArrayBuffer(3 * Int32Array.BYTES_PER_ELEMENT));
  const cancel = (): void => void Atomics.store(counters, CANCELLED, 1);
  if (cancellation.isCancellationRequested) cancel();
  cancellation.onCancellationRequested(cancel);

  send({ kind: 'begin', title: 'Checking the workspace', percentage: 0 });
  const timer = setInterval(() => {
    const [done, total] = [Atomics.load(counters, DONE), Atomics.load(counters, TOTAL)];
    send({
      kind: 'report',
      message: `${done} of ${total} files`,
      percentage: Math.floor((100 * done) / (total || 1)),
    });
  }, REPORT_MILLISECONDS);
  try {
    await server.upToDate();
    return await server.runner.runApart(checkWorkspace, { counters });
  } finally {
    clearInterval(timer);
    send({ kind: 'end' });
  }
}

export const checkWorkspaceFeature: Feature = {
  tasks: [checkWorkspace],
  requests: {
    'antisamy/checkWorkspace': (server, { workDoneToken }, token) =>
      checkWorkspaceWithProgress(server, workDoneToken, token),
  },
};
