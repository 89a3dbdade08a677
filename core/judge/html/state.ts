import { derived } from '../../text/memo';
import type { Policy } from '../../policy/model';
import type { Traits } from '../../policy/traits';
import { excerpt } from '../../text/quote';
import type { ScanContext } from '../context';
import type { CssResult } from '../css/result';
import type { Finding, ScanDetails } from '../finding';

/** The policy's file name, for messages. */
export const nameOfPolicy = derived(
  ({ file }: Policy) => excerpt(file.replace(/^.*[\\/]/, '')) || 'the policy',
);

/** What the steps of one scan share. */
export class ScanState {
  readonly policy: Policy;
  readonly traits: Traits;
  readonly policyName: string;
  /** The user guide promises this of `useXHTML`, and no server keeps the promise. */
  readonly writesWellFormedXml: boolean;
  readonly findings: Finding[] = [];
  /** What the server counts as an error although nothing that was written is lost. */
  readonly otherErrors: Finding[] = [];
  readonly details: ScanDetails | undefined;
  /** By source text, the `style` values that the policy's cache does not hold: those with details or a timeout. */
  readonly styles = new Map<string, CssResult>();

  constructor(
    readonly html: string,
    readonly context: ScanContext,
  ) {
    this.policy = context.policy;
    this.traits = this.policy.traits;
    this.writesWellFormedXml = this.policy.directives.useXHTML && !this.traits.predictsServer;
    this.policyName = nameOfPolicy(this.policy);
    this.details = context.wantsDetails ? { kept: [], rewrites: [] } : undefined;
  }

  /** Takes back the findings made since there were `count`, because a larger loss covers them. */
  retractFrom(count: number): void {
    if (this.findings.length > count) this.findings.length = count;
  }
}
