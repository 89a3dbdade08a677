import { FileError } from '../files/file-error';
import { describeUnreadablePolicy } from '../setup';
import type { Workspace } from '../workspace';
import type { ConfigurationProblem } from './types';

/** What to mark in a `.antisamy.json`: its own mistakes, or else the policies it names that cannot be read. */
export function checkConfiguration(workspace: Workspace, file: string): readonly ConfigurationProblem[] {
  const problems = workspace.configurationFor(file)?.problems ?? [];
  if (problems.length > 0) return problems;
  const unreadable = new Map<number, ConfigurationProblem>();
  for (const { policyPlace, policyName, policyFile } of workspace.selectionsNear(file)) {
    if (!policyPlace) continue;
    try {
      workspace.files.readPolicy(policyFile);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      const { start, end } = policyPlace;
      unreadable.set(start, { start, end, message: describeUnreadablePolicy(policyName, error) });
    }
  }
  return [...unreadable.values()];
}
