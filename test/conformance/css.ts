// CSS alone, where a whole document would hide how close we are.
import {
  ATTRIBUTE_CASES,
  EXAMPLES_POLICY,
  STYLESHEET_CASES,
  VERSION_EXAMPLES,
  THROWS,
  type JavaCases,
} from '../core/engines/antisamy/css-cases';
import { oneLine, OPEN_CSS } from '../core/judge/css/support';
import { attributeRule, policyFromXml, policyXml, tagRules, type PolicyParts } from '../support/policies';
import { modeOf } from './agreement';
import { eraOf } from './columns';
import { CSS_REGEXPS, CSS_RULES, generateDeclarations, generateStylesheet } from './css-generator';
import { JavaLibrary, NEWEST } from './java-library';
import { measureOf, type Measure } from './measure';
import type { Options } from './options';
import { Random } from './random';
import { Tally } from './tally';

const SAMPLES = { sample: 200, full: 1000 };

const escape = (css: string) => css.replaceAll('&', '&amp;').replaceAll('"', '&quot;');
const inAttribute = (css: string) => `<p style="${escape(css)}">x</p>`;
const inElement = (css: string) => `<style>${css}</style>`;

async function loadPolicy(java: JavaLibrary, parts: PolicyParts) {
  const xml = policyXml({
    ...parts,
    directives: { omitDoctypeDeclaration: true, preserveSpace: true },
    tags: tagRules('p', 'validate', attributeRule('style')) + tagRules('style'),
  });
  const policyPath = java.writePolicy(xml);
  await java.load(policyPath);
  return { xml, policyPath };
}

export async function measureGeneratedCss(java: JavaLibrary, options: Options): Promise<Measure[]> {
  const { full, modes, seed, show } = options;
  const { xml, policyPath } = await loadPolicy(java, { css: CSS_RULES, regexps: CSS_REGEXPS });
  const tally = new Tally(java, 'Generated CSS', eraOf(java.version).css);
  const random = new Random(seed);
  const count = SAMPLES[full || java.version === NEWEST ? 'full' : 'sample'];
  for (const mode of modes) {
    await tally.compare({ policyPath, policy: policyFromXml(xml, modeOf(mode, java.version)) }, [
      ...random.some(count, count, () => inAttribute(generateDeclarations(random))),
      ...random.some(count, count, () => inElement(generateStylesheet(random))),
    ]);
  }
  return tally.measures(show);
}

/** The unit tests run without Java, on values that are checked here. */
export async function measureRecordedCss(java: JavaLibrary): Promise<Measure[]> {
  const { policyPath } = await loadPolicy(java, OPEN_CSS);
  const measure: Measure = {
    name: "CSS test cases that hold Java's value",
    agreed: 0,
    total: 0,
    floor: 100,
    differences: [],
  };
  async function check(cases: JavaCases, wrap: (css: string) => string) {
    for (const [css, recorded] of Object.values(cases).flat()) {
      const { output } = await java.scan(policyPath, 'java-sax', wrap(css));
      const expected = recorded === THROWS ? undefined : wrap(recorded).replace('<style></style>', '');
      measure.total++;
      if ((output && oneLine(output)) === expected) measure.agreed++;
      else
        measure.differences.push(
          `${css}: Java ${output === undefined ? 'throws' : `writes ${JSON.stringify(output)}`}`,
        );
    }
  }
  await check(ATTRIBUTE_CASES, inAttribute);
  await check(STYLESHEET_CASES, inElement);
  return [measure, await measureExamples()];
}

async function measureExamples(): Promise<Measure> {
  const differences: string[] = [];
  for (const { name, version, input, output } of VERSION_EXAMPLES) {
    const java = new JavaLibrary(version);
    const reply = await java
      .scan(java.writePolicy(EXAMPLES_POLICY), 'java-sax', input)
      .finally(() => java.close());
    if (oneLine(reply.output ?? '') !== output)
      differences.push(`${name}, ${version}: ${JSON.stringify(reply)}`);
  }
  return measureOf(
    "CSS examples of the versions that hold Java's value",
    VERSION_EXAMPLES.length,
    differences,
  );
}
