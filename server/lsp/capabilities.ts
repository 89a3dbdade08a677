import {
  CodeActionKind,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type ServerCapabilities,
} from 'vscode-languageserver';
import { COMMANDS } from '../protocol';
import { CONTENT_ACTION_KINDS } from './content-features';
import { COMPLETION_TRIGGERS } from './policy-features';

export function capabilitiesFor({ textDocument }: ClientCapabilities): ServerCapabilities {
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
    executeCommandProvider: { commands: Object.values(COMMANDS) },
    hoverProvider: true,
    codeActionProvider: textDocument?.codeAction?.codeActionLiteralSupport
      ? {
          codeActionKinds: [...new Set([CodeActionKind.QuickFix, ...CONTENT_ACTION_KINDS])],
          resolveProvider: true,
        }
      : true,
    inlayHintProvider: true,
    completionProvider: { triggerCharacters: [...COMPLETION_TRIGGERS] },
    definitionProvider: true,
    referencesProvider: true,
    renameProvider: textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    documentSymbolProvider: textDocument?.documentSymbol?.labelSupport ? { label: 'AntiSamy' } : true,
    documentLinkProvider: {},
  };
}
