// Works out a project's configuration from its files. It only reads them, and never runs a build.
import type { OnErrors } from '../../../core/content/server-refusal';
import type { Mode } from '../../../core/mode';
import { concludeErrors } from './errors';
import { evidenceAt, type Evidence, type Problem } from './evidence';
import { concludeMode, type ModeConclusion } from './mode';
import { concludePolicies, findPolicyFiles } from './policies';
import { Project } from './project';
import { findUsage } from './source';
import { concludeTemplates } from './templates';
import { findDependencies } from './versions';

export { findDependencies, Project };

/** Every path is from the project's root, unless it lies outside. */
export interface Detection {
  readonly mode: Mode | null;
  readonly onErrors: OnErrors | null;
  /** The likeliest first. */
  readonly policies: readonly string[];
  readonly exclude: readonly string[];
  readonly evidence: readonly Evidence[];
  readonly problems: readonly Problem[];
}

export const NOTHING_FOUND =
  'No sign of AntiSamy, ESAPI, Sling or AEM was found: no dependency, jar, call or policy.';

export function isEmpty({ mode, policies }: Detection): boolean {
  return mode === null && policies.length === 0;
}

function whereToGetPolicy({ release, evidence: [first] }: ModeConclusion): Evidence[] {
  const message =
    release?.dependency.library === 'aem'
      ? "The project does not overlay AEM's own policy. For exact marks, copy /libs/cq/xssprotection/config.xml from your server."
      : 'No policy was found for it. For exact marks, copy the one that your server loads into the project.';
  return first ? [evidenceAt(first, 'policy', message)] : [];
}

export function detect(project: Project): Detection {
  const policyFiles = findPolicyFiles(project);
  const usage = findUsage(project, policyFiles);
  const mode = concludeMode(findDependencies(project), usage.calls);
  const errors = mode && concludeErrors(mode, usage);
  const { policies, evidence: forPolicies } = concludePolicies(project, policyFiles, usage, mode);
  const templates = mode || policies.length > 0 ? concludeTemplates(project, policyFiles) : undefined;
  const evidence = [
    ...(mode?.evidence ?? []),
    ...(errors ? [errors.evidence] : []),
    ...(mode && policies.length === 0 ? whereToGetPolicy(mode) : forPolicies),
    ...(templates?.evidence ?? []),
  ];
  return {
    mode: mode?.mode ?? null,
    onErrors: errors?.onErrors ?? null,
    policies,
    exclude: templates?.exclude ?? [],
    evidence: evidence.map((each) => ({ ...each, file: project.nameOf(each.file) })),
    problems: project.problems.map((each) => ({ ...each, file: project.nameOf(each.file) })),
  };
}
