import type { Pages } from '../pages/pages';
import { succeeded, type Server } from '../server';
import { pickScope } from './choice';

export async function showEffectivePolicy(server: Server, pages: Pages): Promise<void> {
  const scope = await pickScope();
  if (!scope) return;
  pages.show({
    key: 'effective-policy',
    title: 'Effective Policy',
    // Any open document may be the policy, one of its includes or the configuration.
    follows: () => true,
    load: async () => ({
      kind: 'outline',
      page: succeeded(await server.request('antisamy/effectivePolicy', scope)),
    }),
  });
}
