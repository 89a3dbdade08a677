// Works out the edits of the two Sanitize commands. Applying them is the commands' part.
import { basename } from 'node:path';
import type { Range } from 'vscode-languageserver';
import {
  findTemplateLogic,
  oversizeIn,
  sanitizeSelection,
  templateNotice,
  type Verdict,
} from '../../../core/for-content';
import { isLetThrough } from '../../../core/judge/finding';
import { ScanError } from '../../../core/scan-error';
import { scanWithImports } from '../../../core/scan-with-imports';
import { excerpt } from '../../../core/text/quote';
import type { Span } from '../../../core/text/span';
import { createFetcher } from '../../fetch/fetcher';
import type { Failure, PolicyInfo } from '../../protocol';
import { judgeResult } from '../../workspace/check-document';
import { withCharacterReferences } from '../../workspace/files/encoding/encode';
import { describeUnnamedFields, NAME_THE_FIELDS } from '../../workspace/fields/formats';
import type { CheckedContent } from '../../workspace/fields/check-fields';
import { ifReadable } from '../../workspace/files/file-error';
import { verdictOf } from '../../workspace/outcomes';
import { readTextFile } from '../../workspace/files/read-file';
import type { Ready } from '../../workspace/setup';
import { doubtOfKind, type OpenDocument } from '../plumbing/open-document';
import { spanOf } from '../plumbing/positions';
import { cleanTextOf, NOT_CONTENT, policyInfoOf, scanContent } from '../plumbing/scan-content';
import type { Session } from '../plumbing/session';
import type { TiedEdit } from '../plumbing/tied-edit';
import { pathOfUri } from '../plumbing/uris';
import { cleanFields, cleanSelectedValues } from './fields';

export interface Sanitized {
  /** Absent when there is nothing to change. */
  readonly edit?: TiedEdit | undefined;
  readonly policy: PolicyInfo;
  /** On a whole document. */
  readonly verdict?: Verdict;
  /** The output leaves out something that the server writes. */
  readonly isStricter?: boolean;
  /** Why imports were not embedded. */
  readonly notes?: readonly string[];
  /** What the user must agree to before the edit is made. */
  readonly question?: string | undefined;
}

function refusalOf({ file, fileKind, document }: OpenDocument): Failure {
  if (fileKind !== 'data') return NOT_CONTENT;
  const reason = describeUnnamedFields(file, () => [document.getText()]);
  return { failure: `${basename(file)}: ${reason}. ${NAME_THE_FIELDS}.` };
}

/** `subject` names the text for the user. */
export function questionOfLogic(subject: string, html: string): string | undefined {
  const logic = findTemplateLogic(html);
  return logic && `Sanitize ${subject}? That may strip its logic, as ${templateNotice(html, logic)}.`;
}

function questionOfDocument({ workspace }: Session, open: OpenDocument): string | undefined {
  const name = excerpt(basename(open.file));
  const doubt = doubtOfKind(workspace, open);
  return (
    questionOfLogic(name, open.document.getText()) ??
    (doubt && `Sanitize ${name} as HTML? That may damage it, as ${doubt}.`)
  );
}

/** The text that edits touch, in whole tags, since logic is known by where it stands. */
function tagsAround(html: string, edits: readonly Span[]): string {
  let done = 0;
  const pieces = edits.map(({ start, end }) => {
    if (end <= done) return '';
    const from = done + Math.max(0, html.slice(done, start + 1).lastIndexOf('<'));
    done = html.indexOf('>', end - 1) + 1 || html.length;
    return html.slice(from, done);
  });
  return pieces.join('');
}

/** An editor would save a character that the file's encoding lacks as `?`. */
function fitEncoding(clean: string, { document }: OpenDocument, { selection }: Ready): string {
  const path = pathOfUri(document.uri);
  if (path === undefined) return clean;
  return (
    ifReadable(() =>
      withCharacterReferences(clean, readTextFile(path, 'html', selection.encoding).encoding),
    ) ?? clean
  );
}

/** What Sanitize Document says, whatever the format. */
function accountOf(session: Session, checked: CheckedContent): Sanitized {
  const { policy, selection, warnings, result } = checked;
  const imports = result.findings.filter(({ code }) => code === 'css-import-removed');
  return {
    policy: policyInfoOf(session, selection, warnings),
    verdict: verdictOf(checked),
    isStricter: result.findings.some((finding) => isLetThrough(finding) || finding.withheld),
    notes: policy.directives.embedStyleSheets ? imports.slice(0, 3).map(({ message }) => message) : [],
  };
}

function replaceWithClean(session: Session, open: OpenDocument, checked: CheckedContent): Sanitized {
  const { document } = open;
  const source = document.getText();
  const text = fitEncoding(cleanTextOf(document, checked.result), open, checked);
  return {
    edit:
      text === source
        ? undefined
        : session.locator().editDocument(document, [{ start: 0, end: source.length, text }]),
    question: text === source ? undefined : questionOfDocument(session, open),
    ...accountOf(session, checked),
  };
}

export function editDocument(session: Session, open: OpenDocument): Sanitized | Failure {
  if (open.kind !== 'content') return refusalOf(open);
  const checked = scanContent(session, open);
  if (checked.status !== 'ready') return { failure: checked.reason };
  if (!checked.fields) {
    const failure = oversizeIn(checked.result);
    return failure ? { failure } : replaceWithClean(session, open, checked);
  }
  const fix = cleanFields(open.file, checked.fields);
  if ('refusal' in fix) return { failure: fix.refusal };
  const { edits } = fix;
  return {
    edit: edits.length > 0 ? session.locator().editDocument(open.document, edits) : undefined,
    ...accountOf(session, checked),
  };
}

/** The only task that reaches the network. The caller has the user's consent. */
export async function editWithImports(
  session: Session,
  open: OpenDocument,
  { allowedHosts }: { allowedHosts: readonly string[] },
): Promise<Sanitized | Failure> {
  if (open.kind !== 'content' || open.fileKind === 'fields') return editDocument(session, open);
  const setup = session.workspace.setupFor(open.file);
  if (setup.status !== 'ready') return { failure: setup.reason };
  try {
    const result = await scanWithImports(
      open.document.getText(),
      setup.policy,
      createFetcher({ allowedHosts }),
    );
    return replaceWithClean(session, open, judgeResult(setup, open.document.getText(), result));
  } catch (error) {
    if (error instanceof ScanError) return { failure: error.message };
    throw error;
  }
}

export function editRanges(
  session: Session,
  open: OpenDocument,
  { ranges }: { ranges: readonly Range[] },
): Sanitized | Failure {
  if (open.kind !== 'content') return refusalOf(open);
  const checked = scanContent(session, open);
  if (checked.status !== 'ready') return { failure: checked.reason };
  const { document } = open;
  const spans = ranges.map((range) => spanOf(document, range));
  const fix = checked.fields
    ? cleanSelectedValues(checked.fields.values, spans)
    : sanitizeSelection(document.getText(), checked.policy, spans);
  if ('refusal' in fix) return { failure: fix.refusal };
  return {
    edit: fix.edits.length > 0 ? session.locator().editDocument(document, fix.edits) : undefined,
    question: checked.fields
      ? undefined
      : questionOfLogic('the selection', tagsAround(document.getText(), fix.edits)),
    policy: policyInfoOf(session, checked.selection, checked.warnings),
  };
}
