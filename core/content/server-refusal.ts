// Whether the server would hand back clean output at all.
import type { Finding } from '../judge/finding';
import type { ScanResult } from '../judge/result';
import type { Policy } from '../policy/model';
import { isOversize } from './oversize';

/** What the application does when a scan has errors. */
export const ON_ERRORS = ['clean', 'reject'] as const;
export type OnErrors = (typeof ON_ERRORS)[number];

export interface ServerRefusal {
  readonly kind: 'throws' | 'rejects';
  readonly message: string;
  /** In the order of the source, without the findings on end tags. */
  readonly causes: readonly Finding[];
}

export const isThrow = ({ code }: Finding): boolean => code === 'java-would-throw';

function rejectsOnErrors({ traits }: Policy, chosen: OnErrors | undefined): boolean {
  return (chosen ?? traits.onErrors) === 'reject';
}

/** A throw comes first, since the application never gets to see the errors. */
export function refusalOf(result: ScanResult, policy: Policy, chosen?: OnErrors): ServerRefusal | undefined {
  const { findings, otherErrors, hasErrors } = result;
  const opens = ({ closes }: Finding): boolean => closes === undefined;
  const oversize = findings.filter(isOversize);
  if (oversize.length > 0) {
    const message = 'The server would refuse this document as too large, and give no output.';
    return { kind: 'throws', message, causes: oversize };
  }
  const throws = findings.filter(isThrow);
  if (throws.length > 0) {
    const message = 'The server would throw on this document, and give no output.';
    return { kind: 'throws', message, causes: throws.filter(opens) };
  }
  if (!hasErrors || !rejectsOnErrors(policy, chosen)) return undefined;
  const causes = [...findings.filter(({ rejects }) => rejects), ...otherErrors]
    .filter(opens)
    .sort((a, b) => a.start - b.start);
  return { kind: 'rejects', message: 'The server would reject this document.', causes };
}
