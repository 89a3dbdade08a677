import {
  DocumentDropOrPasteEditKind,
  DocumentPasteEdit,
  languages,
  type DataTransfer,
  type Disposable,
  type DocumentPasteEditProvider,
  type Range,
  type TextDocument,
  type Uri,
} from 'vscode';
import { isScratch } from './commands/try-html';
import { messageOf, notify } from './notifications';
import { succeeded, type Server } from './server';

const AS_HTML = DocumentDropOrPasteEditKind.Empty.append('html', 'antisamy', 'source');
const AS_SANITIZED = DocumentDropOrPasteEditKind.Empty.append('html', 'antisamy', 'sanitized');

/** The server is asked only once the user chooses this, so that no other paste waits for it. */
class SanitizedPaste extends DocumentPasteEdit {
  constructor(
    readonly html: string,
    readonly target: Uri,
  ) {
    super('', 'Insert Sanitized HTML', AS_SANITIZED);
    this.yieldTo = [DocumentDropOrPasteEditKind.Text, AS_HTML];
  }
}

class HtmlPaste implements DocumentPasteEditProvider {
  constructor(private readonly server: Server) {}

  async provideDocumentPasteEdits(
    { uri }: TextDocument,
    _ranges: readonly Range[],
    clipboard: DataTransfer,
  ): Promise<DocumentPasteEdit[]> {
    const html = await clipboard.get('text/html')?.asString();
    // What VS Code itself copies as HTML is the text in its syntax colours.
    if (!html || clipboard.get('vscode-editor-data')) return [];
    const text = (await clipboard.get('text/plain')?.asString()) ?? '';
    const source = new DocumentPasteEdit(html, 'Insert HTML', AS_HTML);
    // Plain text stays the default, but for formatted text in the scratch document.
    if (!isScratch(uri) || /^\s*<[a-z!]/i.test(text)) source.yieldTo = [DocumentDropOrPasteEditKind.Text];
    return [source, new SanitizedPaste(html, uri)];
  }

  async resolveDocumentPasteEdit(edit: DocumentPasteEdit): Promise<DocumentPasteEdit> {
    if (!(edit instanceof SanitizedPaste)) return edit;
    try {
      const params = { uri: edit.target.toString(), texts: [edit.html] };
      const { texts, policy } = succeeded(await this.server.request('antisamy/sanitizeTexts', params));
      if (policy.warning) void notify('warning', policy.warning);
      edit.insertText = texts.join('');
      return edit;
    } catch (error) {
      void notify('error', `Nothing was pasted. ${messageOf(error)}`);
      throw error;
    }
  }
}

/** Offers the HTML that Word, Google Docs or a browser puts on the clipboard beside the plain text. */
export function offerHtmlPastes(server: Server): Disposable {
  return languages.registerDocumentPasteEditProvider(
    [{ scheme: 'file', language: 'html' }, { scheme: 'untitled' }],
    new HtmlPaste(server),
    { providedPasteEditKinds: [AS_HTML, AS_SANITIZED], pasteMimeTypes: ['text/html'] },
  );
}
