import { basename } from 'node:path';
import type { PolicyChange } from '../../../core/compare/change';
import { compareContent } from '../../../core/compare/compare-content';
import { comparePolicies } from '../../../core/compare/compare-policies';
import { describeChange, groupChanges } from '../../../core/compare/describe-change';
import type { Finding } from '../../../core/judge/finding';
import type { Policy } from '../../../core/policy/model';
import { PolicyError } from '../../../core/policy/policy-error';
import { ScanError } from '../../../core/scan-error';
import { excerpt } from '../../../core/text/quote';
import type { Failure, Page, PageLine } from '../../protocol';
import { FileError } from '../../workspace/file-error';
import { locatePolicy } from '../../workspace/locate-policy';
import type { PolicyFile } from '../../workspace/policy-file';
import { attempt } from '../plumbing/attempt';
import type { Feature } from '../plumbing/feature';
import type { OpenDocument } from '../plumbing/open-document';
import { rangeOf } from '../plumbing/positions';
import type { Session } from '../plumbing/session';
import { subjectOf } from '../plumbing/subject';
import { pathOfUri } from '../plumbing/uris';

interface Comparison {
  readonly before: string;
  readonly after: string;
  /** Decides the mode. If it is open content, what changes for it is listed too. */
  readonly file: string;
}

function comparePolicyFiles(session: Session, { before, after, file }: Comparison): Page | Failure {
  const { workspace } = session;
  const open = session.opened(file);
  try {
    const { mode } =
      open?.kind === 'policy' ? workspace.policyContextFor(file).selection : workspace.selectionFor(file);
    const read = (id: string): PolicyFile =>
      workspace.openPolicy(pathOfUri(id) ?? locatePolicy(id, undefined, workspace.files).file, mode);
    return pageOf(session, read(before), read(after), open);
  } catch (error) {
    if (error instanceof FileError || error instanceof PolicyError) return { failure: error.message };
    throw error;
  }
}

function pageOf(
  session: Session,
  before: PolicyFile,
  after: PolicyFile,
  open: OpenDocument | undefined,
): Page {
  const changes = comparePolicies(before.compile(), after.compile());
  const locator = session.locator(before.texts, after.texts);
  const lineOf = (change: PolicyChange): PageLine => {
    const place = change.afterPlace ?? change.beforePlace;
    const location = place && locator.locate(place);
    return {
      subject: change.name,
      text: describeChange(change),
      location,
      danger: change.danger !== undefined,
    };
  };
  const count = changes.length === 1 ? '1 change' : `${changes.length === 0 ? 'No' : changes.length} changes`;
  return {
    title: `From ${basename(before.file)} to ${basename(after.file)}`,
    summary: `${count} in ${after.mode} mode. ${after.sources.traits.approximation ?? ''}`.trim(),
    sections: [
      ...groupChanges(changes).map((group) => ({ heading: group.title, lines: group.changes.map(lineOf) })),
      ...(open?.kind === 'content' ? contentSections(open, before.compile(), after.compile()) : []),
    ],
  };
}

function contentSections({ file, document }: OpenDocument, before: Policy, after: Policy): Page['sections'] {
  const text = document.getText();
  const linesOf = (findings: readonly Finding[], prefix: string): PageLine[] =>
    findings
      .filter(({ closes }) => closes === undefined)
      .map((finding) => ({
        subject: excerpt(text.slice(finding.start, finding.end)),
        text: prefix + finding.message,
        location: { uri: document.uri, range: rangeOf(document, finding) },
      }));
  try {
    const { newlyLost, newlyKept } = compareContent(text, before, after);
    return [
      { heading: `Newly lost in ${basename(file)}`, lines: linesOf(newlyLost, '') },
      { heading: `Newly kept in ${basename(file)}`, lines: linesOf(newlyKept, 'Before: ') },
    ].filter(({ lines }) => lines.length > 0);
  } catch (error) {
    if (!(error instanceof ScanError)) throw error;
    return [{ heading: `${basename(file)} is not checked`, note: error.message, lines: [] }];
  }
}

export const compareFeature: Feature = {
  tasks: [comparePolicyFiles],
  requests: {
    'antisamy/comparePolicies': (server, { before, after, uri }) =>
      attempt(server, () =>
        server.runner.runApart(comparePolicyFiles, { before, after, file: subjectOf(server, uri).file }),
      ),
  },
};
