import { currentUri } from '../documents';
import type { Pages } from '../pages/pages';
import { succeeded, type Server } from '../server';
import { pickPolicy } from './policy-picker';

export async function comparePolicies(server: Server, pages: Pages): Promise<void> {
  const uri = currentUri()?.toString();
  const choices = server.request('antisamy/listPolicies', { uri });
  const before = await pickPolicy(choices, 'Compare Policies (1/2)', 'The old policy');
  if (before === undefined) return;
  const others = choices.then((all) => all.filter(({ id }) => id !== before));
  const after = await pickPolicy(others, 'Compare Policies (2/2)', 'The new policy');
  if (after === undefined) return;

  pages.show({
    key: 'comparison',
    title: 'Policy Comparison',
    follows: () => true,
    async load() {
      return {
        kind: 'outline',
        page: succeeded(await server.request('antisamy/comparePolicies', { before, after, uri })),
      };
    },
  });
}
