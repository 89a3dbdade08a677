import { window, workspace } from 'vscode';
import type { PolicyChoice } from '../../server/protocol';
import { currentUri } from '../documents';
import type { Pages } from '../pages/pages';
import { succeeded, type Server } from '../server';
import { pickPolicy } from './select-policy';

const FROM_GIT = {
  id: 'git:',
  label: '$(git-commit) A git revision…',
  description: 'such as the last commit',
};

interface Sides {
  readonly before: string;
  readonly after: string;
  readonly revision?: string;
}

async function pickRevision(choices: Promise<readonly PolicyChoice[]>): Promise<Sides | undefined> {
  const title = 'Compare with a Git Revision';
  const own = choices.then((all) => all.filter(({ builtIn }) => !builtIn));
  const policy = await pickPolicy(own, `${title} (1/2)`, 'The policy');
  if (policy === undefined) return undefined;
  const typed = await window.showInputBox({
    title: `${title} (2/2)`,
    prompt: 'A commit, branch or tag',
    value: 'HEAD',
  });
  const revision = typed?.trim();
  return revision ? { before: policy, after: policy, revision } : undefined;
}

async function pickSides(choices: Promise<readonly PolicyChoice[]>): Promise<Sides | undefined> {
  const first = workspace.isTrusted ? [FROM_GIT] : [];
  const before = await pickPolicy(choices, 'Compare Policies (1/2)', 'The old policy', first);
  if (before === undefined) return undefined;
  if (before === FROM_GIT.id) return pickRevision(choices);
  const others = choices.then((all) => all.filter(({ id }) => id !== before));
  const after = await pickPolicy(others, 'Compare Policies (2/2)', 'The new policy');
  return after === undefined ? undefined : { before, after };
}

export async function comparePolicies(server: Server, pages: Pages): Promise<void> {
  const uri = currentUri()?.toString();
  const sides = await pickSides(server.request('antisamy/listPolicies', { uri }));
  if (!sides) return;

  pages.show({
    key: 'comparison',
    title: 'Policy Comparison',
    follows: () => true,
    async load() {
      return {
        kind: 'outline',
        page: succeeded(await server.request('antisamy/comparePolicies', { ...sides, uri })),
      };
    },
  });
}
