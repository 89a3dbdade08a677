import {
  commands,
  Range,
  Uri,
  ViewColumn,
  window,
  workspace,
  type TextDocument,
  type TextEditor,
} from 'vscode';
import type { Range as ProtocolRange } from 'vscode-languageclient';

/** Other schemes, such as the old side of a Git diff, would repeat every mark in the Problems panel. */
const SCHEMES = ['file', 'untitled'];

export const DOCUMENT_SELECTOR = [
  { scheme: 'file', language: 'html' },
  { scheme: 'file', language: 'xml' },
  // Whatever language the editor has guessed: the server looks at the text.
  { scheme: 'untitled' },
  // The configuration, and files that it may name fields in. Only the server knows which.
  { scheme: 'file', pattern: '**/*.{json,jsonl,ndjson,csv,tsv,JSON,JSONL,NDJSON,CSV,TSV}' },
];

const FIRST_LINES = new Range(0, 0, 200, 0);

export const CLEAN_SCHEME = 'antisamy-clean';

export function cleanUriOf(source: Uri): Uri {
  return Uri.from({ scheme: CLEAN_SCHEME, path: `/${fileNameOf(source)}`, query: source.toString() });
}

/** The document behind a clean preview; any other URI stands for itself. */
export function sourceUriOf(uri: Uri): Uri {
  return uri.scheme === CLEAN_SCHEME ? Uri.parse(uri.query) : uri;
}

export function fileNameOf(uri: Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

/** An untitled buffer may be, and only the server can tell. */
export function isContent({ languageId, uri }: TextDocument): boolean {
  return uri.scheme === 'untitled' || (languageId === 'html' && uri.scheme === 'file');
}

/** HTML, or a file that can hold HTML in its fields. */
export function mayBeContent(document: TextDocument): boolean {
  const { scheme, path } = document.uri;
  if (isContent(document)) return true;
  if (scheme !== 'file') return false;
  if (/(?:\/\.content\.xml|\.(?:jsonl?|ndjson|[ct]sv))$/i.test(path)) return true;
  return /\.xml$/i.test(path) && document.getText(FIRST_LINES).includes('<jcr:root');
}

/** The active editor or, while a page or the walkthrough has the focus, the only one in sight. */
export function currentEditor(): TextEditor | undefined {
  const visible = window.visibleTextEditors.filter(({ document }) => SCHEMES.includes(document.uri.scheme));
  const active = window.activeTextEditor;
  if (active && active.document.uri.scheme !== 'output') return active;
  return visible.length === 1 ? visible[0] : undefined;
}

export function currentUri(): Uri | undefined {
  const editor = currentEditor();
  return editor && sourceUriOf(editor.document.uri);
}

/** Opens the document only if need be: what we open stays open, with its marks, for minutes after its tab. */
export async function documentAt(uri: Uri): Promise<TextDocument> {
  const open = workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
  return open ?? workspace.openTextDocument(uri);
}

/** The HTML document that a command is for: menus pass its URI, and the palette passes nothing. */
export async function contentDocument(target: unknown): Promise<TextDocument> {
  const named = typeof target === 'string' ? Uri.parse(target) : target;
  const uri = named instanceof Uri ? sourceUriOf(named) : currentUri();
  const document = uri && (await documentAt(uri));
  if (!document || !mayBeContent(document)) throw new Error('Open an HTML file first.');
  return document;
}

export function toRange({ start, end }: ProtocolRange): Range {
  return new Range(start.line, start.character, end.line, end.character);
}

/** Selects a place where its document is already in sight, and otherwise in a column other than `avoid`. */
export async function reveal(uri: string, range?: ProtocolRange, avoid?: ViewColumn): Promise<void> {
  const target = Uri.parse(uri);
  const shown = window.visibleTextEditors.find(
    ({ document }) => document.uri.toString() === target.toString(),
  );
  const other = avoid === ViewColumn.One ? ViewColumn.Two : ViewColumn.One;
  await commands.executeCommand('vscode.open', target, {
    viewColumn: shown?.viewColumn ?? (avoid === undefined ? ViewColumn.Active : other),
    selection: range && toRange(range),
  });
}
