import { cp } from 'node:fs/promises';
import { commands, Uri, window, type ExtensionContext } from 'vscode';

/**
 * For the walkthrough. It opens a copy, so that users may edit it and an update of the extension does not
 * take their edits. `name` is `policy`, `preview`, or absent for the article alone.
 */
export async function openExample(context: ExtensionContext, name: unknown): Promise<void> {
  const copy = Uri.joinPath(context.globalStorageUri, 'examples').fsPath;
  await cp(context.asAbsolutePath('examples'), copy, { recursive: true, force: false });

  const example = Uri.joinPath(Uri.file(copy), name === 'policy' ? 'mistakes.xml' : 'article.html');
  await window.showTextDocument(example, { preview: false });
  if (name === 'preview') await commands.executeCommand('antisamy.previewRendered', example);
}
