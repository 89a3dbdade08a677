// Compares one scan with Java's.
import { outlineContent, sameContent } from '../../core/content/fixes/same-content';
import { VOID_ELEMENTS } from '../../core/html/elements';
import { isLetThrough } from '../../core/judge/finding';
import type { ScanResult } from '../../core/judge/result';
import type { Policy } from '../../core/policy/model';
import { scan } from '../../core/scan';
import { ScanError } from '../../core/scan-error';
import { loadPolicy, PolicyError, type Mode } from '../../server/library';
import { findExcess } from './excess';
import type { JavaLibrary, JavaMode, JavaReply } from './java-library';

export interface Subject {
  policyPath: string;
  policy: Policy;
}

export interface Comparison {
  java: JavaReply;
  /** Absent when we refuse the document. */
  ours?: ScanResult;
  /** We refuse the document, or say that Java would throw. */
  foreseesThrow: boolean;
  /** Where Java throws, this and the next say whether we foresee it. */
  sameContent: boolean;
  sameBytes: boolean;
  /** What the policy refuses in Java's output, as a browser reads it. */
  excess?: string;
}

export const modeOf = (scanner: JavaMode, release: string) => `${scanner}@${release}` as const;

export async function loadOrRefuse(policyPath: string, mode: Mode): Promise<Policy | undefined> {
  try {
    return await loadPolicy(policyPath, { mode });
  } catch (error) {
    if (error instanceof PolicyError) return undefined;
    throw error;
  }
}

export function expandSelfClosed(html: string): string {
  return html.replace(/<([^\s<>/]+)((?:\s[^<>]*)?)\/>/g, (tag, name, attributes) =>
    VOID_ELEMENTS.has(name) ? tag : `<${name}${attributes.trimEnd()}></${name}>`,
  );
}

export function scanOrRefuse(html: string, policy: Policy): ScanResult | undefined {
  try {
    return scan(html, policy);
  } catch (error) {
    if (error instanceof ScanError) return undefined;
    throw error;
  }
}

export async function compareScan(
  library: JavaLibrary,
  { policy, policyPath }: Subject,
  html: string,
): Promise<Comparison> {
  const reply = library.scan(policyPath, policy.mode as JavaMode, html);
  const ours = scanOrRefuse(html, policy);
  const java = await reply;
  const foreseesThrow = !ours || ours.findings.some(({ code }) => code === 'java-would-throw');
  const excess = java.output === undefined ? undefined : findExcess(java.output, policy);
  if (java.output === undefined || !ours || foreseesThrow) {
    const agrees = foreseesThrow && java.output === undefined;
    return { java, ours, foreseesThrow, sameContent: agrees, sameBytes: agrees, excess };
  }
  const [theirs, mine] = [expandSelfClosed(java.output), expandSelfClosed(ours.cleanHtml)];
  return {
    java,
    ours,
    foreseesThrow,
    excess,
    sameContent: sameContent(theirs, mine),
    sameBytes: theirs === mine,
  };
}

export const saysLetThrough = (ours?: ScanResult) => ours?.findings.some(isLetThrough) ?? false;

/** Whether our output has any tag, attribute, comment or word more often than Java's. */
export function keepsMoreThanJava({ java, ours, sameContent }: Comparison): boolean {
  if (sameContent || !ours || java.output === undefined) return false;
  const pieces = (html: string) =>
    outlineContent(expandSelfClosed(html)).match(/<[^\s>/]+|[\p{L}\p{N}]/gu) ?? [];
  const allowance = new Map<string, number>();
  for (const piece of pieces(java.output)) allowance.set(piece, (allowance.get(piece) ?? 0) + 1);
  return pieces(ours.cleanHtml).some(
    (piece) => allowance.set(piece, (allowance.get(piece) ?? 0) - 1).get(piece)! < 0,
  );
}
