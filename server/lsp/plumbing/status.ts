import type { Diagnostic, PublishDiagnosticsParams } from 'vscode-languageserver';
import { DEFAULT_MODE, traitsOf } from '../../../core/engines';
import type { Status } from '../../protocol';
import { isSameFile } from '../../workspace/files/paths';
import type { Selection } from '../../workspace/selection';
import type { NotChecked } from '../../workspace/setup';
import { diagnosticOf } from './diagnostics';
import type { OpenDocument } from './open-document';
import { rangeOf } from './positions';
import { policyInfoOf } from './scan-content';
import type { Session } from './session';

export interface Check {
  readonly status: Status;
  readonly diagnostics: Diagnostic[];
  /** Marks in included policies that are not open. */
  readonly elsewhere?: readonly PublishDiagnosticsParams[];
}

export function statusOf(
  session: Session,
  { document, kind }: OpenDocument,
  selection?: Selection,
  warnings?: readonly string[],
): Status {
  return {
    uri: document.uri,
    version: document.version,
    kind,
    state: 'checked',
    policy: selection && policyInfoOf(session, selection, warnings),
    mode: selection?.mode ?? DEFAULT_MODE,
    modeChosen: selection !== undefined && selection.modeFrom !== 'default',
    approximation: selection && traitsOf(selection.mode).approximation,
    configurationUri: selection?.configurationFile && session.uriOf(selection.configurationFile),
    count: 0,
  };
}

/** One mark says so, because in an editor without a status item no marks would look like nothing lost. */
export function notChecked(
  session: Session,
  open: OpenDocument,
  { reason, place, selection }: NotChecked,
): Check {
  const locator = session.locator();
  const isHere = place !== undefined && isSameFile(place.file, open.file);
  const isQuiet = open.kind === 'content' && selection?.policyFrom === 'default';
  const diagnostic = diagnosticOf(
    rangeOf(open.document, isHere ? place : { start: 0, end: 0 }),
    {
      code: 'not-checked',
      severity: isQuiet ? 'hint' : 'error',
      message: `Not checked: ${reason}`,
      related: place && !isHere ? [{ ...place, message: 'The cause' }] : undefined,
    },
    locator,
  );
  return {
    status: {
      ...statusOf(session, open, selection),
      state: 'not-checked',
      reason,
      cause: place && locator.locate(place),
    },
    diagnostics: [diagnostic],
  };
}
