// What different editors say they can do.
const range = (last: number) => Array.from({ length: last }, (_, index) => index + 1);

const LITERALS = {
  codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix', 'source'] } },
};

export const FULL_CAPABILITIES = {
  general: { positionEncodings: ['utf-16'] },
  window: { workDoneProgress: true },
  workspace: {
    applyEdit: true,
    configuration: true,
    workspaceFolders: true,
    workspaceEdit: { documentChanges: true },
    didChangeWatchedFiles: { dynamicRegistration: true },
    inlayHint: { refreshSupport: true },
  },
  textDocument: {
    publishDiagnostics: {
      relatedInformation: true,
      codeDescriptionSupport: true,
      tagSupport: { valueSet: [1] },
    },
    hover: { contentFormat: ['markdown', 'plaintext'] },
    completion: {
      completionItem: {
        snippetSupport: true,
        documentationFormat: ['markdown'],
        tagSupport: { valueSet: [1] },
      },
      completionItemKind: { valueSet: range(25) },
    },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true, symbolKind: { valueSet: range(26) } },
    rename: { prepareSupport: true },
    codeAction: {
      ...LITERALS,
      isPreferredSupport: true,
      dataSupport: true,
      disabledSupport: true,
      resolveSupport: { properties: ['edit'] },
    },
  },
};

export const COMMANDS_ONLY = { workspace: { applyEdit: true } };
export const LITERALS_ONLY = { textDocument: { codeAction: LITERALS } };
export const WITHOUT_VERSIONS = { ...COMMANDS_ONLY, ...LITERALS_ONLY };
export const WITHOUT_RESOLVE = {
  ...LITERALS_ONLY,
  workspace: { applyEdit: true, workspaceEdit: { documentChanges: true } },
};
export const WITHOUT_APPLY_EDIT = { textDocument: FULL_CAPABILITIES.textDocument };

const JAVA_EDITOR = {
  window: { workDoneProgress: true, showDocument: { support: true } },
  workspace: {
    applyEdit: true,
    configuration: true,
    workspaceFolders: true,
    executeCommand: { dynamicRegistration: true },
    workspaceEdit: { documentChanges: true, resourceOperations: ['create', 'delete', 'rename'] },
    didChangeWatchedFiles: { dynamicRegistration: true },
  },
  textDocument: {
    hover: { contentFormat: ['markdown', 'plaintext'] },
    codeAction: {
      dynamicRegistration: true,
      dataSupport: true,
      resolveSupport: { properties: ['edit'] },
      codeActionLiteralSupport: {
        codeActionKind: {
          valueSet: [
            'quickfix',
            'refactor',
            'refactor.extract',
            'refactor.inline',
            'refactor.rewrite',
            'source',
            'source.organizeImports',
          ],
        },
      },
    },
  },
};

/** What LSP4E's `SupportedFeatures` declares, as far as marks, actions and edits go. */
export const LSP4E = {
  ...JAVA_EDITOR,
  textDocument: { ...JAVA_EDITOR.textDocument, publishDiagnostics: {} },
};

/** The same of LSP4IJ's `ClientCapabilitiesFactory`. */
export const LSP4IJ = {
  ...JAVA_EDITOR,
  textDocument: {
    ...JAVA_EDITOR.textDocument,
    publishDiagnostics: {
      dataSupport: true,
      relatedInformation: true,
      codeDescriptionSupport: true,
      tagSupport: { valueSet: [1, 2] },
    },
  },
};
