// What must hold of `documented` mode on real documents, under the starters and every corpus policy.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { STARTERS } from '../../core/policy/starters';
import { isLoss, loadPolicy, PolicyError, scan, ScanError, type Finding } from '../../server/library';
import { corpusDocuments, corpusPolicies } from './corpus';
import type { Measure } from './measure';

function slicesWhatItNames(html: string, { start, end, subject, code, closes, message }: Finding): boolean {
  const slice = html.slice(start, end).toLowerCase();
  if (start < 0 || end > html.length || start >= end) return false;
  switch (subject.kind) {
    case 'attribute':
      if (slice.startsWith(subject.attribute)) return true;
    // falls through: an invalid value can cost the tag, and `rel` is added to one
    case 'tag':
      if (closes !== undefined || code === 'stray-end-tag') return /^<\/[^>]+>$/.test(slice);
      return message.includes('implied') || slice.replace('</', '<').startsWith(`<${subject.tag}`);
    case 'css-declaration':
      return slice.startsWith(subject.property.toLowerCase());
    case 'css-import':
      return slice.startsWith('@import');
    case 'other':
      return subject.name !== 'comment' || /^<!|^\[/.test(slice);
    default:
      return slice.trim() === slice;
  }
}

export async function measureCorpusInvariants(): Promise<Measure[]> {
  const row = (name: string): Measure => ({
    name: `Corpus, documented: ${name}`,
    agreed: 0,
    total: 0,
    floor: 100,
    differences: [],
  });
  const [stable, ranges] = [
    row('a second scan loses and changes nothing'),
    row('a range slices what it names'),
  ];
  const count = (measure: Measure, holds: boolean, describe: () => string) => {
    measure.total++;
    if (holds) measure.agreed++;
    else if (measure.differences.length < 10) measure.differences.push(describe());
  };
  const documents = corpusDocuments().map((path) => ({
    name: basename(path),
    html: readFileSync(path, 'utf8'),
  }));
  for (const source of [...STARTERS.map(({ name }) => name), ...corpusPolicies()]) {
    const policy = await loadPolicy(source).catch((error) => {
      if (!(error instanceof PolicyError)) throw error;
    });
    if (!policy) continue;
    // Indenting and escaping can take the output past a size limit that the input met.
    const unlimited = { ...policy, directives: { ...policy.directives, maxInputSize: Infinity } };
    for (const { name, html } of documents) {
      const where = `${basename(source)}, ${name}`;
      try {
        const { cleanHtml, findings } = scan(html, policy);
        const again = scan(cleanHtml, unlimited);
        const loss = again.findings.find(isLoss);
        count(
          stable,
          !loss && again.cleanHtml === cleanHtml,
          () => `${where}: ${loss?.message ?? 'the text changes'}`,
        );
        for (const finding of findings) {
          count(
            ranges,
            slicesWhatItNames(html, finding),
            () => `${where} at ${finding.start}: ${finding.message}`,
          );
        }
      } catch (error) {
        if (!(error instanceof ScanError && error.code === 'input-too-large')) throw error;
      }
    }
  }
  return [stable, ranges];
}
