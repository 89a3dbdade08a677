// No quick fix on a policy may stop a server from loading it, or make the server throw.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { checkPolicy, type PolicyDiagnostic } from '../../../core/lint/check-policy';
import type { Mode } from '../../../core/mode';
import { openPolicy } from '../../../core/open-policy';
import type { PolicyFix } from '../../../core/policy/checks/check';
import { STARTERS } from '../../../core/policy/starters';
import { applyEdits } from '../../../core/text/span';
import { corpusDocuments, corpusPolicies } from '../corpus';
import type { JavaLibrary } from '../java-library';
import { measureOf, type Measure } from '../measure';
import type { Options } from '../options';
import { Random } from '../random';

/** Each needs a regexp, a directive or a list that a fix could take away. */
const PROBES = [
  ...['p', '.a', '#a', 'a:hover', 'a[href="x"]'].map((selector) => `<style>${selector}{color:red}</style>`),
  '<p style="margin:0 auto;font:10px \'a b\';color:#fff" data-a="1" title="a">a<br><i></i></p><!--a-->',
  '<a href="https://example.com/a?b=c" target="_blank"><img src="/a.png" alt=""></a><g>a</g>',
];
const SAMPLED_POLICIES = 3;
const DOCUMENTS_A_FIX = 4;

const open = (text: string, mode: Mode) =>
  openPolicy(text, { file: 'policy.xml', mode, readInclude: () => ({ failure: 'stands alone' }) });

function readPolicy(path: string) {
  const bytes = readFileSync(path);
  const encoding = /^<\?xml[^>]*8859-1/.test(bytes.toString('latin1')) ? 'latin1' : 'utf8';
  return { name: basename(path), text: bytes.toString(encoding), encoding } as const;
}

const overlaps = (a: PolicyFix, b: PolicyFix) =>
  a.edits.some((one) => b.edits.some((other) => one.start <= other.end && other.start <= one.end));

/** Every fix is in one batch. Those of a batch touch different places, so that one load judges them all. */
function inBatches(diagnostics: PolicyDiagnostic[]): PolicyFix[][] {
  const distinct = new Map(
    diagnostics.flatMap(({ fixes }) => fixes).map((fix) => [JSON.stringify(fix.edits), fix]),
  );
  const batches: PolicyFix[][] = [];
  for (const fix of distinct.values()) {
    const batch = batches.find((others) => !others.some((other) => overlaps(fix, other)));
    if (batch) batch.push(fix);
    else batches.push([fix]);
  }
  return batches;
}

async function throwsOn(java: JavaLibrary, path: string, documents: string[]): Promise<boolean[]> {
  const verdicts: boolean[] = [];
  for (const html of documents) verdicts.push(Boolean((await java.scan(path, 'java-dom', html)).throws));
  return verdicts;
}

/** The fixes are those offered with this version chosen, and those offered with none. */
export async function measureQuickFixes(
  java: JavaLibrary,
  { full, seed }: Options,
  modes: Mode[] = [`java-dom@${java.version}`, 'java-dom', 'documented'],
): Promise<Measure[]> {
  const random = new Random(seed + Number(java.version.replaceAll('.', '')));
  const [all, corpus] = [corpusPolicies(), corpusDocuments()];
  const paths =
    full || all.length === 0 ? all : Array.from({ length: SAMPLED_POLICIES }, () => random.pick(all));
  const harms: string[] = [];
  let total = 0;
  for (const { name, text, encoding } of paths.map(readPolicy)) {
    const write = (xml: string) => java.writePolicy(Buffer.from(xml, encoding));
    const original = write(text);
    if ((await java.load(original)).throws) continue;
    const real = Array.from({ length: full ? DOCUMENTS_A_FIX : 0 }, () =>
      readFileSync(random.pick(corpus), 'utf8'),
    );
    const documents = [...PROBES, ...real];
    const before = await throwsOn(java, original, documents);
    const harmOf = async (fixes: PolicyFix[]) => {
      const path = write(
        applyEdits(
          text,
          fixes.flatMap(({ edits }) => edits),
        ),
      );
      const loaded = await java.load(path);
      if (loaded.throws) return `it is refused: ${loaded.message.slice(0, 160)}`;
      const index = (await throwsOn(java, path, documents)).findIndex((throws, at) => throws && !before[at]);
      return index === -1 ? undefined : `it throws on ${documents[index].slice(0, 60)}`;
    };
    for (const batch of inBatches(modes.flatMap((mode) => checkPolicy(open(text, mode))))) {
      total += batch.length;
      // Fixes are not made to be applied together, so a batch that fails only says where to look.
      for (const fix of (await harmOf(batch)) ? batch : []) {
        const harm = await harmOf([fix]);
        if (harm) harms.push(`${name}, after "${fix.title}": ${harm}`);
      }
    }
  }
  const rows = [measureOf('Quick fixes on corpus policies: still loads, throws on no more', total, harms)];
  return java.version === '1.4.4' ? rows : [...rows, await measureStarters(java)];
}

async function measureStarters(java: JavaLibrary): Promise<Measure> {
  const faults: string[] = [];
  for (const { file } of STARTERS) {
    const path = join(__dirname, '../../../policies', file);
    const index = (await throwsOn(java, path, PROBES)).indexOf(true);
    if (index !== -1) faults.push(`${file} throws on ${PROBES[index]}`);
  }
  return measureOf('Starters throw on no selector or style', STARTERS.length, faults);
}
