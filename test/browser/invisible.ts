// Taking out only the losses that we call invisible must leave every pixel as it was.
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { smallestEdits } from '../../core/content/fixes/smallest-edits';
import { invisibleLosses } from '../../core/content/visibility';
import { browserVerdict } from '../../core/css/browser-grammar';
import { isLoss, type Finding } from '../../core/judge/finding';
import { applyEdits } from '../../core/text/span';
import { loadPolicy, scan, type Policy } from '../../server/library';
import { corpusDocuments, SHARED, tolerateMissingCorpus } from '../conformance/corpus';
import type { Browser } from './browser';

const POLICY = join(SHARED, 'corpus/policies/antisamy-1.7.8/antisamy.xml');
const MODES = ['java-dom', 'java-sax', 'documented'] as const;
const LEAST_UNCHANGED = 0.99;
const LEAST_INVISIBLE_IN_WORD = 0.9;
/** Without `--full`, one document in this many is drawn. */
const SAMPLE_STEP = 8;
const DECLARATION = /(?<=[\s;{"'])[a-z-]+:[^;{}"'<>!&]+(?=[;}"!])/g;
const FROM_WORD = /<meta name="?Generator"? content="Microsoft Word/i;

function judge(file: string, policy: Policy) {
  const html = readFileSync(file, 'utf8');
  const losses = scan(html, policy).findings.filter(isLoss);
  const invisible = invisibleLosses(html, losses);
  const without = (going: Finding[]) => applyEdits(html, smallestEdits(html, going, policy.traits));
  return { file, html, losses, invisible: [...invisible], without };
}

const count = (losses: Finding[]) => losses.filter(({ closes }) => closes === undefined).length;

export function report(label: string, part: number, whole: number, passed: boolean): boolean {
  console.log(`  ${passed ? 'ok' : 'FAILED'}: ${label}: ${part} of ${whole}`);
  return passed;
}

/** Another policy may refuse any declaration, so each that we say browsers ignore is put to the browser. */
async function ignoredDeclarationsAreIgnored(
  files: string[],
  evaluate: Browser['evaluate'],
): Promise<boolean> {
  const found = files.flatMap((file) => readFileSync(file, 'utf8').match(DECLARATION) ?? []);
  const ignored = [...new Set(found)].filter((declaration) => {
    const colon = declaration.indexOf(':');
    const verdict = browserVerdict(declaration.slice(0, colon), declaration.slice(colon + 1));
    return verdict === 'invalid-value' || verdict === 'unknown-property';
  });
  const accepted = await evaluate<string[]>(
    `${JSON.stringify(ignored)}.filter((text) => CSS.supports(text))`,
  );
  for (const declaration of accepted) console.log(`  the browser accepts ${declaration}`);
  return report(
    'declarations rightly called ignored',
    ignored.length - accepted.length,
    ignored.length,
    accepted.length === 0,
  );
}

export async function invisibleLossesChangeNoPixel({
  goto,
  serve,
  evaluate,
  screenshot,
}: Browser): Promise<boolean> {
  if (!screenshot) return true;
  if (!process.env.CI) tolerateMissingCorpus();
  const files = corpusDocuments();
  if (files.length === 0) {
    console.log('  Invisible losses were not drawn: the corpus is missing.');
    return true;
  }
  const pictures = new Map<string, Buffer>();
  async function draw(html: string): Promise<Buffer> {
    if (!pictures.has(html)) {
      await goto(serve(html, 'text/html; charset=utf-8'));
      pictures.set(html, await screenshot());
    }
    return pictures.get(html);
  }
  const looksSame = async (a: string, b: string) => (await draw(a)).equals(await draw(b));

  const step = process.argv.includes('--full') ? 1 : SAMPLE_STEP;
  const results = [await ignoredDeclarationsAreIgnored(files, evaluate)];
  for (const mode of MODES) {
    const policy = await loadPolicy(POLICY, { mode });
    const documents = files.map((file) => judge(file, policy));
    const drawn = documents.filter((_, index) => index % step === 0);
    let same = 0;
    for (const { file, html, invisible, without } of drawn) {
      if (await looksSame(html, without(invisible))) same++;
      else console.log(`  looks different: ${relative(SHARED, file)}`);
    }
    const pastes = documents.filter(({ html }) => FROM_WORD.test(html.replace(/\s+/g, ' ')));
    const quiet = count(pastes.flatMap(({ invisible }) => invisible));
    const all = count(pastes.flatMap(({ losses }) => losses));
    results.push(
      report(
        `${mode}, documents that look the same`,
        same,
        drawn.length,
        same / drawn.length >= LEAST_UNCHANGED,
      ),
      report(
        `${mode}, invisible losses in ${pastes.length} Word pastes`,
        quiet,
        all,
        quiet / all >= LEAST_INVISIBLE_IN_WORD,
      ),
    );
    if (mode !== MODES[0]) continue;
    // The negative control: calling every loss invisible must fail this check.
    same = 0;
    for (const { html, losses, without } of drawn) if (await looksSame(html, without(losses))) same++;
    results.push(
      report('control, the same without any loss', same, drawn.length, same / drawn.length < LEAST_UNCHANGED),
    );
  }
  return results.every(Boolean);
}
