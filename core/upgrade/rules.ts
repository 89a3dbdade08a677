// Which of a policy's rules mean something else after a change of mode.
import type { PolicyChange } from '../compare/change';
import { comparePolicies } from '../compare/compare-policies';
import { describeChange, groupChanges } from '../compare/describe-change';
import { sameContent } from '../content/fixes/same-content';
import { isThrow } from '../content/server-refusal';
import { POLICY_CHECKS } from '../lint/catalogue';
import type { PolicyDiagnostic } from '../lint/check-policy';
import { UNUSED_IGNORE } from '../lint/ignore-comments';
import { blocksLoading, runChecks } from '../policy/checks/run-checks';
import type { Policy } from '../policy/model';
import type { PolicySources } from '../policy/sources';
import { tryScan } from '../probe/trial';
import { groupBy } from '../text/lists';
import { quote } from '../text/quote';
import type { Place } from '../text/span';
import { samplesOf, type RuleSample } from './samples';

export interface RuleChange {
  readonly subject: string;
  readonly message: string;
  readonly danger: boolean;
  readonly place: Place | undefined;
  /** The rules that change alike, when there are several. */
  readonly alike?: readonly { readonly name: string; readonly place: Place | undefined }[];
}

/** Nothing when the server would throw. */
export function outputOf(html: string, policy: Policy): string | undefined {
  const result = tryScan(html, policy);
  return result?.findings.some(isThrow) ? undefined : result?.cleanHtml;
}

interface ChangedSample extends RuleSample {
  readonly old: string | undefined;
  readonly now: string | undefined;
}

/** The rules as the old mode reads them, tried in both modes. */
export function changedSamples(before: Policy, after: Policy): ChangedSample[] {
  return samplesOf(before).flatMap((sample) => {
    const [old, now] = [outputOf(sample.html, before), outputOf(sample.html, after)];
    const isSame = old === undefined || now === undefined ? old === now : sameContent(old, now);
    return isSame ? [] : { ...sample, old, now };
  });
}

function describeSamples(samples: readonly ChangedSample[]): RuleChange[] {
  const shapeOf = (output: string | undefined): string | undefined => output?.replace(/[^<=]/g, '');
  const groups = groupBy(samples, (sample) => {
    const [old, now] = [shapeOf(sample.old), shapeOf(sample.now)];
    return `${sample.kind} ${old === undefined || now === undefined ? old === undefined : Math.sign(now.length - old.length)}`;
  });
  const shown = (output: string | undefined): string =>
    output === undefined
      ? 'an exception'
      : output.trim() === ''
        ? 'nothing'
        : quote(output.replace(/\s+/g, ' ').trim(), 100);
  return [...groups.values()].map((group) => {
    const [{ kind, html, old, now, place }] = group;
    return {
      subject: kind,
      message: `${quote(html, 100)} gave ${shown(old)}, and will give ${shown(now)}.`,
      danger: old !== undefined && now === undefined,
      place,
      ...(group.length > 1 && { alike: group.map(({ name, place }) => ({ name, place })) }),
    };
  });
}

/** What the checks say in the new mode alone, apart from what stops loading. */
export function newWarnings(before: PolicySources, after: PolicySources): PolicyDiagnostic[] {
  const keyOf = ({ code, file, start }: PolicyDiagnostic): string => `${code} ${file} ${start}`;
  // Comments count for nothing here: they were written for the old mode, and a repair needs every fix.
  const checks = POLICY_CHECKS.filter(({ code }) => code !== UNUSED_IGNORE);
  const known = new Set(runChecks(checks, before).map(keyOf));
  return runChecks(checks, after, before.traits).filter(
    (each) => !blocksLoading(each) && !known.has(keyOf(each)),
  );
}

/** Rules that behave differently, then rules that are read differently. */
export function changedRules(before: Policy, after: Policy): RuleChange[] {
  const read = groupChanges(comparePolicies(before, after)).flatMap(({ changes }) => changes);
  const isIgnored = ({ kind, name }: PolicyChange): boolean =>
    kind === 'directive' && name in after.traits.fixedDirectives;
  return [
    ...describeSamples(changedSamples(before, after)),
    ...read
      .filter((change) => !isIgnored(change) || change.beforePlace)
      .map((change) => ({
        subject: change.name,
        message: isIgnored(change)
          ? `It is set to ${change.before}, and ${after.mode} ignores it.`
          : describeChange(change),
        danger: change.danger !== undefined,
        place: change.afterPlace ?? change.beforePlace,
      })),
  ].sort((a, b) => Number(b.danger) - Number(a.danger));
}
