import { commands, ProgressLocation, window, workspace, type ExtensionContext, type Memento } from 'vscode';
import type { Proposal, ServerNotifications } from '../../server/protocol';
import { notify, showError } from '../notifications';
import type { Pages } from '../pages/pages';
import { succeeded, type Server } from '../server';
import { completeChoice, pickProjectScope } from './choice';

const ACCEPT = 'Set Up';
const EXPLAIN = 'Show Why';

async function propose(
  server: Server,
  pages: Pages,
  uri: string | undefined,
  proposal: Proposal,
): Promise<void> {
  const { detected, summary, note, page } = proposal;
  const question = `Set up AntiSamy for this project, with ${summary}?`;
  let answer = await notify('information', question, ACCEPT, EXPLAIN);
  if (answer === EXPLAIN) {
    pages.show({
      key: 'set-up',
      title: 'Set Up This Project',
      follows: () => false,
      load: () => Promise.resolve({ kind: 'outline', page }),
    });
    answer = await notify('information', question, ACCEPT);
  }
  if (answer !== ACCEPT) return;
  await completeChoice(await server.request('antisamy/setUp', { uri, detected }));
  if (note !== undefined && (await notify('information', `AntiSamy is set up. ${note}`, 'Select Policy…')))
    await commands.executeCommand('antisamy.selectPolicy', 'project');
}

export async function setUpProject(server: Server, pages: Pages, context: ExtensionContext): Promise<void> {
  const scope = await pickProjectScope(context);
  if (!scope) return;
  const found = await window.withProgress(
    { location: ProgressLocation.Window, title: 'Reading the project' },
    () => server.request('antisamy/detect', scope),
  );
  // The command is done once it has asked, since a notification may never be answered.
  propose(server, pages, scope.uri, succeeded(found)).catch(showError);
}

/** Asks about each folder whose build uses AntiSamy while no mode is set: once, whatever the answer. */
export async function offerSetUp(server: Server, pages: Pages, memory: Memento): Promise<void> {
  for (const folder of workspace.workspaceFolders ?? []) {
    const uri = folder.uri.toString();
    const key = `offeredSetUp ${uri}`;
    if (memory.get(key)) continue;
    const found = await server.request('antisamy/detect', { uri, unasked: true });
    if ('failure' in found) continue;
    await memory.update(key, true);
    propose(server, pages, uri, found).catch(showError);
  }
}

/** Once for each pair of versions, whatever the answer. */
export async function offerOtherVersion(
  server: Server,
  memory: Memento,
  { id, message, mode, folderUri: uri }: ServerNotifications['antisamy/didFindOtherVersion'],
): Promise<void> {
  const key = `otherVersion ${id}`;
  if (memory.get(key)) return;
  await memory.update(key, true);
  if (await notify('warning', message, ...(uri === undefined ? [] : [`Use ${mode}`])))
    await completeChoice(await server.request('antisamy/selectMode', { uri, mode }));
}
