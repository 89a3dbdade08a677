// Compares one scan with Java's.
import { outlineContent, sameContent } from '../../core/content/same-content';
import { VOID_ELEMENTS } from '../../core/html/elements';
import type { ScanResult } from '../../core/judge/result';
import type { Policy } from '../../core/policy/model';
import { scan } from '../../core/scan';
import { ScanError } from '../../core/scan-error';
import type { JavaLibrary, JavaMode, JavaReply } from './java-library';

export interface Subject {
  policyPath: string;
  policy: Policy;
}

export interface Comparison {
  java: JavaReply;
  /** Absent when we refuse the document. */
  ours?: ScanResult;
  /** Where Java throws: whether we refuse too, or say what Java would do. */
  sameContent: boolean;
  sameBytes: boolean;
}

function expandSelfClosed(html: string): string {
  return html.replace(/<([^\s<>/]+)((?:\s[^<>]*)?)\/>/g, (tag, name, attributes) =>
    VOID_ELEMENTS.has(name) ? tag : `<${name}${attributes}></${name}>`,
  );
}

function scanOrRefuse(html: string, policy: Policy): ScanResult | undefined {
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
  if (java.output === undefined) return { java, ours, sameContent: foreseesThrow, sameBytes: foreseesThrow };
  if (!ours || foreseesThrow) return { java, ours, sameContent: false, sameBytes: false };
  const [theirs, mine] = [expandSelfClosed(java.output), expandSelfClosed(ours.cleanHtml)];
  return { java, ours, sameContent: sameContent(theirs, mine), sameBytes: theirs === mine };
}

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

/** Cuts pieces out of `html` for as long as it still differs, first by whole tags and then by characters. */
async function shrink(html: string, stillDiffers: (html: string) => Promise<boolean>): Promise<string> {
  for (const unit of [/<[^<>]*>|[^<]+|</g, /[^;{}\s]+|[;{}]|\s+/g, /./gsu]) {
    let pieces: string[] = html.match(unit) ?? [];
    for (let size = Math.ceil(pieces.length / 2); size >= 1; size = size === 1 ? 0 : Math.ceil(size / 2)) {
      for (let start = 0; start < pieces.length;) {
        const rest = pieces.toSpliced(start, size);
        if (await stillDiffers(rest.join(''))) pieces = rest;
        else start += size;
      }
    }
    html = pieces.join('');
  }
  return html;
}

export async function describeDifference(
  library: JavaLibrary,
  subject: Subject,
  html: string,
  differs: (comparison: Comparison) => boolean,
): Promise<string> {
  const small = await shrink(html, async (candidate) =>
    differs(await compareScan(library, subject, candidate)),
  );
  const { java, ours } = await compareScan(library, subject, small);
  const thrown = ours?.findings.find(({ code }) => code === 'java-would-throw')?.message;
  return [
    `${subject.policy.mode}, ${subject.policy.file.replace(/^.*\//, '')}: ${JSON.stringify(small)}`,
    `  Java: ${java.output === undefined ? `throws ${java.message.slice(0, 160)}` : JSON.stringify(java.output)}`,
    `  ours: ${ours ? (thrown ?? JSON.stringify(ours.cleanHtml)) : 'refused'}`,
  ].join('\n');
}
