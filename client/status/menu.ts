import { commands, QuickPickItemKind, window, workspace, type QuickPickItem } from 'vscode';
import { COMMANDS, type Status } from '../../server/protocol';
import { currentUri, reveal } from '../documents';
import { showsInlinePreview } from '../inline-setting';
import type { Server } from '../server';
import { plain } from '../text/plain';

interface Entry extends QuickPickItem {
  readonly run?: () => Thenable<unknown>;
}

const SEPARATOR: Entry = { label: '', kind: QuickPickItemKind.Separator };

/** What a click on the status item offers. */
export async function showMenu(server: Server): Promise<void> {
  const uri = currentUri();
  const status = uri && server.statusOf(uri);
  const entries = status ? entriesFor(status) : [command('$(debug-restart) Restart Server', 'restartServer')];
  const picked = await window.showQuickPick(entries, { title: 'AntiSamy' });
  await picked?.run?.();
}

function command(label: string, name: string, description = ''): Entry {
  return { label, description: plain(description), run: () => commands.executeCommand(`antisamy.${name}`) };
}

function entriesFor(status: Status): Entry[] {
  const { kind, state, policy, mode, configurationUri } = status;
  const refused = status.refusal?.causes[0];
  const [cause, reason] = refused ? [refused.location, refused.message] : [status.cause, status.reason];
  const entries: Entry[] = [];
  if (cause) {
    const run = (): Promise<void> => reveal(cause.uri, cause.range);
    entries.push({ label: '$(warning) Go to the Cause', detail: plain(reason ?? ''), run }, SEPARATOR);
  }
  if (!status.modeChosen && workspace.workspaceFolders)
    entries.push(command('$(wand) Set Up This Project', 'setUpProject'));
  if (kind !== 'policy') {
    entries.push(
      command(
        '$(law) Select Policy…',
        'selectPolicy',
        policy?.chosen === false ? 'none chosen' : policy?.name,
      ),
    );
  }
  entries.push(
    command('$(settings) Select Mode…', 'selectMode', mode),
    command('$(arrow-circle-up) Preview Upgrade…', 'previewUpgrade'),
    SEPARATOR,
  );
  if (kind === 'content' && state === 'checked') entries.push(...contentEntries(status), SEPARATOR);
  entries.push(...folderEntries(status), SEPARATOR);
  entries.push(
    command('$(checklist) Check Workspace', 'checkWorkspace'),
    command('$(book) Show Effective Policy', 'showEffectivePolicy'),
  );
  if (kind === 'policy') entries.push(command('$(git-compare) Compare Policies…', 'comparePolicies'));

  const policyUri = kind === 'policy' || policy?.builtIn || status.cause ? undefined : policy?.uri;
  if (policyUri) entries.push({ label: '$(go-to-file) Open Policy', run: () => reveal(policyUri) });
  if (configurationUri)
    entries.push({ label: '$(json) Open .antisamy.json', run: () => reveal(configurationUri) });
  return entries;
}

function folderEntries({ uri, folderFixes = [] }: Status): Entry[] {
  return folderFixes.map(({ title, command: name }) => ({
    label: `$(${name === COMMANDS.excludeFolder ? 'circle-slash' : 'folder-active'}) ${plain(title)}`,
    run: () => commands.executeCommand(name, uri),
  }));
}

function contentEntries(status: Status): Entry[] {
  const toggle = showsInlinePreview(status) ? '$(eye-closed) Hide' : '$(eye) Show';
  return [
    command('$(open-preview) Preview Rendered', 'previewRendered'),
    command('$(diff) Preview Changes', 'previewChanges'),
    command(`${toggle} Inline Preview`, 'toggleInlinePreview'),
    command('$(filter) Sanitize Document', 'sanitizeDocument'),
  ];
}
