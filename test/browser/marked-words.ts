// Where a reader sees other words in the real server's output than in the document, we must have a visible mark.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { noticeabilityOf } from '../../core/content/verdict/noticeability';
import { withVisibility } from '../../core/content/visibility';
import { isLoss } from '../../core/judge/finding';
import type { Span } from '../../core/text/span';
import { loadOrRefuse, scanOrRefuse } from '../conformance/agreement';
import { corpusDocuments, corpusPages, corpusPolicies, tolerateMissingCorpus } from '../conformance/corpus';
import { digest } from '../conformance/maven';
import type { Browser } from './browser';
import { report } from './invisible';
import { openReader, placesThatDiffer, readingOf, type Place, type Reading } from './seen-words';
import { fetchServers, openServers, type Server } from './servers';

const LEAST_MARKED = 0.99;
const LEAST_TRUE = 0.98;
/** Of all pairs of a document and a policy, each server gets one in so many. */
const STRIDE = { sample: 211, full: 23 };
const MISSES_SHOWN = 3;

const touch = (a: Span, b: Span) => a.start <= b.end && b.start <= a.end;

/** Only with the corpus, and before the network is taken away. */
export function fetchWhatWordsNeed(): void {
  if (corpusFiles().length > 0) fetchServers();
}

function corpusFiles(): string[] {
  if (!process.env.CI) tolerateMissingCorpus();
  return [...corpusDocuments(), ...corpusPages()];
}

/** Many scans give the same output, which is drawn once. */
async function openComparer(browser: Browser) {
  const read = await openReader(browser);
  const readings = new Map<string, Promise<Reading>>();
  const known = new Map<string, Place[]>();
  return async (html: string, output: string): Promise<Place[]> => {
    const key = digest(html, output);
    if (!readings.has(html))
      readings.set(
        html,
        read(html).then((seen) => readingOf(html, seen)),
      );
    if (!known.has(key)) known.set(key, placesThatDiffer(await readings.get(html), await read(output)));
    return known.get(key);
  };
}

async function* scansOf(
  { mode, clean }: Server,
  files: string[],
  isChosen: () => boolean,
  compare: (html: string, output: string) => Promise<Place[]>,
) {
  for (const path of corpusPolicies()) {
    const chosen = files.filter(isChosen);
    // Not every server is given the files that a policy includes.
    const standsAlone = chosen.length > 0 && !readFileSync(path).includes('<include');
    const policy = standsAlone && (await loadOrRefuse(path, mode));
    const scans = (policy ? chosen : []).map(async (file) => {
      const html = readFileSync(file, 'utf8');
      const output = await clean(path, html);
      if (output === undefined) return [];
      const findings = withVisibility(html, scanOrRefuse(html, policy)?.findings ?? []);
      const marks = findings.filter((finding) => noticeabilityOf(html, finding).harm !== 'invisible');
      return {
        name: `${basename(file)} under ${basename(path)}`,
        marks,
        places: await compare(html, output),
      };
    });
    yield* (await Promise.all(scans)).flat();
  }
}

export async function changedWordsAreMarked(browser: Browser): Promise<boolean> {
  // Only Chromium's driver has it.
  if (!browser.screenshot) return true;
  const files = corpusFiles();
  if (files.length === 0) {
    console.log('  Words were not compared: the corpus is missing.');
    return true;
  }
  const isFull = process.argv.includes('--full');
  const compare = await openComparer(browser);
  const { servers, close } = openServers();
  const results: boolean[] = [];
  const sum = { scans: 0, places: 0, marked: 0, markedAsLoss: 0, spaces: 0, trueSpaces: 0 };
  let turn = 0;
  try {
    for (const server of servers) {
      const before = { ...sum };
      const misses: string[] = [];
      const scans = scansOf(server, files, () => turn++ % STRIDE[isFull ? 'full' : 'sample'] === 0, compare);
      for await (const { name, marks, places } of scans) {
        sum.scans++;
        for (const place of places) {
          const there = marks.filter((mark) => touch(mark, place));
          sum.places++;
          if (there.some(isLoss)) sum.markedAsLoss++;
          if (there.length > 0) sum.marked++;
          else misses.push(`  unmarked in ${server.mode}: ${place.kind} at ${place.start} of ${name}`);
        }
        for (const mark of marks.filter(({ code }) => code === 'space-added')) {
          sum.spaces++;
          if (places.some((place) => touch(mark, place))) sum.trueSpaces++;
        }
      }
      for (const miss of misses.slice(0, MISSES_SHOWN)) console.log(miss);
      // A sample has too few places for each server to have a share of its own.
      const [marked, places] = [sum.marked - before.marked, sum.places - before.places];
      if (isFull) results.push(report(server.mode, marked, places, marked / places >= LEAST_MARKED));
    }
  } finally {
    close();
  }
  const { scans, places, marked, markedAsLoss, spaces, trueSpaces } = sum;
  results.push(
    report(
      `changed words that are marked, in ${scans} scans`,
      marked,
      places,
      marked / places >= LEAST_MARKED,
    ),
    report('new spaces that the browser shows', trueSpaces, spaces, trueSpaces / spaces >= LEAST_TRUE),
    // The negative control: marking only what is lost must fail this check.
    report('control, marked without any damage', markedAsLoss, places, markedAsLoss / places < LEAST_MARKED),
  );
  return results.every(Boolean);
}
