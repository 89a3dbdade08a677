import { isAbsolute } from 'node:path';
import { TextDocument, type Position } from 'vscode-languageserver-textdocument';
import { looksLikeHtml } from '../../../core/for-content';
import type { Status } from '../../protocol';
import { HTML_NAME, kindOf, whyNotHtml, type FileKind } from '../../workspace/file-kind';
import { fileIdentity } from '../../workspace/files/paths';
import type { Workspace } from '../../workspace/workspace';
import { fileOfUri } from './uris';

export interface OpenDocument {
  /** Its name in the workspace. */
  readonly file: string;
  /** The same for every path that leads to the file. */
  readonly identity: string;
  /** What the editor shows it as, which also goes by its language. */
  readonly kind: Status['kind'];
  /** What the command line would take it for. */
  readonly fileKind: FileKind;
  readonly document: TextDocument;
  /** As the editor sent it, with any byte-order mark. */
  readonly sent: TextDocument;
}

/** Some editors give all of a server's documents the language of the first, so a name like these counts for more. */
const NOT_HTML_NAME = /\.(xsd|xslt?|svg|pom|tld|wsdl|jsonc)$/i;

function isShownAsHtml(file: string, document: TextDocument): boolean {
  if (HTML_NAME.test(file)) return true;
  // The language of an untitled buffer is a guess: Word's HTML is taken for XML.
  if (file.startsWith('untitled:') && looksLikeHtml(document.getText())) return true;
  return /html/i.test(document.languageId) && !NOT_HTML_NAME.test(file);
}

function shownKindOf({ file, document, fileKind }: OpenDocument): Status['kind'] {
  if (fileKind === 'html' || fileKind === 'text') return isShownAsHtml(file, document) ? 'content' : 'other';
  if (fileKind === 'fields') return 'content';
  return fileKind === 'data' ? 'other' : fileKind;
}

/** Why content that the editor shows as HTML may be something else, as a clause. A buffer has no name to go by. */
export function doubtOfKind(workspace: Workspace, { file, fileKind }: OpenDocument): string | undefined {
  return isAbsolute(file) && fileKind !== 'fields' ? whyNotHtml(workspace, file, fileKind) : undefined;
}

/** Offsets never count a byte-order mark, but the few editors that send one count it in the first line's columns. */
function withoutByteOrderMark(marked: TextDocument): TextDocument {
  const { uri, languageId, version } = marked;
  const text = marked.getText().slice(1);
  return Object.assign(TextDocument.create(uri, languageId, version, text), {
    positionAt: (offset: number) => marked.positionAt(offset + 1),
    offsetAt: (position: Position) => Math.max(0, marked.offsetAt(position) - 1),
  });
}

export function describeDocument(sent: TextDocument, workspace: Workspace): OpenDocument {
  const file = fileOfUri(sent.uri);
  const document = sent.getText().startsWith('\ufeff') ? withoutByteOrderMark(sent) : sent;
  return {
    file,
    identity: fileIdentity(file),
    // The configuration decides which files hold fields, and it can change while they are open.
    get fileKind() {
      return kindOf(workspace, file, 'found', () => document.getText());
    },
    get kind() {
      return shownKindOf(this);
    },
    document,
    sent,
  };
}
