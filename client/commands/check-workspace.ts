import { randomUUID } from 'node:crypto';
import { ProgressLocation, Uri, window, workspace } from 'vscode';
import type { WorkspaceReport } from '../../server/protocol';
import type { Pages } from '../pages/pages';
import type { Server } from '../server';
import { plain } from '../text/plain';
import type { View } from '../webview/messages';

export async function checkWorkspace(server: Server, pages: Pages): Promise<void> {
  if (!workspace.workspaceFolders?.length) throw new Error('Open a folder first.');
  const report = await checkWithProgress(server);
  const files = [...report.byFile, ...report.notChecked];
  const paths = Object.fromEntries(files.map(({ uri }) => [uri, workspace.asRelativePath(Uri.parse(uri))]));
  const view: View = { kind: 'workspace', report, paths };
  pages.show({
    key: 'workspace',
    title: 'Workspace Losses',
    follows: () => false,
    load: () => Promise.resolve(view),
  });
}

async function checkWithProgress(server: Server): Promise<WorkspaceReport> {
  const options = {
    location: ProgressLocation.Notification,
    title: 'Checking the workspace',
    cancellable: true,
  };
  return window.withProgress(options, async (progress, cancellation) => {
    const workDoneToken = randomUUID();
    let shown = 0;
    const subscription = server.onProgress(workDoneToken, ({ message = '', percentage = shown }) => {
      progress.report({ message: plain(message), increment: percentage - shown });
      shown = percentage;
    });
    try {
      return await server.request('antisamy/checkWorkspace', { workDoneToken }, cancellation);
    } finally {
      subscription.dispose();
    }
  });
}
