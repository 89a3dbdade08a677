import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allowInPolicy } from '../../core/widen/allow';
import { allowKindInPolicy } from '../../core/widen/allow-kind';
import { explainAt } from '../../core/content/explain';
import { markdownStyle } from '../../core/content/explain/styles';
import { fixFromScanned } from '../../core/content/fixes/keep-text';
import { removeAllLosses } from '../../core/content/fixes/remove';
import { decodeReferences } from '../../core/html/references';
import { droppedAmong, type Finding } from '../../core/judge/finding';
import { scan } from '../../core/scan';
import { applyEdits } from '../../core/text/span';
import { open, openParts } from '../core/content/fixtures';
import { ANTISAMY_MODES } from '../support/modes';
import { tagRules } from '../support/policies';
import { hostileDocument, MARKER } from './documents';
import { policyPlan, writePolicy } from './policies';
import { runs, TIMEOUT } from './settings';
import { tidyDocument } from './tidy-documents';

const mode = fc.constantFrom(...ANTISAMY_MODES);
/** With a version, since without one fewer edits to the policy are offered. */
const server = fc.constantFrom('documented', 'java-dom@1.7.8', 'java-sax', 'java-dom@1.5.8', 'sling');
const anyDocument = fc.oneof(hostileDocument, tidyDocument);

const EVERYDAY_LOSSES = [
  'tag-not-allowed',
  'tag-filtered',
  'tag-removed',
  'empty-element-removed',
  'attribute-not-allowed',
  'attribute-value-not-allowed',
  'css-property-not-allowed',
];

/** A fix may be refused, and then a property has nothing to judge. So each also demands that enough were made, of each everyday kind. */
class Outcomes {
  private asked = 0;
  private made = 0;
  private readonly fixedCodes = new Set<string>();

  record(fix: object, losses: Finding[]) {
    this.asked++;
    if ('refusal' in fix) return;
    this.made++;
    for (const { code } of losses) this.fixedCodes.add(code);
  }

  expectFixes(leastShare: number) {
    expect(this.made / this.asked, 'the share of fixes that were made').toBeGreaterThan(leastShare);
    expect([...this.fixedCodes]).toEqual(expect.arrayContaining(EVERYDAY_LOSSES));
  }
}

test(
  'every finding has a hover, and Allow in policy clears it wherever it is offered',
  { timeout: TIMEOUT },
  () => {
    const outcomes = new Outcomes();
    let generalFixes = 0;
    fc.assert(
      fc.property(anyDocument, policyPlan, server, fc.nat(), (html, plan, mode, choice) => {
        const written = writePolicy(plan);
        const xml = mode === 'sling' ? written.replaceAll('action="encode"', 'action="filter"') : written;
        const { sources, policy } = open({ 'policy.xml': xml }, mode);
        const { findings, details } = scan(html, policy, { details: true });
        const losses = droppedAmong(findings);
        fc.pre(losses.length > 0);
        const loss = losses[choice % losses.length];

        const context = {
          sources,
          policy,
          policyName: 'policy.xml',
          style: markdownStyle(() => ({ uri: '', line: 1 })),
        };
        const hover = explainAt({ html, findings, details: () => details! }, loss.start, context);
        expect(hover?.text).toContain('Allow in policy');
        expect(hover?.text).not.toContain('undefined');

        const allowance = allowInPolicy(sources, loss);
        outcomes.record(allowance, [loss]);
        const general = allowKindInPolicy(sources, loss);
        generalFixes += general.length;
        for (const { edits } of 'refusal' in allowance ? general : [allowance, ...general]) {
          const widened = open({ 'policy.xml': applyEdits(xml, edits) }, mode).policy;
          const identify = ({ start, code, subject }: Finding) => [start, code, subject];
          expect(scan(html, widened).findings.map(identify)).not.toContainEqual(identify(loss));
        }
      }),
      runs(300),
    );
    outcomes.expectFixes(0.35);
    expect(generalFixes).toBeGreaterThan(10);
  },
);

test(
  'remove all keeps every word that the policy keeps, and leaves nothing unless it says so',
  { timeout: TIMEOUT },
  () => {
    const outcomes = new Outcomes();
    fc.assert(
      fc.property(anyDocument, policyPlan, mode, (html, plan, mode) => {
        const { policy } = open({ 'policy.xml': writePolicy(plan) }, mode);
        const fix = removeAllLosses(html, policy);
        const { cleanHtml, findings } = scan(html, policy);
        const losses = droppedAmong(findings);
        if (losses.length > 0) outcomes.record(fix, losses);
        if ('refusal' in fix) return;
        const edited = applyEdits(html, fix.edits);
        for (const word of cleanHtml.match(MARKER) ?? []) expect(edited).toContain(word.toLowerCase());
        expect(edited.isWellFormed()).toBe(true);
        const left = droppedAmong(scan(edited, policy).findings);
        if (fix.left) {
          expect(left.length).toBeLessThan(losses.length);
          return;
        }
        expect(left).toEqual([]);
        expect(removeAllLosses(edited, policy)).toEqual({ edits: [] });
      }),
      runs(200),
    );
    outcomes.expectFixes(0.6);
  },
);

const PROSE = ['a<b', 'x<y so', 'it<s "so', '<ann@example.org>', 'List<Item>', '<first name>'];
const prosePage = fc
  .array(fc.constantFrom(...PROSE, 'and', '<b id=1>c</b>', '<!--c-->', '</p><p>', '<font>d</font>'), {
    maxLength: 8,
  })
  .map((pieces) => `<p>see ${pieces.join(' ')} now</p>`);

test('a fix loses none of the prose that is taken for a tag', { timeout: TIMEOUT }, () => {
  const policies = (['documented', 'java-dom', 'java-sax', 'sling'] as const).map(
    (name) => openParts({ tags: tagRules('p b') }, name).policy,
  );
  fc.assert(
    fc.property(prosePage, fc.constantFrom(...policies), (html, policy) => {
      const before = scan(html, policy);
      const fix = fixFromScanned(html, policy, before, before.findings);
      const edited = 'edits' in fix ? applyEdits(html, fix.edits) : html;
      const { cleanHtml, findings } = scan(edited, policy);
      const shown = decodeReferences(cleanHtml, false);
      for (const piece of PROSE) expect(shown.split(piece).length).toBe(html.split(piece).length);
      expect(droppedAmong(findings)).toEqual([]);
    }),
    runs(200),
  );
});
