import { basename } from 'node:path';
import { describePolicy, type EffectiveLine } from '../../../core/for-policies';
import { traitsOf } from '../../../core/engines';
import type { Failure, Page, PageLine } from '../../protocol';
import type { PolicyFile } from '../../workspace/policies/policy-file';
import { attempt } from '../plumbing/attempt';
import type { Feature } from '../plumbing/feature';
import type { Session } from '../plumbing/session';
import { subjectOf } from '../plumbing/subject';

/** Throws PolicyError for a policy that does not load, since it then has no effect to show. */
function effectivePolicy(session: Session, file: string): Page | Failure {
  const { workspace } = session;
  if (session.opened(file)?.kind === 'policy')
    return pageOf(session, workspace.policyContextFor(file).policyFile);
  const setup = workspace.setupFor(file);
  return setup.status === 'ready' ? pageOf(session, setup.policyFile) : { failure: setup.reason };
}

function pageOf(session: Session, policyFile: PolicyFile): Page {
  const { file, mode, sections } = describePolicy(policyFile.compile());
  const locator = session.locator(policyFile.texts);
  const lineOf = ({ name, detail, place, children }: EffectiveLine): PageLine => ({
    subject: name,
    text: detail,
    location: place && locator.locate(place),
    children: children?.map(lineOf),
  });
  const summary = `With includes, duplicates and defaults resolved in ${mode} mode, which stands for ${traitsOf(mode).standsFor}.`;
  return {
    title: `Effective policy: ${basename(file)}`,
    summary: [summary, ...policyFile.warnings()].join(' '),
    sections: sections.map(({ title, note, lines }) => ({ heading: title, note, lines: lines.map(lineOf) })),
  };
}

export const effectivePolicyFeature: Feature = {
  requests: {
    'antisamy/effectivePolicy': (server, { uri }) =>
      attempt(server, () => effectivePolicy(server.session, subjectOf(server, uri).file)),
  },
};
