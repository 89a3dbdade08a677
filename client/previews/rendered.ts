import { contentDocument, documentAt, fileNameOf, isContent } from '../documents';
import type { Pages } from '../pages/pages';
import { succeeded, type Server } from '../server';

export async function previewRendered(server: Server, pages: Pages, target: unknown): Promise<void> {
  const document = await contentDocument(target);
  if (!isContent(document)) throw new Error('Only an HTML document can be rendered. Use Preview Changes.');
  const { uri } = document;
  const name = fileNameOf(uri);
  pages.show({
    key: `rendered ${uri.toString()}`,
    title: `Preview ${name}`,
    follows: (checked) => checked === uri.toString(),
    async load() {
      // The server knows only open documents, and the preview may outlive the document's tab.
      await documentAt(uri);
      const preview = succeeded(await server.request('antisamy/preview', { uri: uri.toString() }));
      return { kind: 'rendered', name, preview };
    },
  });
}
