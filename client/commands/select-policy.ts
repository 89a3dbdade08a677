import { QuickPickItemKind, window, type ExtensionContext, type QuickPickItem } from 'vscode';
import type { PolicyChoice } from '../../server/protocol';
import type { Server } from '../server';
import { plain } from '../text/plain';
import { completeChoice, pickProjectScope, pickScope } from './choice';

interface PolicyItem extends QuickPickItem {
  readonly id?: string;
}

const BROWSE: PolicyItem = { label: '$(folder-opened) Browse…', alwaysShow: true };

/** Asks for one of `first` or `choices`, or any other file, and returns its id. */
export async function pickPolicy(
  choices: Promise<readonly PolicyChoice[]>,
  title: string,
  placeHolder: string,
  first: readonly PolicyItem[] = [],
): Promise<string | undefined> {
  const picked = await window.showQuickPick<PolicyItem>(
    choices.then((all) => [...first, ...toItems(all)]),
    {
      title,
      placeHolder,
      matchOnDescription: true,
    },
  );
  if (picked !== BROWSE) return picked?.id;
  const files = await window.showOpenDialog({ title, filters: { 'AntiSamy policy': ['xml'] } });
  return files?.[0]?.toString();
}

function toItems(choices: readonly PolicyChoice[]): PolicyItem[] {
  return [
    { label: 'this workspace', kind: QuickPickItemKind.Separator },
    ...choices.filter(({ builtIn }) => !builtIn).map(toItem),
    { label: 'starters', kind: QuickPickItemKind.Separator },
    ...choices.filter(({ builtIn }) => builtIn).map(toItem),
    { label: '', kind: QuickPickItemKind.Separator },
    BROWSE,
  ];
}

function toItem({ id, label, description, current }: PolicyChoice): PolicyItem {
  return {
    id,
    label: `$(${current ? 'check' : 'blank'}) ${plain(label)}`,
    description: description === label ? undefined : plain(description),
  };
}

/** The walkthrough passes `project`, since the document in sight there is the example. */
export async function selectPolicy(
  server: Server,
  context: ExtensionContext,
  target: unknown,
): Promise<void> {
  const scope = await (target === 'project' ? pickProjectScope(context) : pickScope());
  if (!scope) return;
  const choices = server.request('antisamy/listPolicies', scope);
  const id = await pickPolicy(choices, 'Select Policy', 'Choose the policy that your server deploys');
  if (id !== undefined) await completeChoice(await server.request('antisamy/selectPolicy', { ...scope, id }));
}
