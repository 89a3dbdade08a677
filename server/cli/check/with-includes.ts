import { FileError } from '../../workspace/file-error';
import type { Workspace } from '../../workspace/workspace';
import { nameOf, type Target } from '../targets';

function includesOf(workspace: Workspace, { kind, file }: Target): string[] {
  if (kind !== 'policy') return [];
  try {
    const { policyFile } = workspace.policyContextFor(file);
    return policyFile.file === file ? [...policyFile.texts.keys()].filter((each) => each !== file) : [];
  } catch (error) {
    if (error instanceof FileError) return [];
    throw error;
  }
}

/** An include is checked as part of its policy, named or not: alone it would seem to have mistakes. */
export function withIncludes(workspace: Workspace, targets: readonly Target[]): Target[] {
  const sets = targets
    .map((target) => ({ file: target.file, includes: includesOf(workspace, target) }))
    .filter(({ includes }) => includes.length > 0)
    .sort((a, b) => b.includes.length - a.includes.length);
  const owners = new Map<string, string>();
  for (const { file, includes } of sets) {
    if (owners.has(file)) continue;
    for (const member of [file, ...includes]) if (!owners.has(member)) owners.set(member, file);
  }
  const named = targets.map((target): Target => {
    const includedBy = owners.get(target.file);
    owners.delete(target.file);
    return includedBy === undefined ? target : { ...target, kind: 'policy', includedBy };
  });
  return [
    ...named,
    ...[...owners].map(([file, includedBy]): Target => ({
      kind: 'policy',
      file,
      name: nameOf(file),
      includedBy,
    })),
  ];
}
