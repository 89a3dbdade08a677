import type { PolicySources } from '../sources';
import type { PolicyCheck, PolicyDiagnostic } from './check';
import { CheckContext } from './context';

/** So that the cap cannot hide a cause, a check reports what stops loading first. */
export const MOST_OF_ONE_CODE = 1000;

/** Sorted by file, the main one first, and then by position. */
export function runChecks(checks: readonly PolicyCheck[], sources: PolicySources): PolicyDiagnostic[] {
  const context = new CheckContext(sources);
  const schemaSeverity = context.traits.schemaFaults === 'refuse' ? 'error' : 'warning';
  const diagnostics: PolicyDiagnostic[] = [];
  for (const check of checks) {
    if (check.needsAllFiles && !context.hasAllFiles) continue;
    const usual = check.severity === 'schema' ? schemaSeverity : check.severity;
    let count = 0;
    for (const problem of check.run(context)) {
      const { severity = usual, fixes = [] } = problem;
      diagnostics.push({ ...problem, code: check.code, severity, fixes });
      if (++count === MOST_OF_ONE_CODE) break;
    }
  }
  const files = sources.documents.map(({ file }) => file);
  return diagnostics.sort((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.start - b.start);
}

export function blocksLoading({ severity, loads }: PolicyDiagnostic): boolean {
  return severity === 'error' && !loads;
}
