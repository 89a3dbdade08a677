import { basename } from 'node:path';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { ScanResult } from '../../../core/judge/result';
import { nameOfPolicy } from '../../../core/policy/starters';
import type { ScanOptions } from '../../../core/scan';
import type { Failure, PolicyInfo, Refusal } from '../../protocol';
import type { CheckedDocument } from '../../workspace/check-document';
import { checkContentText, type CheckedContent } from '../../workspace/fields/check-fields';
import { mayHoldFields } from '../../workspace/file-kind';
import { lineEndOf, withLineEnd } from '../../workspace/files/lines';
import type { Selection } from '../../workspace/selection';
import type { NotChecked } from '../../workspace/setup';
import type { OpenDocument } from './open-document';
import { rangeOf } from './positions';
import type { Session } from './session';
import { fileOfUri } from './uris';

/** The task should be run again, in a worker. */
export class OutOfPatience extends Error {}

const timedOut = ({ findings }: ScanResult): boolean =>
  findings.some(({ code }) => code === 'regexp-timeout');

export function scanContent(
  session: Session,
  { file, document }: OpenDocument,
  { details = false, wantsOutput = true }: Pick<ScanOptions, 'details' | 'wantsOutput'> = {},
): CheckedContent | NotChecked {
  const { workspace, matchPatience, lastScan: last } = session;
  const text = document.getText();
  const setup = workspace.setupFor(file);
  if (setup.status !== 'ready') return setup;
  const isKnown = last?.file === file && last.policy === setup.policy && last.text === text;
  if (last && isKnown && (!details || last.checked.result.details) && (!wantsOutput || last.hasOutput))
    return last.checked;

  const budget = matchPatience === undefined ? undefined : { millisecondsLeft: matchPatience };
  const checked = checkContentText(workspace, file, text, { details, wantsOutput, budget });
  if (checked.status !== 'ready') return checked;
  if (budget && (budget.millisecondsLeft <= 0 || timedOut(checked.result))) throw new OutOfPatience();
  session.lastScan = { file, text, policy: setup.policy, hasOutput: wantsOutput, checked };
  return checked;
}

export function policyInfoOf(
  session: Session,
  selection: Selection,
  warnings: readonly string[] = [],
): PolicyInfo {
  const [name, builtIn] = [basename(selection.policyFile), selection.starter !== undefined];
  return {
    name,
    label: nameOfPolicy(name, builtIn),
    uri: session.uriOf(selection.policyFile),
    builtIn,
    chosen: selection.policyFrom !== 'default',
    warning: warnings.join(' ') || undefined,
  };
}

const MOST_CAUSES = 5;

export function refusalInfoOf(document: TextDocument, { refusal }: CheckedDocument): Refusal | undefined {
  if (!refusal) return undefined;
  const { kind, message, causes } = refusal;
  return {
    kind,
    message:
      causes.length > MOST_CAUSES ? `${message} These are the first of ${causes.length} causes.` : message,
    causes: causes.slice(0, MOST_CAUSES).map((cause) => ({
      location: { uri: document.uri, range: rangeOf(document, cause) },
      message: cause.message,
    })),
  };
}

export const NOT_CONTENT: Failure = { failure: 'This is not an HTML document.' };

export function cleanTextOf(document: TextDocument, { cleanHtml }: ScanResult): string {
  // Each value already has its own line ends, which may differ from those between the rows.
  if (mayHoldFields(fileOfUri(document.uri))) return cleanHtml;
  return withLineEnd(cleanHtml, lineEndOf(document.getText()));
}
