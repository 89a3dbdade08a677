// The small cases that are kept beside the corpus, with the output of both engines.
import { scan } from '../../../core/scan';
import { ScanError } from '../../../core/scan-error';
import { loadOrRefuse } from '../agreement';
import { sharedCases } from '../corpus';
import type { Measure } from '../measure';
import type { SlingLibrary } from './sling-library';

interface Case {
  id: string;
  policy: string;
  input: string;
  /** Null where the policy is refused. */
  outputs: Record<string, string | null>;
}

/** What we say that Sling gives, and whether we differ from it on purpose. */
async function predict(sling: SlingLibrary, { policy: xml, input }: Case) {
  const policy = await loadOrRefuse(sling.writePolicy(xml), `sling@${sling.version}`);
  if (!policy) return { output: null };
  try {
    const { cleanHtml, findings } = scan(input, policy);
    return {
      output: findings.some(({ message }) => message.includes('blanks the whole value')) ? '' : cleanHtml,
      onPurpose: findings.some(({ message }) => message.includes('keeps it all the same')),
    };
  } catch (error) {
    if (error instanceof ScanError) return { output: '' };
    throw error;
  }
}

export async function measureCases(sling: SlingLibrary): Promise<Measure> {
  const measure = { name: 'Sling, cases: same bytes or refusal', agreed: 0, total: 0, apart: 0, floor: 100 };
  const differences: string[] = [];
  for (const one of sharedCases<Case>('sling.json')) {
    const theirs = one.outputs[`sling ${sling.version}`];
    const { output, onPurpose } = await predict(sling, one);
    if (output !== theirs && onPurpose) measure.apart++;
    else measure.total++;
    if (output === theirs) measure.agreed++;
    else if (!onPurpose)
      differences.push(`${one.id}: Sling ${JSON.stringify(theirs)}, ours ${JSON.stringify(output)}`);
  }
  return { ...measure, differences };
}
