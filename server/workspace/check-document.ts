import { scanAndMarkSize } from '../../core/content/oversize';
import { refusalOf, type ServerRefusal } from '../../core/content/server-refusal';
import { withVisibility, type JudgedFinding } from '../../core/content/visibility';
import type { Finding } from '../../core/judge/finding';
import type { ScanResult } from '../../core/judge/result';
import { scan, type ScanOptions } from '../../core/scan';
import { ScanError } from '../../core/scan-error';
import type { Severities } from './configuration/types';
import type { NotChecked, Ready } from './setup';
import { applySeverities } from './configuration/severities';
import type { Workspace } from './workspace';
import { bySpan } from '../../core/text/span';

export interface CheckOptions extends ScanOptions {
  /** Input past `maxInputSize` gets a finding, and is not refused. Never for output that is written. */
  readonly marksSize?: boolean;
  /** Leaves out each loss's `visible`, which sanitizing has no need of. */
  readonly skipsVisibility?: boolean;
}

export interface CheckedDocument extends Ready {
  readonly result: ScanResult;
  /** The result's findings under the user's severities, each loss with its `visible`. */
  readonly findings: readonly JudgedFinding[];
  readonly refusal: ServerRefusal | undefined;
}

/** No severity stops the server from rejecting, so each cause is an error, even one that is switched off. */
function withCausesMarked(
  { findings }: ScanResult,
  { causes }: ServerRefusal,
  severities: Severities,
): Finding[] {
  const marked = new Set(causes);
  const others = findings.filter((finding) => !marked.has(finding));
  const errors = causes.map((cause): Finding => ({
    ...cause,
    severity: 'error',
    message: `${cause.message} The server rejects the document for this.`,
  }));
  return [...errors, ...applySeverities(others, severities)].sort(bySpan);
}

/** Scans a document under the policy that applies to it. Whether it is excluded is the caller's question. */
export function checkDocument(
  workspace: Workspace,
  file: string,
  html: string,
  options?: CheckOptions,
): CheckedDocument | NotChecked {
  const setup = workspace.setupFor(file);
  return setup.status === 'ready' ? scanUnder(setup, file, html, options) : setup;
}

/** Applies the user's choices to a scan. */
export function judgeResult(
  setup: Ready,
  html: string,
  result: ScanResult,
  options?: CheckOptions,
): CheckedDocument {
  const { policy, policyFile, selection, warnings } = setup;
  const refusal = refusalOf(result, policy, selection.onErrors);
  const findings =
    refusal?.kind === 'rejects'
      ? withCausesMarked(result, refusal, selection.severities)
      : applySeverities(result.findings, selection.severities);
  const judged = options?.skipsVisibility ? findings : withVisibility(html, findings);
  return { status: 'ready', selection, policy, policyFile, warnings, result, findings: judged, refusal };
}

export function scanUnder(
  setup: Ready,
  file: string,
  html: string,
  options?: CheckOptions,
): CheckedDocument | NotChecked {
  const { policy, selection } = setup;
  try {
    return judgeResult(
      setup,
      html,
      (options?.marksSize ? scanAndMarkSize : scan)(html, policy, options),
      options,
    );
  } catch (error) {
    if (!(error instanceof ScanError)) throw error;
    return {
      status: 'not-checked',
      reason: error.message,
      place: error.span && { file, ...error.span },
      selection,
    };
  }
}
