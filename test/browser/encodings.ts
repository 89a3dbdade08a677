// Runs `sanitize --write` on files in any encoding, and has the browser decode what was written for itself.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { mock } from 'node:test';
import fc from 'fast-check';
import { sanitize } from '../../server/cli/commands/sanitize';
import { FileError } from '../../server/workspace/files/file-error';
import { runs } from '../properties/settings';
import { attributeRule, policyFromXml, policyXml, tagRules } from '../support/policies';
import type { Browser } from './browser';
import { savedDocument, WORDS } from './encodings-documents';
import { openInspector, type Inspector } from './inspector';
import { judge } from './judge';

const BATCH = 25;
const MOST_SHOWN = 3;

const TITLES = attributeRule('title', Object.values(WORDS).join('|').toLowerCase());
const CONTENT = tagRules('p b', 'validate', TITLES + attributeRule('lang')) + tagRules('script', 'remove');
const META = ['charset', 'content', 'http-equiv'].map((name) => attributeRule(name)).join('');
const POLICIES = {
  'strips <meta>': policyXml({ tags: CONTENT }),
  'keeps <meta>': policyXml({ tags: CONTENT + tagRules('meta', 'validate', META), allowedEmpty: 'meta' }),
};

interface Page {
  source: Buffer;
  bytes: Buffer;
  /** Named only when the command warns that the file needs it. A frame's default is its parent's UTF-8. */
  charset?: string;
}

/** Gives nothing for a file that the command refuses, which must then be as it was. */
async function written(source: Buffer, folder: string): Promise<Page | undefined> {
  const file = join(folder, 'page.html');
  writeFileSync(file, source);
  const stderr = mock.method(process.stderr, 'write', () => true);
  try {
    await sanitize(file, { policy: join(folder, 'policy.xml'), write: true });
    const said = stderr.mock.calls.map((call) => call.arguments[0]).join('');
    return { source, bytes: readFileSync(file), charset: /still saved as (windows-1252)/.exec(said)?.[1] };
  } catch (error) {
    if (error instanceof FileError && readFileSync(file).equals(source)) return undefined;
    throw error;
  } finally {
    stderr.mock.restore();
  }
}

async function writeAll(sources: Buffer[], xml: string): Promise<Page[]> {
  const folder = mkdtempSync(join(tmpdir(), 'antisamy-encodings-'));
  try {
    writeFileSync(join(folder, 'policy.xml'), xml);
    const pages = [];
    for (const source of sources) pages.push(await written(source, folder));
    return pages.filter((page) => page !== undefined);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

async function inspect(browser: Browser, inspector: Inspector, pages: Page[], xml: string) {
  const policy = policyFromXml(xml);
  const failures: (Page & { fault: string })[] = [];
  let scriptsRun = 0;
  for (let start = 0; start < pages.length; start += BATCH) {
    const batch = pages.slice(start, start + BATCH);
    const report = await inspector.inspectPages(
      batch.map(({ bytes, charset }) =>
        browser.serve(bytes, `text/html${charset ? `; charset=${charset}` : ''}`),
      ),
    );
    scriptsRun += report.scriptsRun;
    report.seen.forEach((seen, index) => {
      const [fault] = judge(seen, policy, new Set());
      if (fault) failures.push({ ...batch[index], fault: `${fault}, read as ${seen.characterSet}` });
    });
  }
  return { failures, scriptsRun };
}

const show = (bytes: Buffer) => JSON.stringify(bytes.toString('latin1').replace(/(?:x\0*){100,}/g, 'x…'));

export async function writtenFilesAreSound(browser: Browser): Promise<boolean> {
  const inspector = await openInspector(browser);
  const sources = fc.sample(savedDocument, runs(100));
  let sound = true;
  for (const [name, xml] of Object.entries(POLICIES)) {
    const pages = await writeAll(sources, xml);
    const { failures, scriptsRun } = await inspect(browser, inspector, pages, xml);
    console.log(
      `files in any encoding, policy ${name}: ${failures.length} of ${pages.length} written files unsound, ${scriptsRun} scripts ran, ${sources.length - pages.length} refused`,
    );
    for (const { fault, source, bytes } of failures.slice(0, MOST_SHOWN))
      console.log(`  ${fault}\n    input:  ${show(source)}\n    output: ${show(bytes)}`);
    // Refusing every file would be sound too.
    sound &&= failures.length === 0 && scriptsRun === 0 && pages.length > sources.length / 3;
  }

  const untouched = sources.slice(0, BATCH).map((source) => ({ source, bytes: source }));
  const { failures, scriptsRun } = await inspect(browser, inspector, untouched, POLICIES['keeps <meta>']);
  console.log(
    `unsanitized files, which must fail: ${failures.length} of ${untouched.length} unsound, ${scriptsRun} scripts ran`,
  );
  return sound && failures.length > 0 && scriptsRun > 0;
}
