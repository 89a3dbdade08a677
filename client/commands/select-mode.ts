import { Uri, window, workspace, type Memento } from 'vscode';
import { notify, showError } from '../notifications';
import type { Server } from '../server';
import { completeChoice, pickScope } from './choice';

export async function selectMode(server: Server): Promise<void> {
  const scope = await pickScope();
  if (scope) await pickMode(server, scope);
}

async function pickMode(server: Server, scope: { uri?: string }): Promise<void> {
  const current = scope.uri && server.statusOf(Uri.parse(scope.uri))?.mode;
  const items = (await server.request('antisamy/listModes', {})).map(({ mode, standsFor }) => ({
    mode,
    label: `$(${mode === current ? 'check' : 'blank'}) ${mode}`,
    description: standsFor,
  }));
  const picked = await window.showQuickPick(items, {
    title: 'Select Mode',
    placeHolder: 'What should the marks predict?',
  });
  if (picked)
    await completeChoice(await server.request('antisamy/selectMode', { ...scope, mode: picked.mode }));
}

/** Offers a Java mode to each folder whose build depends on AntiSamy, once, whatever the answer. */
export async function suggestJavaMode(server: Server, memory: Memento): Promise<void> {
  for (const { folderUri: uri, buildFileUri, mode } of await server.request('antisamy/suggestMode', {})) {
    const key = `suggestedMode ${uri}`;
    if (memory.get(key)) continue;
    await memory.update(key, true);

    const buildFile = workspace.asRelativePath(Uri.parse(buildFileUri));
    const accept = `Use ${mode}`;
    const answer = await notify(
      'information',
      `${buildFile} depends on Java AntiSamy. A Java mode makes the marks predict that library's output.`,
      accept,
      'Select Mode…',
    );
    if (answer === accept)
      await server.request('antisamy/selectMode', { uri, mode }).then(completeChoice).catch(showError);
    else if (answer) await pickMode(server, { uri }).catch(showError);
  }
}
