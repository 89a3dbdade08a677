// Turns a scan on which we differ from Java into a small case.
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isLetThrough } from '../../core/judge/finding';
import { compareScan, type Comparison, type Subject } from './agreement';
import { SHARED } from './corpus';
import type { JavaLibrary } from './java-library';
import { CACHE, digest } from './maven';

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

/** A generated policy would be gone when the run ends. */
function lastingPath(policyPath: string): string {
  if (policyPath.startsWith(SHARED)) return policyPath;
  const folder = join(CACHE, 'policies');
  const path = join(folder, `${digest(readFileSync(policyPath)).slice(0, 8)}.xml`);
  mkdirSync(folder, { recursive: true });
  copyFileSync(policyPath, path);
  return path;
}

/** The directives that are on, and the actions of the tags in `html`, where they are not `validate`. */
function summarise({ policy }: Subject, html: string): string {
  const directives = Object.entries(policy.directives).flatMap(([name, value]) =>
    value === 'encode' || (value === true && !name.startsWith('omit')) ? name : [],
  );
  const tags = [...new Set(html.toLowerCase().match(/(?<=<\/?)[a-z][\w:-]*/g))].map(
    (name) => `${name}=${policy.tags.get(name)?.action ?? 'none'}`,
  );
  return [...directives, ...tags.filter((tag) => !tag.endsWith('=validate'))].join(' ');
}

export async function describeDifference(
  library: JavaLibrary,
  subject: Subject,
  html: string,
  differs: (comparison: Comparison) => boolean,
): Promise<string> {
  // Without this, shrinking slides to whichever other difference has the shortest case.
  const kindOf = ({ java }: Comparison) => java.throws ?? (java.errors > 0 ? 'errors' : 'none');
  const original = await compareScan(library, subject, html);
  const small = await shrink(html, async (candidate) => {
    const comparison = await compareScan(library, subject, candidate);
    return differs(comparison) && (!original.sameBytes || kindOf(comparison) === kindOf(original));
  });
  const { java, ours, excess } = await compareScan(library, subject, small);
  const thrown = ours?.findings.find(({ code }) => code === 'java-would-throw')?.message;
  const theirs =
    java.output === undefined
      ? `throws ${java.message.slice(0, 160)}`
      : `${JSON.stringify(java.output)}, ${java.keys.slice(0, 3).join(' ') || 'no error'}`;
  const mine = ours && `${JSON.stringify(ours.cleanHtml)}, ${ours.hasErrors ? 'hasErrors' : 'no error'}`;
  return [
    `${subject.policy.mode} ${JSON.stringify(small)}`,
    `  under: ${lastingPath(subject.policyPath)} ${summarise(subject, small)}`,
    `  Java:  ${theirs}`,
    ...(excess ? [`  more:  ${excess}`] : []),
    `  ours:  ${thrown ?? mine ?? 'refused'}`,
    ...(ours?.findings.filter(isLetThrough).map(({ message }) => `  says:  ${message}`) ?? []),
  ].join('\n');
}
