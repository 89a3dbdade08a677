import { Uri, window } from 'vscode';
import type { Mode } from '../../server/protocol';
import type { Server } from '../server';
import { completeChoice, pickScope } from './choice';

const ticked = (label: string, isTicked: boolean): string => `$(${isTicked ? 'check' : 'blank'}) ${label}`;

/** Asks for a product in its users' words, and then for its version if it has several. */
export async function pickMode(
  server: Server,
  uri: string | undefined,
  title: string,
  question: string,
): Promise<Mode | undefined> {
  const current = uri && server.statusOf(Uri.parse(uri))?.mode;
  const products = await server.request('antisamy/listProducts', {});
  const product = await window.showQuickPick(
    products.map(({ name, description, releases }) => ({ label: name, description, releases })),
    {
      title,
      placeHolder: current ? `${question} The mode is now ${current}.` : question,
      matchOnDescription: true,
    },
  );
  if (!product || product.releases.length === 1) return product?.releases[0]?.mode;
  const release = await window.showQuickPick(
    product.releases.map(({ label, mode }) => ({
      label: ticked(label, mode === current),
      description: mode,
      mode,
    })),
    { title: `${title}: ${product.label}`, placeHolder: 'Which one?' },
  );
  return release?.mode;
}

export async function selectMode(server: Server): Promise<void> {
  const scope = await pickScope();
  const mode = scope && (await pickMode(server, scope.uri, 'Select Mode', 'What does your server run?'));
  if (mode) await completeChoice(await server.request('antisamy/selectMode', { ...scope, mode }));
}
