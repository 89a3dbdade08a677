// Valid CSS that a server writes as invalid or different CSS has a mark, and no other has. css-tree's lexer is the judge.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { isLoss, type Finding } from '../../core/judge/finding';
import type { Mode } from '../../core/mode';
import { scanAnySize } from '../../core/scan';
import { property, selectorRegexps } from '../core/judge/css/support';
import { attributeRule, policyOf, tagRules } from '../support/policies';
import { loadOrRefuse } from './agreement';
import { corpusDocuments, corpusPolicies } from './corpus';
import { declarationsIn, isValid, meaningOf, type CssDeclaration } from './css-meaning';
import { measureOf, type Measure } from './measure';
import type { Options } from './options';

const OTHER_MODES: Mode[] = ['esapi', 'sling@2.2.16', 'sling'];
/** Of all pairs of a document and a policy, each mode gets one in so many. */
const STRIDE = { sample: 211, full: 11 };

const spell = ({ property, value }: CssDeclaration) => `${property}: ${value}`;
const tellsOfHarm = (finding: Finding) =>
  isLoss(finding) || ['css-damaged', 'css-for-xhtml', 'sling-breaks-value'].includes(finding.code);

/** Each on its own, under a policy that accepts every value, so that no damage hides behind a refusal. */
function measureAlone(modes: Mode[], declarations: CssDeclaration[]): Measure[] {
  const parts = {
    regexps: selectorRegexps(),
    common: attributeRule('style'),
    global: '<attribute name="style"/>',
    tags: tagRules('p style'),
    css: [...new Set(declarations.map((each) => each.property))].map((name) => property(name)).join(''),
  };
  const [unmarked, untrue]: string[][] = [[], []];
  let [written, marks] = [0, 0];
  for (const mode of modes) {
    const policy = policyOf(parts, mode);
    for (const [index, source] of declarations.entries()) {
      const css = spell(source);
      const html =
        (index + modes.indexOf(mode)) % 2 === 0
          ? `<p style="${css.replace(/[&"]/g, (character) => `&#${character.charCodeAt(0)};`)}">x</p>`
          : `<style>p{${css}}</style>`;
      const { cleanHtml, findings } = scanAnySize(html, policy);
      if (findings.some(isLoss)) continue;
      const [output] = declarationsIn(cleanHtml);
      const isIntact = output !== undefined && isValid(output) && meaningOf(output) === meaningOf(source);
      const isMarked = findings.some(({ code }) => code === 'css-damaged');
      written++;
      if (isMarked) marks++;
      if (isIntact === isMarked)
        (isMarked ? untrue : unmarked).push(`${mode}: ${css} becomes ${output?.value}`);
    }
  }
  return [
    measureOf(
      'Damage: a valid corpus declaration that stays means the same, or is marked',
      written,
      unmarked,
    ),
    measureOf('Damage: a marked one is invalid or different', marks, untrue),
  ];
}

/** Whole documents add what depends on the surroundings, such as a second scan. Here a declaration is known by its property. */
async function measureInPlace(modes: Mode[], documents: CorpusDocument[], stride: number): Promise<Measure> {
  const unmarked: string[] = [];
  let [written, turn] = [0, 0];
  for (const mode of modes) {
    for (const path of corpusPolicies()) {
      const chosen = documents.filter(() => turn++ % stride === 0);
      const policy = chosen.length > 0 ? await loadOrRefuse(path, mode) : undefined;
      for (const { name, html, declarations } of policy ? chosen : []) {
        const { cleanHtml, findings } = scanAnySize(html, policy!);
        const excused = new Set([
          ...declarations.filter((source) => !isValid(source)).map((source) => source.property),
          ...findings
            .filter(tellsOfHarm)
            .flatMap(({ subject }) => ('property' in subject ? subject.property : [])),
        ]);
        const outputs = declarationsIn(cleanHtml);
        written += outputs.length;
        for (const output of outputs.filter((each) => !excused.has(each.property) && !isValid(each)))
          unmarked.push(`${name} under ${basename(path)}, ${mode}: ${spell(output)}`);
      }
    }
  }
  return measureOf('Damage: in whole documents, none is written invalid without a mark', written, unmarked);
}

interface CorpusDocument {
  name: string;
  html: string;
  declarations: CssDeclaration[];
}

export async function measureDamage({ full, releases, modes: scanners }: Options): Promise<Measure[]> {
  const modes = [
    ...releases.flatMap((release) => scanners.map((name) => `${name}@${release}` as Mode)),
    ...OTHER_MODES,
  ];
  const documents = corpusDocuments().map((path): CorpusDocument => {
    const html = readFileSync(path, 'utf8');
    return { name: basename(path), html, declarations: declarationsIn(html) };
  });
  const distinct = new Map(
    documents.flatMap(({ declarations }) => declarations.map((each) => [spell(each), each])),
  );
  // Both scanners clean CSS alike.
  const oneScanner = modes.filter((mode) => scanners.length === 1 || !mode.startsWith('java-sax'));
  return [
    ...measureAlone(oneScanner, [...distinct.values()].filter(isValid)),
    await measureInPlace(modes, documents, full ? STRIDE.full : STRIDE.sample),
  ];
}
