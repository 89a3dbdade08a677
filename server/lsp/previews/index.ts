import type { Range } from 'vscode-languageserver';
import { isInvisible, withVisibility } from '../../../core/for-content';
import type { Effect } from '../../../core/judge/finding';
import type { Failure, InlinePreview, Preview } from '../../protocol';
import { verdictOf } from '../../workspace/outcomes';
import { attempt, attemptOnLatest } from '../plumbing/attempt';
import type { Feature } from '../plumbing/feature';
import { LossGroups } from '../plumbing/loss-groups';
import type { OpenDocument } from '../plumbing/open-document';
import { rangeOf } from '../plumbing/positions';
import { cleanTextOf, NOT_CONTENT, policyInfoOf, refusalInfoOf, scanContent } from '../plumbing/scan-content';
import type { Session } from '../plumbing/session';

function inlinePreview(session: Session, open: OpenDocument): InlinePreview | null {
  if (open.kind !== 'content' || session.workspace.leftOutBy(open.file) || session.unnamedTemplate(open))
    return null;
  const checked = scanContent(session, open, { details: true, wantsOutput: false });
  if (checked.status !== 'ready') return null;
  const { document } = open;
  const rangesOf = (effect: Effect): Range[] =>
    checked.findings
      .filter((finding) => finding.effect === effect)
      .map((finding) => rangeOf(document, finding));
  return {
    version: document.version,
    removed: rangesOf('removed'),
    unwrapped: rangesOf('unwrapped'),
    encoded: rangesOf('encoded'),
    invisible: checked.findings.filter(isInvisible).map((finding) => rangeOf(document, finding)),
    // A property with no rule goes as a whole, so no part of it is worth pointing at.
    blamed: checked.findings.flatMap(({ code, focus }) =>
      focus && code !== 'css-property-not-allowed' ? rangeOf(document, focus) : [],
    ),
    rewritten: (checked.result.details?.rewrites ?? []).map((rewrite) => ({
      range: rangeOf(document, rewrite),
      text: rewrite.text,
    })),
  };
}

function preview(session: Session, open: OpenDocument): Preview | Failure {
  if (open.kind !== 'content') return NOT_CONTENT;
  const checked = scanContent(session, open);
  if (checked.status !== 'ready') return { failure: checked.reason };
  const { document } = open;
  const losses = new LossGroups();
  // The clean output loses these whatever their severity, so none is left out.
  const all = checked.fields
    ? checked.result.findings
    : withVisibility(document.getText(), checked.result.findings);
  losses.add(document, all, session.locator(checked.policyFile.texts));
  return {
    version: document.version,
    source: document.getText(),
    clean: cleanTextOf(document, checked.result),
    policy: policyInfoOf(session, checked.selection, checked.warnings),
    mode: checked.policy.mode,
    approximation: checked.policy.traits.approximation,
    verdict: verdictOf(checked),
    refusal: refusalInfoOf(document, checked),
    losses: losses.inOrder(),
  };
}

export const previewsFeature: Feature = {
  tasks: [inlinePreview, preview],
  requests: {
    async 'antisamy/inlinePreview'(server, { uri }) {
      const answer = await attempt(server, () => server.runner.run(inlinePreview, uri, undefined));
      return answer && 'failure' in answer ? null : answer;
    },
    'antisamy/preview': (server, { uri }) => attemptOnLatest(server, preview, uri, undefined),
  },
};
