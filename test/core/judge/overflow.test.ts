import { expect, test } from 'vitest';
import { isLetThrough, isLoss } from '../../../core/judge/finding';
import { MOST_FINDINGS, weightOf } from '../../../core/judge/overflow';
import { scan } from '../../../core/scan';
import { antisamy, POLICY, project } from '../../server/cli/run';
import { policyOf, tagRules } from '../../support/policies';

const COUNT = 120_000;
const directives = { maxInputSize: 20_000_000, formatOutput: false, preserveComments: true };
const policyFor = (mode) => policyOf({ directives, tags: tagRules('p style') }, mode);

test.for(['documented', 'java-sax', 'sling'])(
  '%s holds few more findings than the limit, and counts all',
  (mode) => {
    const { findings, cleanHtml } = scan(`<p>${'<u>y</u>'.repeat(COUNT)}</p>`, policyFor(mode));
    const losses = findings.filter((finding) => isLoss(finding) && finding.closes === undefined);
    expect(findings.length).toBeLessThan(MOST_FINDINGS + 10);
    expect(losses.reduce((sum, loss) => sum + weightOf(loss), 0)).toBe(COUNT);
    expect(losses.at(-1).message).toMatch(/19,999 more of this kind are only counted/);
    expect(cleanHtml.match(/y+<\/p>/)[0]).toHaveLength(COUNT + 4);
  },
);

test('a hole and an error are not lost among the findings that are only counted', () => {
  const html = `${'</x>'.repeat(2 * COUNT)}<p><!--[if]>><b onclick=go()>--></p><p id=a>b</p>`;
  const { findings, hasErrors } = scan(html, policyFor('java-dom'));
  expect([findings.filter(isLetThrough).length, hasErrors]).toEqual([1, true]);
});

test('CSS of too many words is refused, and a long address is one word', () => {
  const scanStyle = (css) => () => scan(`<style>p{${css}}</style>`, policyFor('documented'));
  expect(scanStyle('a:b;'.repeat(500_001))).toThrow(/more than 2000000 words and signs/);
  expect(scanStyle(`a:url(data:,${'A'.repeat(2_000_000)})`)).not.toThrow();
});

test('check counts 420,000 losses in a heap that could not hold them', async () => {
  const folder = project({
    'policy.xml': POLICY.replace('5000', '20000000'),
    'a.html': '<x a=1>y</x>'.repeat(420_000),
  });
  const { status, stdout } = await antisamy(folder, 'check a.html', {
    nodeArguments: ['--max-old-space-size=200'],
  });
  expect([status, stdout]).toEqual([1, expect.stringMatching(/319,999 more of this kind[^]*420,000 losses/)]);
});
