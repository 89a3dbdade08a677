import type { Finding } from '../../core/judge/finding';
import type { ScanResult } from '../../core/judge/result';
import { scan, type ScanOptions } from '../../core/scan';
import { ScanError } from '../../core/scan-error';
import type { NotChecked, Ready } from './setup';
import { applySeverities } from './severities';
import type { Workspace } from './workspace';

export interface CheckedDocument extends Ready {
  readonly result: ScanResult;
  /** The result's findings under the user's severities. */
  readonly findings: readonly Finding[];
}

/** Scans a document under the policy that applies to it. Whether it is excluded is the caller's question. */
export function checkDocument(
  workspace: Workspace,
  file: string,
  html: string,
  options?: ScanOptions,
): CheckedDocument | NotChecked {
  const setup = workspace.setupFor(file);
  return setup.status === 'ready' ? scanUnder(setup, file, html, options) : setup;
}

export function scanUnder(
  setup: Ready,
  file: string,
  html: string,
  options?: ScanOptions,
): CheckedDocument | NotChecked {
  const { policy, selection } = setup;
  try {
    const result = scan(html, policy, options);
    return { ...setup, result, findings: applySeverities(result.findings, selection.severities) };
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
