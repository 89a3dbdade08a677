import { commands, Uri, workspace } from 'vscode';
import { currentUri } from '../documents';

/** VS Code takes any other name for the path to save to. Its own untitled documents have no extension. */
const SCRATCH_NAME = /^Untitled-\d+\.html$/;

export const isScratch = ({ scheme, path }: Uri): boolean => scheme === 'untitled' && SCRATCH_NAME.test(path);

/** Opens an empty document beside its preview. Its query names the file whose policy it borrows. */
export async function tryHtml(): Promise<void> {
  const current = currentUri();
  const query =
    current?.scheme === 'file' ? current.fsPath : current && isScratch(current) ? current.query : '';
  const taken = new Set(workspace.textDocuments.map(({ uri }) => uri.path));
  let number = 1;
  while (taken.has(`Untitled-${number}.html`)) number++;
  const uri = Uri.from({ scheme: 'untitled', path: `Untitled-${number}.html`, query });
  await commands.executeCommand('vscode.open', uri, { preview: false });
  await commands.executeCommand('antisamy.previewRendered', uri);
}
