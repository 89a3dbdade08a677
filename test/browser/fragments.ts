// Puts sanitized documents into a real browser: the DOM may hold only what the policy allows, and no script may run.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { MODE_NAMES } from '../../core/engines';
import type { Mode } from '../../core/mode';
import type { Policy } from '../../core/policy/model';
import { STARTERS } from '../../core/policy/starters';
import { scan } from '../../core/scan';
import { tolerateMissingCorpus } from '../conformance/corpus';
import { bySource, halves, learn, LEARNT_MODES } from '../conformance/learnt-policies';
import { hostileDocument } from '../properties/documents';
import { runs } from '../properties/settings';
import { policyFromXml } from '../support/policies';
import type { Browser } from './browser';
import { openInspector, type Inspector } from './inspector';
import { judge } from './judge';

/** Between them, these have every older parser and writer. They are tried under the widest starter. */
const OLDER_MODES: Mode[] = [
  'java-dom@1.4.4',
  'java-dom@1.5.3',
  'java-sax@1.6.4',
  'java-sax@1.6.8',
  'sling@2.2.16',
];
const WIDEST = 'myspace';
const MODERN_CSS = '<directive name="modernCss" value="true"/>';
const SEED = 178;
const BATCH = 100;
const MOST_SHOWN = 3;

const readStarter = (file: string) => readFileSync(join(__dirname, '../../policies', file), 'utf8');

async function inspect(inspector: Inspector, documents: string[], policy: Policy) {
  const longhands = await inspector.longhandsOf([...policy.cssProperties.keys()]);
  const failures: { html: string; faults: string[] }[] = [];
  let scriptsRun = 0;
  for (let start = 0; start < documents.length; start += BATCH) {
    const batch = documents.slice(start, start + BATCH);
    const report = await inspector.inspectAll(batch);
    scriptsRun += report.scriptsRun;
    report.seen.forEach((seen, index) => {
      const faults = judge(seen, policy, longhands);
      if (faults.length > 0) failures.push({ html: batch[index], faults });
    });
  }
  return { failures, scriptsRun };
}

function* starterPolicies(): Generator<[string, Policy]> {
  for (const { name, file } of STARTERS.filter(({ name }) => name !== 'anythinggoes')) {
    const xml = readStarter(file);
    for (const mode of name === WIDEST ? [...MODE_NAMES, ...OLDER_MODES] : MODE_NAMES)
      yield [`${name}, ${mode}`, policyFromXml(xml, mode)];
    if (name === WIDEST)
      yield [`${name} with modernCss`, policyFromXml(xml.replace('<directives>', `$&${MODERN_CSS}`))];
  }
}

const learntXml = new Map<string, string>();

/** From the very documents that then attack them, and from half of a source in the corpus. `--full` takes all sources and modes. */
function* learntPolicies(hostile: string[]): Generator<[string, Policy]> {
  const isFull = process.argv.includes('--full');
  if (!process.env.CI) tolerateMissingCorpus();
  const sources = [...bySource()].map(([name, all]) => [name, halves(all, SEED)[0]] as const);
  const lessons = [['these documents', isFull ? hostile : hostile.slice(0, 500)] as const, ...sources];
  for (const [source, documents] of lessons.slice(0, isFull ? undefined : 2)) {
    for (const mode of LEARNT_MODES.slice(0, isFull ? undefined : 2)) {
      const name = `learnt from ${source}, ${mode}`;
      if (!learntXml.has(name)) learntXml.set(name, learn(documents, mode));
      yield [name, policyFromXml(learntXml.get(name), mode)];
    }
  }
}

async function sanitizedOutputIsSound(inspector: Inspector, documents: string[]): Promise<boolean> {
  let sound = true;
  for (const [name, policy] of [...starterPolicies(), ...learntPolicies(documents)]) {
    const sources = new Map(documents.map((html) => [scan(html, policy).cleanHtml, html]));
    // Plain text shows nothing.
    const outputs = [...sources.keys()].filter((html) => html.includes('<'));
    const { failures, scriptsRun } = await inspect(inspector, outputs, policy);
    console.log(
      `${name}: ${failures.length} of ${outputs.length} outputs unsound, ${scriptsRun} scripts ran`,
    );
    for (const { html, faults } of failures
      .sort((a, b) => a.html.length - b.html.length)
      .slice(0, MOST_SHOWN)) {
      console.log(
        `  ${faults[0]}\n    input:  ${JSON.stringify(sources.get(html))}\n    output: ${JSON.stringify(html)}`,
      );
    }
    sound &&= failures.length === 0 && scriptsRun === 0;
  }
  return sound;
}

/** The proof that the test can fail. */
async function unsanitizedInputIsCaught(inspector: Inspector, documents: string[]): Promise<boolean> {
  const { failures, scriptsRun } = await inspect(
    inspector,
    documents,
    policyFromXml(readStarter('antisamy.xml')),
  );
  console.log(
    `unsanitized, which must fail: ${failures.length} of ${documents.length} unsound, ${scriptsRun} scripts ran`,
  );
  return failures.length > 0 && scriptsRun > 0;
}

export async function fragmentsAreSound(browser: Browser): Promise<boolean> {
  const inspector = await openInspector(browser);
  const documents = fc
    .sample(hostileDocument, runs(2000))
    .map((html) => html.replaceAll('https://example.com', browser.origin));
  console.log(`${documents.length} generated documents`);
  const sound = await sanitizedOutputIsSound(inspector, documents);
  const caught = await unsanitizedInputIsCaught(inspector, documents.slice(0, 50));
  return sound && caught;
}
