import { TextDocument } from 'vscode-languageserver-textdocument';
import { findTemplateLogic, type TemplateLogic } from '../../../core/for-content';
import type { Policy } from '../../../core/policy/model';
import type { CheckedContent } from '../../workspace/fields/check-fields';
import { holdsFields } from '../../workspace/file-kind';
import { ifReadable } from '../../workspace/files/file-error';
import { fileIdentity, isSameFile } from '../../workspace/files/paths';
import { readTextFile } from '../../workspace/files/read-file';
import { Workspace, type WorkspaceOptions } from '../../workspace/workspace';
import type { ClientAbilities } from './client-abilities';
import { Locator } from './locator';
import { describeDocument, type OpenDocument } from './open-document';
import { digestOf, type FileChange, type TiedEdit } from './tied-edit';
import { fileOfUri, uriOfFile } from './uris';

/** The editor's open documents laid over the workspace. The server has one, and each worker a copy. */
export class Session {
  readonly workspace = new Workspace();
  options: WorkspaceOptions = {};
  /** Goes up whenever a copy would be out of date. Content does not count, since it travels with each job. */
  revision = 0;
  /** One edit brings marks, hints and actions, which share a scan. Only the last is kept, so memory stays flat. */
  lastScan?: { file: string; text: string; policy: Policy; hasOutput: boolean; checked: CheckedContent };
  private lastTemplate?: { text: string; logic: TemplateLogic | undefined };
  private lastClosed?: TextDocument;
  /** By the editor's own path, since it may hold two texts of one file, such as a link's and its target's. */
  private readonly documents = new Map<string, OpenDocument>();

  /** With `matchPatience`, a scan gives up once slow regexps have taken that many milliseconds. */
  constructor(
    readonly client: ClientAbilities,
    readonly matchPatience?: number,
  ) {}

  configure(options: WorkspaceOptions): void {
    this.options = options;
    this.workspace.configure(options);
    this.revision++;
  }

  /** Like `close` and `refresh`, it returns true if the answers for other documents may have changed. */
  update(sent: TextDocument): boolean {
    const open = describeDocument(sent, this.workspace);
    this.documents.set(open.file, open);
    return this.overlay(open.file, open.kind === 'content' ? undefined : open.document.getText());
  }

  close(uri: string): boolean {
    const file = fileOfUri(uri);
    this.documents.delete(file);
    return this.overlay(file, undefined);
  }

  /** Looks for changes on disk to the files that answers have depended on. */
  refresh(): boolean {
    const changed = this.workspace.refresh();
    if (changed) this.revision++;
    return changed;
  }

  find(uri: string): OpenDocument | undefined {
    return this.opened(fileOfUri(uri));
  }

  /** By whichever path the editor opened it. */
  opened(file: string): OpenDocument | undefined {
    const exact = this.documents.get(file);
    if (exact) return exact;
    const identity = fileIdentity(file);
    return this.all().find((open) => open.identity === identity);
  }

  /** As the editor spells it, if it has the file open. */
  uriOf(file: string): string {
    return this.opened(file)?.document.uri ?? uriOfFile(file);
  }

  all(): OpenDocument[] {
    return [...this.documents.values()];
  }

  /**
   * The logic that makes a document a template, unless `include` says that it is content. The editor shows no marks
   * in such a document. `check` never asks, so that no file can exempt itself.
   */
  unnamedTemplate({ file, document }: OpenDocument): TemplateLogic | undefined {
    if (this.workspace.includes(file) || holdsFields(this.workspace, file)) return undefined;
    const text = document.getText();
    if (this.lastTemplate?.text !== text) this.lastTemplate = { text, logic: findTemplateLogic(text) };
    return this.lastTemplate.logic;
  }

  /** `texts` are those that the offsets were taken from, which spares reading them again. */
  locator(...texts: ReadonlyMap<string, string>[]): Locator {
    return new Locator({
      opened: (file) => this.opened(file)?.document,
      known: (file) => texts.find((known) => known.has(file))?.get(file),
      closed: (file, known) => this.closedDocument(uriOfFile(file), known ?? this.read(file)),
    });
  }

  /** The edit with its files' present versions, or undefined if one no longer has the text that it was made for. */
  renew(edit: TiedEdit): TiedEdit | undefined {
    const renewed = edit.flatMap((change): FileChange | [] => {
      const document = this.find(change.uri)?.document;
      if (digestOf(document?.getText() ?? this.read(fileOfUri(change.uri))) !== change.digest) return [];
      return { ...change, uri: document?.uri ?? change.uri, version: document?.version ?? null };
    });
    return renewed.length === edit.length ? renewed : undefined;
  }

  /** The marks of each keystroke point into the same policy, whose lines need be counted only once. */
  private closedDocument(uri: string, text: string): TextDocument {
    if (this.lastClosed?.uri !== uri || this.lastClosed.getText() !== text)
      this.lastClosed = TextDocument.create(uri, '', 0, text);
    return this.lastClosed;
  }

  private read(file: string): string {
    const configuration = this.workspace.configurationFor(file);
    if (configuration && isSameFile(configuration.file, file)) return configuration.text;
    return ifReadable(() => this.workspace.files.readPolicy(file).text) ?? '';
  }

  private overlay(file: string, text: string | undefined): boolean {
    if (text !== undefined || this.workspace.files.unsaved.has(file)) this.revision++;
    return this.workspace.setUnsaved(file, text);
  }
}

/** Content as the editor has it, or else as it is on disk. Throws FileError. */
export function storedOrOpen(session: Session, file: string): TextDocument {
  const open = session.opened(file)?.document;
  if (open) return open;
  const { text } = readTextFile(file, 'html', session.workspace.selectionFor(file).encoding);
  return TextDocument.create(uriOfFile(file), 'html', 0, text);
}
