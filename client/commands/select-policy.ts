import type { Server } from '../server';
import { completeChoice, pickScope } from './choice';
import { pickPolicy } from './policy-picker';

export async function selectPolicy(server: Server): Promise<void> {
  const scope = await pickScope();
  if (!scope) return;
  const choices = server.request('antisamy/listPolicies', scope);
  const id = await pickPolicy(choices, 'Select Policy', 'Choose the policy that your server deploys');
  if (id !== undefined) await completeChoice(await server.request('antisamy/selectPolicy', { ...scope, id }));
}
