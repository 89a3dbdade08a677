import { ifReadable } from '../../workspace/files/file-error';
import { fileIdentity } from '../../workspace/files/paths';
import type { Workspace } from '../../workspace/workspace';
import { nameOf, type Target } from '../targets';

function includesOf(workspace: Workspace, { kind, file }: Target): string[] {
  if (kind !== 'policy') return [];
  return (
    ifReadable(() => {
      const { policyFile, file: own } = workspace.policyContextFor(file);
      return policyFile.file === own ? [...policyFile.texts.keys()].filter((each) => each !== own) : [];
    }) ?? []
  );
}

/** An include is checked as part of its policy, named or not: alone it would seem to have mistakes. */
export function withIncludes(workspace: Workspace, targets: readonly Target[]): Target[] {
  const sets = targets
    .map((target) => ({ file: target.file, includes: includesOf(workspace, target) }))
    .filter(({ includes }) => includes.length > 0)
    .sort((a, b) => b.includes.length - a.includes.length);
  const members = new Map<string, { file: string; includedBy: string }>();
  for (const { file: includedBy, includes } of sets) {
    if (members.has(fileIdentity(includedBy))) continue;
    for (const file of [includedBy, ...includes]) {
      const identity = fileIdentity(file);
      if (!members.has(identity)) members.set(identity, { file, includedBy });
    }
  }
  const named = targets.map((target): Target => {
    // An identity costs a look at the disk, and most runs have no includes.
    if (members.size === 0) return target;
    const identity = fileIdentity(target.file);
    const member = members.get(identity);
    members.delete(identity);
    return member ? { ...target, kind: 'policy', includedBy: member.includedBy } : target;
  });
  return [
    ...named,
    ...[...members.values()].map(({ file, includedBy }): Target => ({
      kind: 'policy',
      file,
      name: nameOf(file),
      includedBy,
    })),
  ];
}
