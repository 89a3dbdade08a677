import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { commands, languages, Range, Selection, Uri, window, workspace, WorkspaceEdit } from 'vscode';
import { eventually } from './eventually';

const root = workspace.workspaceFolders[0].uri.fsPath;
let folder = root;
let folders = 0;

export const pathOf = (name) => join(folder, name);
export const readFile = (name) => readFileSync(pathOf(name), 'utf8');

export function writeFiles(files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(pathOf(name)), { recursive: true });
    writeFileSync(pathOf(name), text);
  }
}

/** Each test has a folder of its own, so that nothing VS Code remembers of a path reaches the next. */
export function useNewFolder() {
  folder = join(root, `case-${++folders}`);
}

export function useRootFolder() {
  folder = root;
}

export function copyExamples() {
  cpSync(join(process.env.PROJECT_ROOT, 'examples'), folder, { recursive: true });
}

export async function closeEverything() {
  await commands.executeCommand('workbench.action.closeQuickOpen');
  for (const document of workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
    await window.showTextDocument(document);
    await commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
  await commands.executeCommand('workbench.action.closeAllEditors');
  await commands.executeCommand('notifications.clearAll');
}

export function emptyWorkspace() {
  for (const name of readdirSync(root)) rmSync(join(root, name), { recursive: true });
}

export async function open(name, options = {}) {
  // As a user opens it: `showTextDocument` would keep the document, and its marks, after the tab is closed.
  await commands.executeCommand('vscode.open', Uri.file(pathOf(name)), { preview: false, ...options });
  return eventually(() => {
    assert.equal(window.activeTextEditor?.document.fileName, pathOf(name));
    return window.activeTextEditor.document;
  });
}

export function rangeOf(document, text) {
  const start = document.getText().indexOf(text);
  assert.notEqual(start, -1, `${document.fileName} has no ${text}`);
  return new Range(document.positionAt(start), document.positionAt(start + text.length));
}

/** Puts the cursor where `|` stands in `text`. */
export async function moveTo(document, text) {
  const position = rangeOf(document, text.replace('|', '')).start.translate(0, text.indexOf('|'));
  const editor = await window.showTextDocument(document, { selection: new Range(position, position) });
  editor.selection = new Selection(position, position);
  return position;
}

export async function replace(document, text, replacement) {
  const edit = new WorkspaceEdit();
  edit.replace(document.uri, rangeOf(document, text), replacement);
  assert.ok(await workspace.applyEdit(edit));
}

export function marksOf(document) {
  return languages
    .getDiagnostics(document.uri)
    .filter(({ source }) => source === 'antisamy')
    .sort((a, b) => a.range.start.compareTo(b.range.start));
}

/** Waits until exactly these pieces of the document are marked. */
export function expectMarked(document, pieces) {
  return eventually(() =>
    assert.deepEqual(
      marksOf(document).map(({ range }) => document.getText(range)),
      pieces,
    ),
  );
}
