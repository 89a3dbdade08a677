import { PolicyError } from '../../../core/policy/policy-error';
import { fileIdentity } from '../../workspace/files/paths';
import type { Selection } from '../../workspace/selection';
import { brokenConfiguration } from '../../workspace/setup';
import type { Workspace } from '../../workspace/workspace';
import { standardInputPath } from '../input';
import type { Target } from '../targets';

/** One policy in one of its present modes, with the documents that it applies to. */
export interface Group {
  readonly selection: Selection;
  readonly documents: Target[];
}

/** With `isWholeProject`, the policies are those that the configuration names, and not all that lie about. */
export function groupByPolicy(
  workspace: Workspace,
  targets: readonly Target[],
  isWholeProject: boolean,
): Group[] {
  const groups = new Map<string, Group>();
  function groupOf(selection: Selection): Group {
    const key = JSON.stringify([fileIdentity(selection.policyFile), selection.mode, selection.onErrors]);
    const group = groups.get(key) ?? { selection, documents: [] };
    groups.set(key, group);
    return group;
  }
  function selectionsNear(file: string): Selection[] {
    const broken = brokenConfiguration(workspace.configurationFor(file));
    if (broken) throw new PolicyError(broken.reason);
    return workspace.selectionsNear(file).filter(({ policyFrom }) => policyFrom !== 'default');
  }

  const configured = isWholeProject ? selectionsNear(standardInputPath()).map(groupOf) : [];
  for (const target of targets) {
    const { kind, file } = target;
    const near = kind === 'unreadable' ? [] : selectionsNear(file);
    if (kind === 'configuration') near.forEach(groupOf);
    else if (kind !== 'policy') groupOf(workspace.selectionFor(file)).documents.push(target);
    else {
      const { policyFile, selection } = workspace.useOfPolicy(file);
      if (policyFile) groupOf(selection);
      else if (configured.length === 0)
        groupOf({
          ...selection,
          policyName: target.name,
          policyFile: file,
          starter: undefined,
          policyFrom: 'flag',
        });
    }
  }
  return [...groups.values()];
}
