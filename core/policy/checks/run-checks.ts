import type { Severity } from '../../text/span';
import type { PolicySources } from '../sources';
import type { Traits } from '../traits';
import type { PolicyCheck, PolicyDiagnostic } from './check';
import { CheckContext } from './context';

/** So that the cap cannot hide a cause, a check reports what stops loading first. */
export const MOST_OF_ONE_CODE = 1000;

export function severityIn(
  { policyReader, schemaFaults }: Traits,
  severity: PolicyCheck['severity'],
): Severity {
  if (severity !== 'schema' && severity !== 'unclear') return severity;
  return policyReader === 'search' || (severity === 'schema' && schemaFaults === 'warn')
    ? 'warning'
    : 'error';
}

/** Sorted by file, the main one first, and then by position. */
export function runChecks(
  checks: readonly PolicyCheck[],
  sources: PolicySources,
  otherServer?: Traits,
): PolicyDiagnostic[] {
  const context = new CheckContext(sources, otherServer);
  const diagnostics: PolicyDiagnostic[] = [];
  for (const check of checks) {
    if (check.needsAllFiles && !context.hasAllFiles) continue;
    if (check.appliesTo?.(context.traits) === false) continue;
    const usual = severityIn(context.traits, check.severity);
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
