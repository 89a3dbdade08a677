import { commands, type ExtensionContext } from 'vscode';
import { COMMANDS } from '../server/protocol';
import { SHOW_CHECK, showCheck } from './check-links';
import { applyFix } from './commands/apply-fix';
import { checkWorkspace } from './commands/check-workspace';
import { editFolders } from './commands/choice';
import { comparePolicies } from './commands/compare-policies';
import { Learner } from './commands/learn-policy';
import { newPolicy } from './commands/new-policy';
import { openExample } from './commands/open-example';
import { previewUpgrade } from './commands/preview-upgrade';
import { sanitizeDocument, sanitizeSelection } from './commands/sanitize';
import { selectMode } from './commands/select-mode';
import { selectPolicy } from './commands/select-policy';
import { offerOtherVersion, offerSetUp, setUpProject } from './commands/set-up';
import { showEffectivePolicy } from './commands/show-effective-policy';
import { testValue } from './commands/test-value';
import { tryHtml } from './commands/try-html';
import { provideJarDocuments } from './jar-documents';
import { showError } from './notifications';
import { Pages } from './pages/pages';
import { offerHtmlPastes } from './paste';
import { CleanDocuments, previewChanges } from './previews/changes';
import { InlinePreview } from './previews/inline';
import { previewRendered } from './previews/rendered';
import { Server } from './server';
import { StatusItem } from './status/item';
import { showMenu } from './status/menu';

let running: Server | undefined;

export async function activate(context: ExtensionContext): Promise<void> {
  const server = (running = new Server(context.asAbsolutePath('dist/language-server.js')));
  const pages = new Pages(server, context.extensionUri);
  const inlinePreview = new InlinePreview(server);
  const learner = new Learner(server, pages);
  context.subscriptions.push(
    server,
    pages,
    learner,
    inlinePreview,
    new StatusItem(server),
    new CleanDocuments(server),
    offerHtmlPastes(server),
    provideJarDocuments(server),
    server.onDidFindOtherVersion(
      (found) => void offerOtherVersion(server, context.workspaceState, found).catch(showError),
    ),
  );

  async function start(): Promise<void> {
    await server.restart();
    offerSetUp(server, pages, context.workspaceState).catch(server.log);
  }

  const handlers: Record<string, (...args: unknown[]) => Promise<unknown>> = {
    [COMMANDS.sanitizeDocument]: (target) => sanitizeDocument(server, target),
    [COMMANDS.sanitizeSelection]: (target, range) => sanitizeSelection(server, target, range),
    [COMMANDS.copyStarter]: (...args) => server.execute(COMMANDS.copyStarter, args),
    [COMMANDS.applyFix]: (...args) => applyFix(server, args),
    [COMMANDS.excludeFolder]: (uri) => editFolders(server, COMMANDS.excludeFolder, uri),
    [COMMANDS.includeFolder]: (uri) => editFolders(server, COMMANDS.includeFolder, uri),
    'antisamy.setUpProject': () => setUpProject(server, pages, context),
    'antisamy.toggleInlinePreview': () => inlinePreview.toggle(),
    'antisamy.previewChanges': (target) => previewChanges(target),
    'antisamy.previewRendered': (target) => previewRendered(server, pages, target),
    'antisamy.tryHtml': tryHtml,
    'antisamy.checkWorkspace': () => checkWorkspace(server, pages),
    'antisamy.selectPolicy': (target) => selectPolicy(server, context, target),
    'antisamy.selectMode': () => selectMode(server),
    'antisamy.newPolicy': () => newPolicy(server, context),
    'antisamy.learnPolicy': () => learner.learn(),
    'antisamy.writeLearntPolicy': () => learner.write(),
    'antisamy.showEffectivePolicy': () => showEffectivePolicy(server, pages),
    'antisamy.testValue': () => testValue(server),
    'antisamy.comparePolicies': () => comparePolicies(server, pages),
    'antisamy.previewUpgrade': () => previewUpgrade(server, pages),
    'antisamy.openExample': (name) => openExample(context, name),
    [SHOW_CHECK]: (code) => showCheck(context.extensionUri, code),
    'antisamy.showMenu': () => showMenu(server),
    'antisamy.restartServer': start,
  };
  for (const [command, handle] of Object.entries(handlers)) {
    context.subscriptions.push(
      commands.registerCommand(command, (...args: unknown[]) => handle(...args).catch(showError)),
    );
  }

  await start();
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
