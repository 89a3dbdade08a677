import { window, type ExtensionContext } from 'vscode';
import { reveal } from '../documents';
import { notify } from '../notifications';
import { succeeded, type Server } from '../server';
import { pickProjectScope } from './choice';

export async function newPolicy(server: Server, context: ExtensionContext): Promise<void> {
  const scope = await pickProjectScope(context);
  if (!scope) return;
  const starters = await server.request('antisamy/listPolicies', { ...scope, startersOnly: true });
  const picked = await window.showQuickPick(
    starters.map(({ id, label, description, detail }) => ({
      id,
      label: description,
      description: label,
      detail,
    })),
    {
      title: 'New Policy',
      placeHolder: 'What is the content for?',
      matchOnDescription: true,
      matchOnDetail: true,
    },
  );
  if (!picked) return;
  const { policyUri, message } = succeeded(
    await server.request('antisamy/newPolicy', { ...scope, starter: picked.id }),
  );
  await reveal(policyUri);
  void notify('information', message);
}
