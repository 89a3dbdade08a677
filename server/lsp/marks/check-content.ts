import type { Diagnostic } from 'vscode-languageserver';
import { isInvisible, verdictOn } from '../../../core/for-content';
import { measuredSize } from '../../../core/scan';
import type { Status } from '../../protocol';
import type { CheckedDocument } from '../../workspace/check-document';
import { warningsOfFaults, type CheckedContent } from '../../workspace/fields/check-fields';
import { withAddress } from '../../workspace/fields/value';
import { holdsFields } from '../../workspace/file-kind';
import { outcomesOf } from '../../workspace/outcomes';
import type { Setup } from '../../workspace/setup';
import { diagnosticOf } from '../plumbing/diagnostics';
import type { OpenDocument } from '../plumbing/open-document';
import { rangeOf } from '../plumbing/positions';
import { refusalInfoOf, scanContent } from '../plumbing/scan-content';
import type { Session } from '../plumbing/session';
import { notChecked, statusOf, type Check } from '../plumbing/status';
import { capRepeats } from './repeats';

export function checkContent(session: Session, open: OpenDocument, maxRepeats: number): Check {
  const checked = scanContent(session, open, { wantsOutput: false });
  const size = sizeOf(
    session,
    open,
    checked.status === 'ready' ? checked : session.workspace.setupFor(open.file),
  );
  if (checked.status !== 'ready') {
    const { status, diagnostics } = notChecked(session, open, checked);
    return { status: { ...status, size }, diagnostics };
  }
  const outcomes = outcomesOf(checked);
  const refusal = refusalInfoOf(open.document, checked);
  return withBadRows(session, open, checked, {
    status: {
      ...statusOf(session, open, checked.selection, checked.warnings),
      verdict: verdictOn(outcomes),
      count: outcomes.counts.losses,
      invisible: outcomes.counts.invisible,
      size,
      refusal,
    },
    diagnostics: diagnosticsOf(session, open, checked, maxRepeats),
  });
}

function diagnosticsOf(
  session: Session,
  { document }: OpenDocument,
  { findings, selection, policyFile }: CheckedDocument,
  maxRepeats: number,
): Diagnostic[] {
  const locator = session.locator(policyFile.texts);
  // Whoever opens an unrelated web project has not asked for this.
  const isQuiet = (code: string): boolean =>
    selection.policyFrom === 'default' && !selection.severities[code];
  return capRepeats(findings, maxRepeats).map((finding) => {
    const { code, severity, message, effect, rule } = withAddress(finding);
    const isUnnoticed = isInvisible(finding) && severity !== 'error' && !selection.severities[code];
    const mark = {
      code,
      message,
      severity: isQuiet(code) || isUnnoticed ? 'hint' : severity,
      faded: !isQuiet(code) && (effect === 'removed' || effect === 'unwrapped'),
      related: rule && [
        { file: rule.file, start: rule.start, end: rule.end, message: 'The rule that decided' },
      ],
    };
    return diagnosticOf(rangeOf(document, finding), mark, locator);
  });
}

function sizeOf({ workspace }: Session, { file, document }: OpenDocument, setup: Setup): Status['size'] {
  // The limit is on each value.
  if (setup.status !== 'ready' || holdsFields(workspace, file)) return undefined;
  const { policy } = setup;
  return {
    used: measuredSize(document.getText(), policy),
    limit: policy.directives.maxInputSize,
    unit: policy.traits.inputSizeUnit,
  };
}

const MOST_MARKED = 100;

/** Marks the rows and values that cannot be checked. The status says so too, where "0 lost" would look like all is well. */
function withBadRows(
  session: Session,
  { document }: OpenDocument,
  checked: CheckedContent,
  check: Check,
): Check {
  const marks = (checked.fields?.faults ?? []).slice(0, MOST_MARKED).map((fault) => {
    const { message } = withAddress({ ...fault, message: `Not checked. ${fault.reason}` });
    const mark = { code: 'not-checked', severity: 'error', message } as const;
    return diagnosticOf(rangeOf(document, fault), mark, session.locator());
  });
  if (!marks[0]) return check;
  const [reason] = warningsOfFaults(checked);
  return {
    status: {
      ...check.status,
      state: 'not-checked',
      reason,
      cause: { uri: document.uri, range: marks[0].range },
    },
    diagnostics: [...marks, ...check.diagnostics],
  };
}
