import type { Location, TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Edit, Place } from '../../core/text/span';
import { rangeOf, textEditOf } from './positions';
import { uriOfFile } from './uris';

export interface Files {
  opened(file: string): TextDocument | undefined;
  /** The text that the offsets of a file that is not open refer to. */
  read(file: string): string;
}

/** Turns offsets in any file into LSP locations and edits. It lives for one answer, so it is never stale. */
export class Locator {
  private readonly documents = new Map<string, TextDocument>();
  private readonly closed = new Set<TextDocument>();

  constructor(
    private readonly files: Files,
    private readonly versionedEdits: boolean,
  ) {}

  uriOf(file: string): string {
    return this.files.opened(file)?.uri ?? uriOfFile(file);
  }

  locate(place: Place): Location {
    const document = this.documentOf(place.file);
    return { uri: document.uri, range: rangeOf(document, place) };
  }

  /** An edit to one open document, tied to its version. */
  editDocument(document: TextDocument, edits: readonly Edit[]): WorkspaceEdit {
    return this.assemble([[document, edits.map((edit) => textEditOf(document, edit))]]);
  }

  editFiles(edits: readonly (Edit & Place)[]): WorkspaceEdit {
    const changes = new Map<TextDocument, TextEdit[]>();
    for (const edit of edits) {
      const document = this.documentOf(edit.file);
      const list = changes.get(document) ?? [];
      list.push(textEditOf(document, edit));
      changes.set(document, list);
    }
    return this.assemble([...changes]);
  }

  private assemble(changes: readonly [TextDocument, TextEdit[]][]): WorkspaceEdit {
    if (!this.versionedEdits) {
      return { changes: Object.fromEntries(changes.map(([{ uri }, edits]) => [uri, edits])) };
    }
    return {
      documentChanges: changes.map(([document, edits]) => ({
        textDocument: { uri: document.uri, version: this.closed.has(document) ? null : document.version },
        edits,
      })),
    };
  }

  private documentOf(file: string): TextDocument {
    let document = this.documents.get(file) ?? this.files.opened(file);
    if (!document) {
      document = TextDocument.create(uriOfFile(file), '', 0, this.files.read(file));
      this.closed.add(document);
    }
    this.documents.set(file, document);
    return document;
  }
}
