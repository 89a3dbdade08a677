// "Remove all" and `check --fix` on the corpus, in every kind of mode.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { removeFromScanned } from '../../core/content/fixes/remove';
import { sameContent, withoutRuleTraces } from '../../core/content/fixes/same-content';
import { isLoss } from '../../core/judge/finding';
import type { ScanResult } from '../../core/judge/result';
import type { Mode } from '../../core/mode';
import { openPolicy } from '../../core/open-policy';
import { compilePolicy } from '../../core/policy/compile';
import { scanAnySize } from '../../core/scan';
import { applyEdits } from '../../core/text/span';
import { corpusDocuments, SHARED } from './corpus';
import type { Measure } from './measure';

const MODES: Mode[] = [
  'documented',
  'java-dom',
  'java-sax',
  'java-dom@1.6.8',
  'esapi',
  'sling@2.2.16',
  'sling',
];
const POLICIES = ['antisamy-1.7.8/antisamy.xml', 'apache__sling-org-apache-sling-xss__config.xml'];

const lossesIn = ({ findings }: ScanResult) =>
  findings.filter((finding) => isLoss(finding) && finding.closes === undefined);

function* removals(mode: Mode, documents: string[], step: number) {
  for (const [turn, file] of POLICIES.entries()) {
    const xml = readFileSync(join(SHARED, 'corpus/policies', file), 'utf8');
    const policy = compilePolicy(
      openPolicy(xml, { file, mode, readInclude: () => ({ failure: 'stands alone' }) }),
    );
    for (const path of documents.filter(
      (_, index) => (index + turn + 2 * MODES.indexOf(mode)) % step === 0,
    )) {
      const html = readFileSync(path, 'utf8');
      const before = scanAnySize(html, policy);
      const fix = removeFromScanned(html, policy, before, before.findings);
      const after = 'edits' in fix ? scanAnySize(applyEdits(html, fix.edits), policy) : before;
      yield {
        name: `${basename(path)} under ${basename(file)}, ${mode}`,
        before,
        after,
        left: fix.left ?? [],
      };
    }
  }
}

/** Takes every `step`th document, and other ones for each mode and policy. */
export function measureRemovals(step: number): Measure[] {
  const documents = corpusDocuments();
  if (documents.length === 0) return [];
  const wrong: string[] = [];
  let tried = 0;
  const shares = MODES.map((mode): Measure => {
    const differences: string[] = [];
    let [total, agreed] = [0, 0];
    for (const { name, before, after, left } of removals(mode, documents, step)) {
      const [had, has] = [lossesIn(before).length, lossesIn(after).length];
      tried++;
      total += had;
      agreed += had - has;
      if (has > 0) differences.push(`${name}: ${has} left, such as ${left[0]?.name} (${left[0]?.reason})`);
      if (
        has > left.length ||
        !sameContent(withoutRuleTraces(before.cleanHtml), withoutRuleTraces(after.cleanHtml))
      )
        wrong.push(name);
    }
    const name = `Remove all: losses removed in ${mode}`;
    return { name, floor: 99, total, agreed, differences: 100 * agreed >= 99 * total ? [] : differences };
  });
  const name = 'Remove all: what stays is the same, and what is left is named';
  return [...shares, { name, floor: 100, total: tried, agreed: tried - wrong.length, differences: wrong }];
}
