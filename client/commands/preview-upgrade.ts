import { Uri } from 'vscode';
import type { Pages } from '../pages/pages';
import { succeeded, type Server } from '../server';
import { pickScope } from './choice';
import { pickMode } from './select-mode';

export async function previewUpgrade(server: Server, pages: Pages): Promise<void> {
  const scope = await pickScope();
  const mode = scope && (await pickMode(server, scope.uri, 'Preview Upgrade', 'What would you move to?'));
  if (!mode) return;
  pages.show({
    key: 'upgrade',
    title: 'Upgrade Preview',
    // It scans the whole folder, so it follows the policy and the configuration, and not each edit of content.
    follows: (checked) => server.statusOf(Uri.parse(checked))?.kind !== 'content',
    async load() {
      const page = succeeded(await server.request('antisamy/previewUpgrade', { ...scope, mode }));
      return { kind: 'outline', page };
    },
  });
}
