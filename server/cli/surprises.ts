import { isLetThrough, isTimeout, type Finding } from '../../core/judge/finding';
import type { Policy } from '../../core/policy/model';

const STRICTER = "This output is stricter than the server's.";

/** Stripping is the job of `sanitize` and goes unreported, but for what the policy's author would not expect. */
export function surprisesAmong(
  findings: readonly Finding[],
  { directives }: Policy,
): Pick<Finding, 'code' | 'start' | 'end' | 'message'>[] {
  const firsts = new Map<string, Finding>();
  for (const finding of findings) {
    const { code, message, closes } = finding;
    const surprises =
      isTimeout(finding) ||
      isLetThrough(finding) ||
      code === 'java-would-throw' ||
      (code === 'css-import-removed' && directives.embedStyleSheets);
    if (surprises && closes === undefined && !firsts.has(message)) firsts.set(message, finding);
  }
  return [...firsts.values()].map((finding) =>
    isLetThrough(finding) ? { ...finding, message: `${finding.message} ${STRICTER}` } : finding,
  );
}
