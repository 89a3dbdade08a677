import type { Location } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Edit, Place } from '../../../core/text/span';
import { rangeOf, textEditOf } from './positions';
import { digestOf, type FileChange, type TiedEdit } from './tied-edit';
import { uriOfFile } from './uris';

export interface Files {
  opened(file: string): TextDocument | undefined;
  /** The text that offsets were taken from, where the caller has it. */
  known(file: string): string | undefined;
  closed(file: string, known: string | undefined): TextDocument;
}

/** Turns offsets in any file into LSP locations and edits. It lives for one answer, so it is never stale. */
export class Locator {
  private readonly documents = new Map<string, TextDocument>();
  private readonly closed = new Set<TextDocument>();

  constructor(private readonly files: Files) {}

  /** Of two open documents of one file, answers belong in the one that asked. */
  prefer(file: string, document: TextDocument): this {
    this.documents.set(file, document);
    return this;
  }

  uriOf(file: string): string {
    return (this.documents.get(file) ?? this.files.opened(file))?.uri ?? uriOfFile(file);
  }

  locate(place: Place): Location {
    const document = this.documentOf(place.file);
    return { uri: document.uri, range: rangeOf(document, place) };
  }

  editDocument(document: TextDocument, edits: readonly Edit[]): TiedEdit {
    return [this.change(document, document.getText(), edits)];
  }

  editFiles(edits: readonly (Edit & Place)[]): TiedEdit {
    return [...new Set(edits.map(({ file }) => file))].map((file) => {
      const document = this.documentOf(file);
      const own = edits.filter((edit) => edit.file === file);
      return this.change(document, this.files.known(file) ?? document.getText(), own);
    });
  }

  private change(document: TextDocument, basis: string, edits: readonly Edit[]): FileChange {
    return {
      uri: document.uri,
      version: this.closed.has(document) ? null : document.version,
      digest: digestOf(basis),
      edits: edits.map((edit) => textEditOf(document, edit)),
    };
  }

  private documentOf(file: string): TextDocument {
    let document = this.documents.get(file) ?? this.files.opened(file);
    if (!document) {
      document = this.files.closed(file, this.files.known(file));
      this.closed.add(document);
    }
    this.documents.set(file, document);
    return document;
  }
}
