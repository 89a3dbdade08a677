import type { ClientCapabilities } from 'vscode-languageserver';

/** What the editor said it can do, as far as it shapes an answer. */
export interface ClientAbilities {
  readonly markdownHover: boolean;
  readonly markdownCompletion: boolean;
  readonly snippets: boolean;
  readonly nestedSymbols: boolean;
  readonly versionedEdits: boolean;
  readonly resolvesEdits: boolean;
  readonly disabledActions: boolean;
}

export function readAbilities({ textDocument, workspace }: ClientCapabilities): ClientAbilities {
  const completionItem = textDocument?.completion?.completionItem;
  const codeAction = textDocument?.codeAction;
  return {
    markdownHover: textDocument?.hover?.contentFormat?.includes('markdown') === true,
    markdownCompletion: completionItem?.documentationFormat?.includes('markdown') === true,
    snippets: completionItem?.snippetSupport === true,
    nestedSymbols: textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport === true,
    versionedEdits: workspace?.workspaceEdit?.documentChanges === true,
    resolvesEdits:
      codeAction?.dataSupport === true && codeAction.resolveSupport?.properties.includes('edit') === true,
    disabledActions: codeAction?.disabledSupport === true,
  };
}
