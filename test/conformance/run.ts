// `npm run test:conformance`: compares us with Java AntiSamy 1.7.8, and fails below any floor.
import { corpusDocuments } from './corpus';
import { measureCorpusInvariants } from './corpus-invariants';
import { measureCss } from './css';
import { measureDivergences } from './divergences';
import { measureEditorAgainstCli } from './editor-and-cli';
import { measureFixes } from './fixes';
import { JavaLibrary } from './java-library';
import { measureLoading } from './loading';
import type { Measure } from './measure';
import { measureRegexps } from './regexps';
import { measureCorpusScans, measureGeneratedScans, measureUserProblems } from './scans';

type Part = (java: JavaLibrary) => Promise<Measure[]>;

const PARTS: Record<string, Part> = {
  corpus: measureCorpusScans,
  generated: measureGeneratedScans,
  css: measureCss,
  problems: measureUserProblems,
  divergences: measureDivergences,
  loading: measureLoading,
  regexps: measureRegexps,
  invariants: measureCorpusInvariants,
  fixes: measureFixes,
  editor: measureEditorAgainstCli,
};

const share = ({ agreed, total }: Measure) => (100 * agreed) / total;
const passes = (measure: Measure) => measure.total > 0 && share(measure) >= measure.floor;

function printTable(measures: Measure[]) {
  console.log('\n| Measure | Agree | Of | Share | Floor |\n|---|--:|--:|--:|--:|');
  for (const measure of measures) {
    const { name, agreed, total, floor } = measure;
    const percent = `${(Math.floor(share(measure) * 100) / 100).toFixed(2)}%`;
    console.log(
      `| ${name} | ${agreed} | ${total} | ${percent} | ${floor}% |${passes(measure) ? '' : ' FAILED'}`,
    );
  }
}

async function main(names: string[]) {
  const unknown = names.filter((name) => !Object.hasOwn(PARTS, name));
  if (unknown.length > 0)
    throw new Error(`No part is called ${unknown[0]}. The parts are ${Object.keys(PARTS).join(', ')}.`);
  // Says so at once if the corpus is missing.
  corpusDocuments();
  const java = new JavaLibrary();
  const measures: Measure[] = [];
  try {
    for (const name of names.length > 0 ? names : Object.keys(PARTS)) {
      console.log(`Measuring ${name}…`);
      for (const measure of await PARTS[name](java)) {
        measures.push(measure);
        for (const difference of new Set(measure.differences))
          console.log(`${measure.name}\n${difference.replace(/^/gm, '  ')}`);
      }
    }
  } finally {
    java.close();
  }
  printTable(measures);
  const passed = measures.filter(passes).length;
  console.log(`\nconformance: ${passed} passed, ${measures.length - passed} failed`);
  if (passed < measures.length) process.exitCode = 1;
}

main(process.argv.slice(2)).catch((error) => {
  console.error(error.constructor === Error ? error.message : error);
  process.exitCode = 1;
});
