import { TextDocument } from 'vscode-languageserver-textdocument';
import { readTextFile } from '../../workspace/files/read-file';
import type { Session } from './session';
import { uriOfFile } from './uris';

/** Content as the editor has it, or else as it is on disk. Throws FileError. */
export function storedOrOpen(session: Session, file: string): TextDocument {
  const open = session.opened(file)?.document;
  if (open) return open;
  const { text } = readTextFile(file, 'html', session.workspace.selectionFor(file).encoding);
  return TextDocument.create(uriOfFile(file), 'html', 0, text);
}
