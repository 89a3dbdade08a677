import { basename, sep } from 'node:path';
import {
  compareContent,
  comparePolicies,
  CONTENT_SIDES,
  describeChange,
  groupChanges,
  type ContentSide,
  type PolicyChange,
} from '../../../core/for-policies';
import { isLetThrough, type Finding } from '../../../core/judge/finding';
import type { Policy } from '../../../core/policy/model';
import { PolicyError } from '../../../core/policy/policy-error';
import { nameOfPolicy } from '../../../core/policy/starters';
import { ScanError } from '../../../core/scan-error';
import { excerpt } from '../../../core/text/quote';
import type { Failure, Page, PageLine } from '../../protocol';
import { valuesInText } from '../../workspace/fields/check-fields';
import { findingInFile } from '../../workspace/fields/value';
import { FileError } from '../../workspace/files/file-error';
import { isBuiltIn, locatePolicy } from '../../workspace/policies/locate-policy';
import type { PolicyFile } from '../../workspace/policies/policy-file';
import { openPolicyAt } from '../../workspace/policies/revision';
import { attempt } from '../plumbing/attempt';
import type { Feature } from '../plumbing/feature';
import type { OpenDocument } from '../plumbing/open-document';
import { rangeOf } from '../plumbing/positions';
import type { Session } from '../plumbing/session';
import { subjectOf } from '../plumbing/subject';
import { pathOfUri } from '../plumbing/uris';

/** The shortest end of a path that the other path does not share. */
function tellingEnd(file: string, other: string): string {
  if (file === other) return basename(file);
  const [own, others] = [file.split(sep).reverse(), other.split(sep).reverse()];
  const count = own.findIndex((name, index) => name !== others[index]) + 1;
  return own
    .slice(0, count || undefined)
    .reverse()
    .join('/');
}

function nameBeside(file: string, other: string): string {
  const namesAStarter = isBuiltIn(file) || isBuiltIn(other);
  return namesAStarter ? nameOfPolicy(basename(file), isBuiltIn(file)) : tellingEnd(file, other);
}

function titleOfComparison(before: string, after: string, revision: string | undefined): string {
  const [old, present] = [nameBeside(before, after), nameBeside(after, before)];
  return revision === undefined
    ? `From ${old} to ${present}`
    : `From ${old} at ${revision} to ${present} as it is now`;
}

interface Comparison {
  readonly before: string;
  readonly after: string;
  /** Reads `before` from git. */
  readonly revision?: string | undefined;
  /** Decides the mode. If it is open content, what changes for it is listed too. */
  readonly file: string;
}

function comparePolicyFiles(session: Session, { before, after, revision, file }: Comparison): Page | Failure {
  const { workspace, options } = session;
  // A repository's own configuration can make git run programs.
  if (revision !== undefined && options.trusted === false)
    return { failure: 'Git is not run in a workspace that is not trusted.' };
  const open = session.opened(file);
  try {
    const { mode } =
      open?.kind === 'policy' ? workspace.policyContextFor(file).selection : workspace.selectionFor(file);
    const fileOf = (id: string): string => pathOfUri(id) ?? locatePolicy(id, undefined, workspace.files).file;
    const old =
      revision === undefined
        ? workspace.openPolicy(fileOf(before), mode)
        : openPolicyAt(revision, fileOf(before), mode);
    return pageOf(session, old, workspace.openPolicy(fileOf(after), mode), open, revision);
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
  revision: string | undefined,
): Page {
  const changes = comparePolicies(before.compile(), after.compile());
  const locator = session.locator(after.texts, before.texts);
  const lineOf = (change: PolicyChange): PageLine => {
    // A place in a revision is not a place in today's file.
    const place = change.afterPlace ?? (revision === undefined ? change.beforePlace : undefined);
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
    title: titleOfComparison(before.file, after.file, revision),
    summary: `${count} in ${after.mode} mode. ${after.sources.traits.approximation ?? ''}`.trim(),
    sections: [
      ...groupChanges(changes).map((group) => ({ heading: group.title, lines: group.changes.map(lineOf) })),
      ...(open?.kind === 'content' ? contentSections(session, open, before.compile(), after.compile()) : []),
    ],
  };
}

function contentSections(
  { workspace }: Session,
  { file, document }: OpenDocument,
  before: Policy,
  after: Policy,
): Page['sections'] {
  const text = document.getText();
  const linesOf = (findings: readonly Finding[], prefix: string): PageLine[] =>
    findings
      .filter(({ closes }) => closes === undefined)
      .map((finding) => ({
        subject: excerpt(text.slice(finding.start, finding.end)),
        text: prefix + finding.message,
        ...(prefix === '' && isLetThrough(finding) && { danger: finding.severity === 'error' }),
        location: { uri: document.uri, range: rangeOf(document, finding) },
      }));
  try {
    const compared = valuesInText(workspace, file, text).map((value) => ({
      value,
      ...compareContent(value.html.text, before, after),
    }));
    const inFile = (side: ContentSide): Finding[] =>
      compared.flatMap((each) => each[side].map((finding) => findingInFile(each.value, finding)));
    return CONTENT_SIDES.map(({ side, words, under }) => ({
      heading: `${words.replace(/^./, (first) => first.toUpperCase())} in ${basename(file)}`,
      lines: linesOf(inFile(side), under === 'before' ? 'Before: ' : ''),
    })).filter(({ lines }) => lines.length > 0);
  } catch (error) {
    if (!(error instanceof ScanError || error instanceof FileError)) throw error;
    return [{ heading: `${basename(file)} is not checked`, note: error.message, lines: [] }];
  }
}

export const compareFeature: Feature = {
  tasks: [comparePolicyFiles],
  requests: {
    'antisamy/comparePolicies': (server, { before, after, revision, uri }) =>
      attempt(server, () =>
        server.runner.runApart(comparePolicyFiles, {
          before,
          after,
          revision,
          file: subjectOf(server, uri).file,
        }),
      ),
  },
};
