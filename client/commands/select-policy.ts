import type { ExtensionContext } from 'vscode';
import type { Server } from '../server';
import { completeChoice, pickProjectScope, pickScope } from './choice';
import { pickPolicy } from './policy-picker';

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
