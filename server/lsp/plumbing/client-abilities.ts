import type { Diagnostic, InitializeParams } from 'vscode-languageserver';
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

// Plainer forms of an answer, for editors that did not ask for the rich one.

/** The protocol's first version had 18 kinds of completion, and as many of symbol. */
const FIRST_KINDS = 18;

export function fitKind<Kind extends number>(
  kind: Kind,
  known: readonly number[] | undefined,
  plainer: Kind,
): Kind {
  return kind <= FIRST_KINDS || known?.includes(kind) ? kind : plainer;
}

export function fitDiagnostic(diagnostic: Diagnostic, client: ClientAbilities): Diagnostic {
  const tags = diagnostic.tags?.filter((tag) => client.diagnosticTags.includes(tag));
  return {
    ...diagnostic,
    tags: tags?.length ? tags : undefined,
    codeDescription: client.codeDescriptions ? diagnostic.codeDescription : undefined,
    relatedInformation: client.relatedInformation ? diagnostic.relatedInformation : undefined,
  };
}

/** In order: a code block, an escape, inline code, strong text and a link. */
const MARKUP =
  /^(`{3,})\w*\n([^]*?)\n\1$|\\([!-/:-@[-`{-~])|(`+)(?!`)(.+?)(?<!`)\4(?!`)|\*\*(.+?)\*\*|\[([^\]\n]+)\]\([^)\s]+\)/gm;

/** Knows the markup that our own hovers and the descriptions of HTML and CSS use. Code stays as it is. */
export function withoutMarkdown(markdown: string): string {
  return markdown.replace(MARKUP, (...groups: (string | undefined)[]) => {
    const [, , block, escaped, , code, strong, label] = groups;
    return block ?? escaped ?? code?.replace(/^ (.+) $/, '$1') ?? withoutMarkdown(strong ?? label ?? '');
  });
}
