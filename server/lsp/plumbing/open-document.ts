import { basename, isAbsolute } from 'node:path';
import { TextDocument, type Position } from 'vscode-languageserver-textdocument';
import { looksLikeHtml } from '../../../core/content/looks-like-html';
import { isPolicyText } from '../../../core/policy/xml';
import type { Status } from '../../protocol';
import { CONFIGURATION_NAME } from '../../workspace/configuration/types';
import { holdsFields } from '../../workspace/fields/which-files';
import { fileIdentity } from '../../workspace/paths';
import { HTML_NAME } from '../../workspace/walk';
import type { Workspace } from '../../workspace/workspace';
import { fileOfUri } from './uris';

export interface OpenDocument {
  /** Its name in the workspace. */
  readonly file: string;
  /** The same for every path that leads to the file. */
  readonly identity: string;
  readonly kind: Status['kind'];
  readonly document: TextDocument;
  /** As the editor sent it, with any byte-order mark. */
  readonly sent: TextDocument;
}

/** Some editors give all of a server's documents the language of the first, so a name like these counts for more. */
const NOT_HTML_NAME = /\.(xml|xsd|xslt?|svg|pom|tld|wsdl|jsonc?|jsonl|ndjson|[ct]sv)$/i;

function kindOf(file: string, document: TextDocument): Status['kind'] {
  if (isAbsolute(file) && basename(file) === CONFIGURATION_NAME) return 'configuration';
  if (HTML_NAME.test(file)) return 'content';
  if (isPolicyText(document.getText())) return 'policy';
  // The language of an untitled buffer is a guess: Word's HTML is taken for XML.
  if (file.startsWith('untitled:') && looksLikeHtml(document.getText())) return 'content';
  return /html/i.test(document.languageId) && !NOT_HTML_NAME.test(file) ? 'content' : 'other';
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
  const kind = kindOf(file, document);
  return {
    file,
    identity: fileIdentity(file),
    // The configuration decides which files hold fields, and it can change while they are open.
    get kind() {
      return kind === 'other' && holdsFields(workspace, file) ? 'content' : kind;
    },
    document,
    sent,
  };
}
