// Rows and values that cannot be checked, in a file whose others are.
import { warningsOfFaults, type CheckedContent } from '../../workspace/fields/check-fields';
import { withAddress } from '../../workspace/fields/value';
import { diagnosticOf } from '../plumbing/diagnostics';
import type { OpenDocument } from '../plumbing/open-document';
import { rangeOf } from '../plumbing/positions';
import type { Session } from '../plumbing/session';
import type { Check } from '../plumbing/status';

const MOST_MARKED = 100;

/** The status says so too, where "0 lost" would look like all is well. */
export function withBadRows(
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
