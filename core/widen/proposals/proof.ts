// A general fix is offered only once scans have shown that it works, and the checks that it adds no danger.
import { asDropped, type Finding } from '../../judge/finding';
import { DANGER_CHECKS } from '../../lint/danger';
import { buildPolicy } from '../../policy/build';
import { runChecks } from '../../policy/checks/run-checks';
import { loadingFaults } from '../../policy/compile';
import type { Policy } from '../../policy/model';
import type { PolicySources } from '../../policy/sources';
import { writeSample } from '../../probe/samples';
import { tryScan, withEdits } from '../../probe/trial';
import { derived } from '../../text/memo';
import type { Allowed } from '../needs';

/** Small documents that hold what was lost. */
export interface Probe {
  /** The lost thing alone. */
  readonly html: string;
  /** The same with other values of the kind. */
  readonly relatives: readonly string[];
  readonly isFault: (finding: Finding) => boolean;
}

export interface Proposal extends Allowed {
  readonly probe: Probe;
}

export const inStyle = (content: string): string => writeSample({ tag: 'style', content });

/** Nothing when the scan fails. */
export function showsFault(policy: Policy, html: string, isFault: Probe['isFault']): boolean | undefined {
  return tryScan(html, policy)?.findings.map(asDropped).some(isFault);
}

const countDangers = derived(
  (sources: PolicySources) =>
    runChecks(DANGER_CHECKS, sources).filter(({ severity }) => severity !== 'information').length,
);

export function isProved(sources: PolicySources, { edits, probe }: Proposal): boolean {
  const { html, relatives, isFault } = probe;
  // A probe that the policy keeps already would prove nothing.
  if (!showsFault(buildPolicy(sources), html, isFault)) return false;
  const widened = withEdits(sources, edits);
  if (loadingFaults(widened).length > 0) return false;
  const isKept = (each: string): boolean => showsFault(buildPolicy(widened), each, isFault) === false;
  return [html, ...relatives].every(isKept) && countDangers(widened) <= countDangers(sources);
}
