import type { Server } from '../server';
import { completeChoice, pickScope } from './choice';
import { pickMode } from './mode-picker';

export async function selectMode(server: Server): Promise<void> {
  const scope = await pickScope();
  const mode = scope && (await pickMode(server, scope.uri, 'Select Mode', 'What does your server run?'));
  if (mode) await completeChoice(await server.request('antisamy/selectMode', { ...scope, mode }));
}
