// CSS alone, where a whole document would hide how close we are.
import {
  ATTRIBUTE_CASES,
  STYLESHEET_CASES,
  THROWS,
  type JavaCases,
} from '../core/engines/antisamy/css-cases';
import { oneLine, OPEN_CSS } from '../core/judge/css/support';
import { attributeRule, policyFromXml, policyXml, tagRules, type PolicyParts } from '../support/policies';
import { CSS_REGEXPS, CSS_RULES, generateDeclarations, generateStylesheet } from './css-generator';
import type { JavaLibrary } from './java-library';
import type { Measure } from './measure';
import { Random } from './random';
import { Tally } from './tally';

const SAMPLES = 1000;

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

async function measureGenerated(java: JavaLibrary): Promise<Measure[]> {
  const { xml, policyPath } = await loadPolicy(java, { css: CSS_RULES, regexps: CSS_REGEXPS });
  const tally = new Tally(java, 'Generated CSS', { content: 99, bytes: 99, thrown: 99 });
  const random = new Random(1);
  for (const mode of ['java-dom', 'java-sax'] as const) {
    const subject = { policyPath, policy: policyFromXml(xml, mode) };
    for (let sample = 0; sample < SAMPLES; sample++) {
      await tally.compare(subject, inAttribute(generateDeclarations(random)));
      await tally.compare(subject, inElement(generateStylesheet(random)));
    }
  }
  return tally.measures;
}

/** The unit tests run without Java, on values that are checked here. */
async function measureRecorded(java: JavaLibrary): Promise<Measure> {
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
  return measure;
}

export async function measureCss(java: JavaLibrary): Promise<Measure[]> {
  return [...(await measureGenerated(java)), await measureRecorded(java)];
}
