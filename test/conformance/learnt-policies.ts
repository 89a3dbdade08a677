// The halves of the corpus that policies are learnt from.
import { readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import fc from 'fast-check';
import { learnPolicy } from '../../core/learn/learn';
import type { Mode } from '../../core/mode';
import { corpusDocuments, SHARED } from './corpus';

export const LEARNT_MODES: Mode[] = ['documented', 'java-dom', 'java-sax@1.5.3', 'esapi', 'sling'];

export function halves(documents: string[], seed: number): [string[], string[]] {
  const minLength = documents.length;
  const [shuffled] = fc.sample(fc.shuffledSubarray(documents, { minLength }), { seed, numRuns: 1 });
  const middle = Math.ceil(shuffled.length / 2);
  return [shuffled.slice(0, middle), shuffled.slice(middle)];
}

export function bySource(): Map<string, string[]> {
  const sources = new Map<string, string[]>();
  for (const path of corpusDocuments()) {
    const [source] = relative(join(SHARED, 'corpus/html'), path).split(sep);
    sources.set(source, [...(sources.get(source) ?? []), readFileSync(path, 'utf8')]);
  }
  return sources;
}

export function learn(documents: string[], mode: Mode): string {
  return learnPolicy(
    documents.map((html) => ({ html, spotOf: () => undefined })),
    mode,
  ).text;
}
