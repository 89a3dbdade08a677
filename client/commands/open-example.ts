import { cp } from 'node:fs/promises';
import { isAbsolute, relative, sep } from 'node:path';
import { commands, Uri, window, type ExtensionContext } from 'vscode';

const copyFolder = (context: ExtensionContext): string =>
  Uri.joinPath(context.globalStorageUri, 'examples').fsPath;

export function isExample(context: ExtensionContext, uri: Uri): boolean {
  const path = relative(copyFolder(context), uri.fsPath);
  return !isAbsolute(path) && path.split(sep)[0] !== '..';
}

/**
 * For the walkthrough. It opens a copy, so that users may edit it and an update of the extension does not
 * take their edits. `name` is `policy`, `preview`, or absent for the article alone.
 */
export async function openExample(context: ExtensionContext, name: unknown): Promise<void> {
  const copy = copyFolder(context);
  await cp(context.asAbsolutePath('examples'), copy, { recursive: true, force: false });

  const example = Uri.joinPath(Uri.file(copy), name === 'policy' ? 'mistakes.xml' : 'article.html');
  await window.showTextDocument(example, { preview: false });
  if (name === 'preview') await commands.executeCommand('antisamy.previewRendered', example);
}
