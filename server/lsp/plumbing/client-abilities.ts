import type { InitializeParams } from 'vscode-languageserver';
import type { InitializationOptions } from '../../protocol';

/** What the editor said it can do, as far as it shapes an answer. What it did not say, it cannot. */
export interface ClientAbilities {
  readonly markdownHover: boolean;
  readonly markdownCompletion: boolean;
  readonly snippets: boolean;
  readonly triggerSuggest: boolean;
  /** Without a list, only the kinds of the protocol's first version. */
  readonly completionKinds: readonly number[] | undefined;
  readonly completionTags: readonly number[];
  readonly deprecatedCompletions: boolean;
  readonly symbolKinds: readonly number[] | undefined;
  readonly nestedSymbols: boolean;
  readonly relatedInformation: boolean;
  readonly codeDescriptions: boolean;
  readonly diagnosticTags: readonly number[];
  readonly appliesEdits: boolean;
  readonly versionedEdits: boolean;
  /** It refuses a code action's edit that was made for another version. */
  readonly checksActionVersions: boolean;
  /** Without them, a code action can only be a command. */
  readonly actionLiterals: boolean;
  readonly resolvesEdits: boolean;
  readonly disabledActions: boolean;
  readonly preferredActions: boolean;
}

export function readAbilities({
  capabilities: { textDocument, workspace },
  clientInfo,
  initializationOptions,
}: InitializeParams): ClientAbilities {
  const options = (initializationOptions ?? {}) as InitializationOptions;
  const { codeAction, completion, documentSymbol, hover, publishDiagnostics } = textDocument ?? {};
  const completionItem = completion?.completionItem;
  const edits = workspace?.workspaceEdit;
  // By the protocol, an editor with resource operations takes `documentChanges`, their only carrier.
  const versionedEdits = edits?.documentChanges ?? Boolean(edits?.resourceOperations?.length);
  const actionLiterals = Boolean(codeAction?.codeActionLiteralSupport);
  return {
    markdownHover: hover?.contentFormat?.includes('markdown') === true,
    markdownCompletion: completionItem?.documentationFormat?.includes('markdown') === true,
    snippets: completionItem?.snippetSupport === true,
    triggerSuggest: options.triggerSuggest ?? /^Visual Studio Code/.test(clientInfo?.name ?? ''),
    completionKinds: completion?.completionItemKind?.valueSet,
    completionTags: completionItem?.tagSupport?.valueSet ?? [],
    deprecatedCompletions: completionItem?.deprecatedSupport === true,
    symbolKinds: documentSymbol?.symbolKind?.valueSet,
    nestedSymbols: documentSymbol?.hierarchicalDocumentSymbolSupport === true,
    relatedInformation: publishDiagnostics?.relatedInformation === true,
    codeDescriptions: publishDiagnostics?.codeDescriptionSupport === true,
    diagnosticTags: publishDiagnostics?.tagSupport?.valueSet ?? [],
    appliesEdits: workspace?.applyEdit === true,
    versionedEdits,
    checksActionVersions: versionedEdits && options.fixesAsCommands !== true,
    actionLiterals,
    resolvesEdits:
      actionLiterals &&
      codeAction?.dataSupport === true &&
      codeAction.resolveSupport?.properties?.includes('edit') === true,
    disabledActions: actionLiterals && codeAction?.disabledSupport === true,
    preferredActions: codeAction?.isPreferredSupport === true,
  };
}
