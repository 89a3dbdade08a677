// Whether a pattern is valid, and whether it accepts a value, against java.util.regex.
import { readFileSync } from 'node:fs';
import { readPolicyDocument, valueOf } from '../../core/policy/xml';
import { compileRegexp } from '../../core/regexp/compile';
import { Backtracker } from '../../core/regexp/match/backtracker';
import { compileProgram } from '../../core/regexp/match/program';
import { stepLimit } from '../../core/regexp/match/allowances';
import { VERDICTS } from '../core/regexp/verdicts';
import { corpusPolicies } from './corpus';
import { generatePattern, generateValues, PROPERTIES, SINGLE_CHARACTERS } from './generated-regexps';
import type { JavaLibrary } from './java-library';
import type { Measure } from './measure';
import { Random } from './random';

interface Case {
  source: string;
  values: string[];
}

const MOST_SHRUNK = 10;
/** Java has no time limit, so it is not given a value that takes longer than this. */
const MOST_STEPS = 50_000;

const isAnswer = (outcome?: string) => outcome === 'match' || outcome === 'no-match';

function corpusPatterns(): string[] {
  const sources = corpusPolicies().flatMap((file) =>
    readPolicyDocument(readFileSync(file, 'latin1'), file)
      .elements.filter(({ name }) => name === 'regexp')
      .map((regexp) => valueOf(regexp, 'value')),
  );
  return [...new Set(sources)];
}

/** The first way in which either of our matchers differs from Java on this case. Saying that we cannot translate a pattern is not one. */
async function findDisagreement(java: JavaLibrary, { source, values: all }: Case) {
  const pattern = compileRegexp(source);
  if (pattern.problem?.kind === 'untranslatable') return undefined;
  const program = pattern.tree && compileProgram(pattern.tree);
  const backtrack = (value: string) =>
    program && new Backtracker(program, value, stepLimit(MOST_STEPS)).run();
  const values = all.filter((value) => isAnswer(backtrack(value)));
  const { output, throws } = await java.match(source, values);
  if (output === undefined || pattern.problem) {
    const agrees = pattern.problem && throws === 'PatternSyntaxException';
    return agrees
      ? undefined
      : { value: '', java: throws ?? 'valid', ours: pattern.problem?.message ?? 'valid' };
  }
  return values
    .flatMap((value, index) =>
      [pattern.test(value), backtrack(value)].filter(isAnswer).map((ours) => ({
        value,
        java: output[index] === 'y' ? 'match' : 'no-match',
        ours,
      })),
    )
    .find(({ java, ours }) => java !== ours);
}

function* shorter(text: string) {
  const parts = [...text];
  for (const length of [32, 8, 4, 3, 2, 1]) {
    for (let start = 0; start + length <= parts.length; start += length > 8 ? length : 1) {
      yield parts.toSpliced(start, length).join('');
    }
  }
}

async function shrink(java: JavaLibrary, source: string, value: string): Promise<string> {
  const values = [...shorter(value), value];
  for (const smaller of [...shorter(source), source]) {
    const found = await findDisagreement(java, { source: smaller, values });
    if (!found) continue;
    if (smaller !== source || found.value !== value) return shrink(java, smaller, found.value);
    return `${JSON.stringify(source)} on ${JSON.stringify(value)}: Java ${found.java}, we ${found.ours}`;
  }
  return `${JSON.stringify(source)} on ${JSON.stringify(value)}`;
}

async function measure(java: JavaLibrary, name: string, cases: Case[]): Promise<Measure> {
  const found = await Promise.all(cases.map((each) => findDisagreement(java, each)));
  const differing = cases.flatMap(({ source }, index) => (found[index] ? [{ source, ...found[index] }] : []));
  const differences = [];
  for (const { source, value } of differing.slice(0, MOST_SHRUNK))
    differences.push(await shrink(java, source, value));
  return { name, agreed: cases.length - differing.length, total: cases.length, floor: 100, differences };
}

function measureTranslated(name: string, cases: Case[], floor: number): Measure {
  const left = cases.filter(({ source }) => compileRegexp(source).problem?.kind === 'untranslatable');
  const differences = left.map(({ source }) => JSON.stringify(source));
  return { name, agreed: cases.length - left.length, total: cases.length, floor, differences };
}

export async function measureRegexps(java: JavaLibrary, seed = 1): Promise<Measure[]> {
  const random = new Random(seed);
  const withValues = (source: string, count: number) => ({
    source,
    values: generateValues(random, compileRegexp(source).tree, count),
  });
  const corpus = corpusPatterns().map((source) => withValues(source, 200));
  const generated = [
    ...Object.values(VERDICTS)
      .flat()
      .map(([source, accepted, refused]) => ({ source, values: [...accepted, ...refused] })),
    ...PROPERTIES.flatMap((name) =>
      ['', '(?i)', '(?U)'].map((flags) => ({ source: `${flags}\\p{${name}}`, values: SINGLE_CHARACTERS })),
    ),
    ...random.some(6000, 6000, () => withValues(generatePattern(random), 24)),
  ];
  return [
    await measure(java, 'Corpus regexps: same verdicts', corpus),
    measureTranslated('Corpus regexps: translated', corpus, 100),
    await measure(java, 'Generated regexps: same verdicts, or reported as untranslatable', generated),
    { ...measureTranslated('Generated regexps: translated', generated, 90), differences: [] },
  ];
}
