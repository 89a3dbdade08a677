import { listTestTargets, testValue } from '../../../core/for-policies';
import type { Failure, Requests, ValueTest } from '../../protocol';
import { attemptOnLatest } from '../plumbing/attempt';
import { policyContext } from '../plumbing/contexts';
import type { Feature } from '../plumbing/feature';
import type { OpenDocument } from '../plumbing/open-document';
import type { Session } from '../plumbing/session';

function testTargets(session: Session, open: OpenDocument): Requests['antisamy/listTestTargets']['result'] {
  const context = policyContext(session, open);
  return (context ? listTestTargets(context.sources) : [])
    .filter(({ place }) => place.file === context?.file)
    .map(({ label, kind, place }) => ({ label, kind, position: open.document.positionAt(place.start) }));
}

function testValueAt(
  session: Session,
  open: OpenDocument,
  { position, value }: Requests['antisamy/testValue']['params'],
): ValueTest | Failure {
  const context = policyContext(session, open);
  const test = context && testValue(context.sources, context.file, open.document.offsetAt(position), value);
  if (!test) return { failure: 'Put the cursor on an attribute, a CSS property or a regexp in a policy.' };
  const { target, passes, tested, stopsAt, message } = test;
  return { target: target.label, passes, tested, stopsAt, message };
}

export const testValueFeature: Feature = {
  tasks: [testTargets, testValueAt],
  requests: {
    async 'antisamy/listTestTargets'(server, { uri }) {
      const answer = await attemptOnLatest(server, testTargets, uri, undefined);
      return 'failure' in answer ? [] : answer;
    },
    'antisamy/testValue': (server, params) => attemptOnLatest(server, testValueAt, params.uri, params),
  },
};
