import { workspace, type InlayHint, type TextDocument } from 'vscode';
import {
  ExecuteCommandRequest,
  LanguageClient,
  MessageType,
  RevealOutputChannelOn,
  ShowMessageNotification,
  TransportKind,
  type DynamicFeature,
  type StaticFeature,
} from 'vscode-languageclient/node';
import { SETTINGS_SECTION, type InitializationOptions } from '../server/protocol';
import { linkToRenderedCheck } from './check-links';
import { DOCUMENT_SELECTOR } from './documents';
import { fitToTheme } from './high-contrast';
import { notify } from './notifications';

const LEVELS: Partial<Record<MessageType, 'error' | 'warning'>> = {
  [MessageType.Error]: 'error',
  [MessageType.Warning]: 'warning',
};

class ClientWithoutCommands extends LanguageClient {
  // The extension registers the server's commands itself, so that they exist while the server is down.
  override registerFeature(feature: StaticFeature | DynamicFeature<unknown>): void {
    if ('registrationType' in feature && feature.registrationType.method === ExecuteCommandRequest.method)
      return;
    super.registerFeature(feature);
  }
}

/** The client restarts a crashed server, and gives up after five crashes in three minutes. */
export function createLanguageClient(
  module: string,
  showsInlayHints: (document: TextDocument) => Promise<boolean>,
): LanguageClient {
  const client = new ClientWithoutCommands(
    SETTINGS_SECTION,
    'AntiSamy',
    { module, transport: TransportKind.ipc },
    {
      documentSelector: DOCUMENT_SELECTOR,
      synchronize: { configurationSection: SETTINGS_SECTION },
      revealOutputChannelOn: RevealOutputChannelOn.Never,
      initializationOptions: (): InitializationOptions => ({
        trusted: workspace.isTrusted,
        notifications: true,
        triggerSuggest: true,
        fixesAsCommands: true,
      }),
      middleware: {
        handleDiagnostics(uri, diagnostics, next): void {
          diagnostics.forEach(linkToRenderedCheck);
          next(uri, diagnostics.map(fitToTheme));
        },
        async provideInlayHints(document, range, token, next): Promise<InlayHint[] | null | undefined> {
          return (await showsInlayHints(document)) ? next(document, range, token) : [];
        },
      },
    },
  );
  // The default handler would turn link syntax in a quoted value into a link.
  client.onNotification(ShowMessageNotification.type, ({ type, message }) => {
    void notify(LEVELS[type] ?? 'information', message);
  });
  return client;
}
