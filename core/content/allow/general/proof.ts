// A general fix is offered only once scans have shown that it works, and the checks that it adds no danger.
import { asDropped, type Finding } from '../../../judge/finding';
import { DANGER_CHECKS } from '../../../lint/danger';
import { tryScan } from '../../../lint/try-scan';
import { buildPolicy } from '../../../policy/build';
import { blocksLoading, runChecks } from '../../../policy/checks/run-checks';
import { derived } from '../../../text/derived';
import type { FileEdit } from '../../../policy/edits';
import { LOADING_CHECKS } from '../../../policy/loading';
import type { Policy } from '../../../policy/model';
import { readSources, type PolicySources } from '../../../policy/sources';
import type { PolicyDocument } from '../../../policy/xml';
import { applyEdits } from '../../../text/span';
import type { Allowed } from '../allowance';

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

export function showsFault(policy: Policy, html: string, isFault: Probe['isFault']): boolean {
  return tryScan(html, policy)?.findings.map(asDropped).some(isFault) ?? false;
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
  if (runChecks(LOADING_CHECKS, widened).some(blocksLoading)) return false;
  const isKept = (each: string): boolean =>
    tryScan(each, buildPolicy(widened))?.findings.map(asDropped).some(isFault) === false;
  return [html, ...relatives].every(isKept) && countDangers(widened) <= countDangers(sources);
}

export function withEdits(
  { main, traits, includes }: PolicySources,
  edits: readonly FileEdit[],
): PolicySources {
  const edited = ({ file, text }: PolicyDocument): string =>
    applyEdits(
      text,
      edits.filter((edit) => edit.file === file),
    );
  return readSources(edited(main), traits, {
    file: main.file,
    readInclude(href, from) {
      const include = includes.find((each) => each.href === href && each.element.document.file === from);
      return include?.outcome === 'read'
        ? { file: include.document.file, text: edited(include.document) }
        : { failure: 'it was not read before' };
    },
  });
}
