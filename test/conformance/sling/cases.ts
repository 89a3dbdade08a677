// The small cases that are kept beside the corpus, with the output of both engines.
import type { Policy } from '../../../core/policy/model';
import { loadOrRefuse, scanOrRefuse } from '../agreement';
import { sharedCases } from '../corpus';
import { findExcess } from '../excess';
import type { Measure } from '../measure';
import type { SlingLibrary } from './sling-library';

interface Case {
  id: string;
  policy: string;
  input: string;
  /** Null where the policy is refused. */
  outputs: Record<string, string | null>;
}

/** What we say that Sling gives. */
function predict(input: string, policy: Policy): string {
  const ours = scanOrRefuse(input, policy);
  const blanks = !ours || ours.findings.some(({ message }) => message.includes('blanks the whole value'));
  return blanks ? '' : ours.cleanHtml;
}

export async function measureCases(sling: SlingLibrary): Promise<Measure> {
  const measure = { name: 'Sling, cases: same bytes or refusal', agreed: 0, total: 0, apart: 0, floor: 100 };
  const differences: string[] = [];
  for (const one of sharedCases<Case>('sling.json')) {
    const theirs = one.outputs[`sling ${sling.version}`];
    const policy = await loadOrRefuse(sling.writePolicy(one.policy), `sling@${sling.version}`);
    const output = policy ? predict(one.input, policy) : null;
    const onPurpose = policy && theirs && findExcess(theirs, policy);
    if (output !== theirs && onPurpose) measure.apart++;
    else measure.total++;
    if (output === theirs) measure.agreed++;
    else if (!onPurpose)
      differences.push(`${one.id}: Sling ${JSON.stringify(theirs)}, ours ${JSON.stringify(output)}`);
  }
  return { ...measure, differences };
}
