// Puts sanitized documents into a real browser: the DOM may hold only what the policy allows, and no script may run.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import type { Page } from 'playwright-core';
import { MODE_NAMES } from '../../core/modes';
import type { Policy } from '../../core/policy/model';
import { STARTERS } from '../../core/policy/starters';
import { scan } from '../../core/scan/scan';
import { hostileDocument } from '../properties/documents';
import { runs } from '../properties/settings';
import { policyFromXml } from '../support/policies';
import { openTestPage } from './chromium';
import { judge, type Seen } from './judge';

const BATCH = 100;
const MOST_SHOWN = 3;

const readStarter = (file: string) => readFileSync(join(__dirname, '../../policies', file), 'utf8');

async function inspect(page: Page, documents: string[], policy: Policy) {
  const call = <T>(name: string, list: string[]) => page.evaluate<T>(`${name}(${JSON.stringify(list)})`);
  const longhands = new Set(await call<string[]>('longhandsOf', [...policy.cssProperties.keys()]));
  const failures: { html: string; faults: string[] }[] = [];
  let scriptsRun = 0;
  for (let start = 0; start < documents.length; start += BATCH) {
    const batch = documents.slice(start, start + BATCH);
    const report: { seen: Seen[]; scriptsRun: number } = JSON.parse(await call('inspectAll', batch));
    scriptsRun += report.scriptsRun;
    report.seen.forEach((seen, index) => {
      const faults = judge(seen, policy, longhands);
      if (faults.length > 0) failures.push({ html: batch[index], faults });
    });
  }
  return { failures, scriptsRun };
}

async function sanitizedOutputIsSound(page: Page, documents: string[]): Promise<boolean> {
  let sound = true;
  for (const { name, file } of STARTERS.filter(({ name }) => name !== 'anythinggoes')) {
    for (const mode of MODE_NAMES) {
      const policy = policyFromXml(readStarter(file), mode);
      const sources = new Map(documents.map((html) => [scan(html, policy).cleanHtml, html]));
      // Plain text shows nothing.
      const outputs = [...sources.keys()].filter((html) => html.includes('<'));
      const { failures, scriptsRun } = await inspect(page, outputs, policy);
      console.log(
        `${name}, ${mode}: ${failures.length} of ${outputs.length} outputs unsound, ${scriptsRun} scripts ran`,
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
  }
  return sound;
}

/** The proof that the test can fail. */
async function unsanitizedInputIsCaught(page: Page, documents: string[]): Promise<boolean> {
  const { failures, scriptsRun } = await inspect(page, documents, policyFromXml(readStarter('antisamy.xml')));
  console.log(
    `unsanitized, which must fail: ${failures.length} of ${documents.length} unsound, ${scriptsRun} scripts ran`,
  );
  return failures.length > 0 && scriptsRun > 0;
}

async function main() {
  const { page, origin, close } = await openTestPage();
  try {
    const documents = fc
      .sample(hostileDocument, runs(2000))
      .map((html) => html.replaceAll('https://example.com', origin));
    console.log(`${documents.length} generated documents in Chromium ${page.context().browser()?.version()}`);
    const sound = await sanitizedOutputIsSound(page, documents);
    const caught = await unsanitizedInputIsCaught(page, documents.slice(0, 50));
    if (!sound || !caught) process.exitCode = 1;
  } finally {
    await close();
  }
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
