import {
  commands,
  ProgressLocation,
  TabInputTextDiff,
  Uri,
  window,
  workspace,
  type Disposable,
  type QuickPickItem,
} from 'vscode';
import type { LearntPolicy } from '../../server/protocol';
import { currentEditor, fileNameOf, mayBeContent, reveal } from '../documents';
import { notify, showError } from '../notifications';
import type { Pages } from '../pages/pages';
import { succeeded, type Server } from '../server';
import { plain } from '../text/plain';
import { completeChoice, saveConfiguration } from './choice';

const SCHEME = 'antisamy-learnt';
const TITLE = 'Learn Policy from Content';

async function pickSamples(): Promise<readonly Uri[] | undefined> {
  const document = currentEditor()?.document;
  const file = document && mayBeContent(document) ? document.uri : undefined;
  const roots = (workspace.workspaceFolders ?? []).map(({ uri }) => uri);
  const parent = file?.scheme === 'file' ? Uri.joinPath(file, '..') : undefined;
  const folders = parent && !roots.some(({ path }) => path === parent.path) ? [parent, ...roots] : roots;
  const items: (QuickPickItem & { uri?: Uri })[] = [
    ...(file ? [{ label: `$(file) ${plain(fileNameOf(file))}`, description: 'this file', uri: file }] : []),
    ...folders.map((uri) => ({
      label: `$(folder) ${plain(fileNameOf(uri))}`,
      description: 'all content in this folder',
      uri,
    })),
    { label: '$(folder-opened) Choose Files…', alwaysShow: true },
  ];
  const picked = await window.showQuickPick(items, {
    title: `${TITLE} (1/2)`,
    placeHolder: 'Which content should the policy keep?',
  });
  if (!picked || picked.uri) return picked?.uri && [picked.uri];
  return window.showOpenDialog({ title: TITLE, canSelectMany: true, openLabel: 'Learn' });
}

async function pickWhetherToAdd(server: Server, uri: string | undefined): Promise<boolean | undefined> {
  const current = (await server.request('antisamy/listPolicies', { uri })).find((each) => each.current);
  const adding = {
    label: `$(diff-added) Add to ${current ? plain(current.label) : 'the current policy'}`,
    description: current?.builtIn ? 'in a copy of this starter' : 'the fewest additions',
    adds: true,
  };
  const anew = {
    label: '$(new-file) Write a new policy',
    description: 'only what this content needs',
    adds: false,
  };
  const picked = await window.showQuickPick(current?.builtIn ? [anew, adding] : [adding, anew], {
    title: `${TITLE} (2/2)`,
    placeHolder: 'Nothing is written until you have seen it',
  });
  return picked?.adds;
}

interface Proposal extends LearntPolicy {
  readonly uri: string | undefined;
  readonly addsToPolicy: boolean;
  /** Each has documents of its own, so that a diff on show is always what its button writes. */
  readonly id: string;
}

/** Shows a learnt policy as a diff, and writes it on request. */
export class Learner implements Disposable {
  readonly #server: Server;
  readonly #pages: Pages;
  readonly #provider: Disposable;
  #proposal: Proposal | undefined;
  #count = 0;

  constructor(server: Server, pages: Pages) {
    this.#server = server;
    this.#pages = pages;
    this.#provider = workspace.registerTextDocumentContentProvider(SCHEME, {
      provideTextDocumentContent: ({ path, query }) =>
        this.#proposal?.id === query ? this.#proposal[path.startsWith('/before/') ? 'before' : 'after'] : '',
    });
  }

  async learn(): Promise<void> {
    const uris = (await pickSamples())?.map((uri) => uri.toString());
    const addsToPolicy = uris && (await pickWhetherToAdd(this.#server, uris[0]));
    if (!uris || addsToPolicy === undefined) return;
    const learnt = succeeded(
      await window.withProgress(
        { location: ProgressLocation.Notification, title: 'Learning a policy…' },
        () => this.#server.request('antisamy/learnPolicy', { uris, addsToPolicy }),
      ),
    );
    await this.#closeDiff();
    const proposal = { ...learnt, uri: uris[0], addsToPolicy, id: String(++this.#count) };
    if (learnt.after !== learnt.before) {
      this.#proposal = proposal;
      const side = (name: string): Uri =>
        Uri.from({ scheme: SCHEME, path: `/${name}/${learnt.name}`, query: proposal.id });
      await commands.executeCommand('vscode.diff', side('before'), side('after'), `${learnt.name} ↔ Learnt`, {
        preview: false,
      });
    }
    this.#offer(proposal).catch(showError);
  }

  async write(): Promise<void> {
    if (!this.#proposal) throw new Error(`Run ${TITLE} first.`);
    const { uri, addsToPolicy, digest, after: text } = this.#proposal;
    const { policyUri, message, choice } = succeeded(
      await this.#server.request('antisamy/writeLearntPolicy', { uri, addsToPolicy, digest, text }),
    );
    await this.#closeDiff();
    await saveConfiguration(policyUri);
    if (choice) await completeChoice(choice);
    await reveal(policyUri);
    void notify('information', message);
  }

  dispose(): void {
    this.#provider.dispose();
  }

  async #offer(proposal: Proposal): Promise<void> {
    const { name, page } = proposal;
    const [write, list] = [`Write ${name}`, 'Show What Is Left Out'];
    const changes = this.#proposal === proposal;
    const actions = [...(changes ? [write] : []), ...(page.sections.length > 0 ? [list] : [])];
    const message = changes ? page.summary : `Nothing is added to the policy. ${page.summary}`;
    const action = await notify('information', message, ...actions);
    if (action === write && this.#proposal === proposal) await this.write();
    if (action !== list) return;
    const load = (): Promise<{ kind: 'outline'; page: typeof page }> =>
      Promise.resolve({ kind: 'outline', page });
    this.#pages.show({ key: 'left-out', title: 'Left Out', follows: () => false, load });
  }

  async #closeDiff(): Promise<void> {
    this.#proposal = undefined;
    const tabs = window.tabGroups.all.flatMap((group) => group.tabs);
    await window.tabGroups.close(
      tabs.filter(({ input }) => input instanceof TabInputTextDiff && input.modified.scheme === SCHEME),
    );
  }
}
