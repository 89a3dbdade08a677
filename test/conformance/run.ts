// `npm run test:conformance`: compares us with the Java libraries, and fails below any floor.
import { modeOf } from './agreement';
import { measureAllow } from './allow';
import { measureSharedCases, measureUserProblems } from './cases';
import { corpusDocuments, tolerateMissingCorpus } from './corpus';
import { measureCorpusInvariants } from './corpus-invariants';
import { measureGeneratedCss, measureRecordedCss } from './css';
import { measureDamage } from './damage';
import { measureEditorAgainstCli } from './editor-and-cli';
import { measureEsapi } from './esapi';
import { measureFixes } from './fixes';
import { measureHoles, serverOf } from './holes';
import { fetchReleases, JavaLibrary } from './java-library';
import { measureLearning } from './learn';
import { measureLoading, measureSavedPolicies } from './loading';
import { passes, titleOf, type Measure } from './measure';
import { readArguments, USAGE, type Options } from './options';
import { measureQuickFixes } from './policy/quick-fixes';
import { measureRegexps } from './regexps';
import { measureRemovals } from './removal';
import { measureCorpusScans, measureGeneratedScans, measureHostileScans, measurePageScans } from './scans';
import { measureSling } from './sling';
import { formatTable } from './table';
import { measureUpgrades } from './upgrade';

const MOST_PRINTED = 20;

/** `java` is the newest release, unless the part is run in each. */
type Part = (java: JavaLibrary, options: Options) => Promise<Measure[]>;

const PARTS: Record<string, Part> = {
  corpus: inEachRelease(measureCorpusScans),
  pages: inEachRelease(measurePageScans),
  generated: inEachRelease(measureGeneratedScans),
  hostile: inEachRelease(measureHostileScans),
  holes: inEachRelease(async (java, { modes }) => [
    await measureHoles(
      serverOf(java),
      modes.map((mode) => modeOf(mode, java.version)),
    ),
  ]),
  css: inEachRelease(measureGeneratedCss),
  recorded: measureRecordedCss,
  cases: measureSharedCases,
  problems: measureUserProblems,
  loading: inEachRelease(measureLoading),
  encodings: async (java) => [await measureSavedPolicies(java)],
  regexps: (java) => measureRegexps(java),
  invariants: measureCorpusInvariants,
  damage: (_, options) => measureDamage(options),
  fixes: measureFixes,
  allow: (_, options) => measureAllow(options),
  removal: async (_, { full }) => measureRemovals(full ? 1 : 7),
  'quick-fixes': inEachRelease(measureQuickFixes),
  upgrade: measureUpgrades,
  learn: measureLearning,
  editor: measureEditorAgainstCli,
  esapi: (_, options) => measureEsapi(options),
  sling: measureSling,
};

function inEachRelease(part: Part): Part {
  return async (_, options) => {
    fetchReleases(options.releases);
    const measures: Measure[] = [];
    for (const column of options.releases) {
      const java = new JavaLibrary(column);
      const found = await part(java, options).finally(() => java.close());
      measures.push(...found.map((measure) => ({ ...measure, column })));
    }
    return measures;
  };
}

async function measureAll(names: string[], options: Options): Promise<Measure[]> {
  const java = new JavaLibrary();
  const measures: Measure[] = [];
  try {
    for (const name of names) {
      const started = Date.now();
      console.log(`Measuring ${name}…`);
      for (const measure of await PARTS[name](java, options)) {
        measures.push(measure);
        if (measure.differences.length > 0) console.log(titleOf(measure));
        for (const difference of [...new Set(measure.differences)].slice(0, options.show || MOST_PRINTED))
          console.log(difference.replace(/^/gm, '  '));
      }
      console.log(`Measured ${name} in ${Math.round((Date.now() - started) / 1000)} s.`);
    }
  } finally {
    java.close();
  }
  return measures;
}

async function main() {
  const { names, help, options } = readArguments(process.argv.slice(2));
  const parts = `The parts are ${Object.keys(PARTS).join(', ')}.`;
  if (help) return console.log(`${USAGE}\n${parts}`);
  const unknown = names.find((name) => !Object.hasOwn(PARTS, name));
  if (unknown !== undefined) throw new Error(`No part is called ${unknown}. ${parts}`);
  const missing = process.env.CI ? new Set() : tolerateMissingCorpus();
  // In CI, this fails at once if the corpus is missing.
  corpusDocuments();

  const all = await measureAll(names.length > 0 ? names : Object.keys(PARTS), options);
  const leftOut = all.filter(({ total }) => total === 0 && missing.size > 0);
  const measures = all.filter((measure) => !leftOut.includes(measure));
  console.log(`\n${formatTable(measures)}`);
  if (missing.size > 0) {
    console.log(`Not found: ${[...missing].join(', ')}. docs/corpus.md says how to rebuild the corpus.`);
    for (const name of new Set(leftOut.map(({ name }) => name))) console.log(`Left out: ${name}`);
  }
  const failed = measures.filter((measure) => !passes(measure)).length;
  const skipped = leftOut.length > 0 ? `, ${leftOut.length} skipped` : '';
  console.log(`conformance: ${measures.length - failed} passed, ${failed} failed${skipped}`);
  if (failed > 0 || measures.length === 0) process.exitCode = 1;
}

main().catch((error) => {
  console.error(error.constructor === Error || error.code?.startsWith('ERR_PARSE') ? error.message : error);
  process.exitCode = 1;
});
