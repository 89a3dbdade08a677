import { Uri, workspace, type Memento } from 'vscode';
import { notify, showError } from '../notifications';
import type { Server } from '../server';
import { completeChoice, pickScope } from './choice';
import { pickMode } from './mode-picker';

export async function selectMode(server: Server): Promise<void> {
  const scope = await pickScope();
  if (scope) await chooseMode(server, scope);
}

async function chooseMode(server: Server, scope: { uri?: string }): Promise<void> {
  const mode = await pickMode(server, scope.uri, 'Select Mode', 'What does your server run?');
  if (mode) await completeChoice(await server.request('antisamy/selectMode', { ...scope, mode }));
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
    else if (answer) await chooseMode(server, { uri }).catch(showError);
  }
}
