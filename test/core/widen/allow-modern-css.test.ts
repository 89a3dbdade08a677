import fc from 'fast-check';
import { expect, test } from 'vitest';
import { allowInPolicy } from '../../../core/widen/allow';
import type { Allowance } from '../../../core/widen/needs';
import { allowKindInPolicy } from '../../../core/widen/allow-kind';
import { isLoss } from '../../../core/judge/finding';
import type { Mode } from '../../../core/mode';
import { scan } from '../../../core/scan';
import { composeEdits } from '../../../core/text/compose-edits';
import { applyEdits } from '../../../core/text/span';
import { runs } from '../../properties/settings';
import { policyXml, type PolicyParts } from '../../support/policies';
import { open, PARTS, property } from '../content/fixtures';

const inStyle = (css: string) => (css.includes('{') ? `<style>${css}</style>` : `<p style='${css}'>a</p>`);

function offers(css: string, parts: PolicyParts = {}, mode?: Mode) {
  const xml = policyXml({ ...PARTS, ...parts });
  const { sources, policy } = open({ 'policy.xml': xml }, mode);
  const loss = scan(inStyle(css), policy).findings.find(isLoss)!;
  const apply = (allowance: Allowance) => {
    const edited = 'refusal' in allowance ? xml : applyEdits(xml, allowance.edits);
    const keeps = (other: string) =>
      !scan(inStyle(other), open({ 'policy.xml': edited }).policy).findings.some(isLoss);
    return { ...allowance, edited, keeps };
  };
  return { exact: apply(allowInPolicy(sources, loss)), kinds: allowKindInPolicy(sources, loss).map(apply) };
}

test.each([
  ['margin: 0 calc(100% - 2px)', 'margin: calc(50% - 2px)'],
  ['color: var(--ink)', 'color: var(--paper)'],
  ['--ink: #00000080', '--paper: #00000080'],
  ['display: -webkit-box', 'display: none'],
  ['content: attr(title)', 'content: attr(id)'],
  ['p::before, b:nth-child(2) {color: red}', 'p::after {color: red}'],
  ['p:lang(en) {color: red}', 'p:lang(fr) {color: red}'],
  ['a[href^=tel] {color: red}', 'a[href^=sms] {color: red}'],
  [
    '@media screen and (width < 600px) {p {color: red}}',
    '@media screen and (width > 600px) {p {color: red}}',
  ],
])('Allow sets modernCss and keeps %s, but not its neighbour', (css, neighbour) => {
  const { exact } = offers(css);
  expect(exact).toMatchObject({ allows: expect.stringContaining('sets modernCss') });
  expect([exact.keeps(css), exact.keeps(neighbour)]).toEqual([true, false]);
});

test.each([
  ['margin: calc(100% - 2px)', 'margin: calc(3em + 1vw)'],
  ['color: var(--ink)', 'color: var(--paper)'],
  ['color: #00000080', 'color: #1234'],
  ['p:nth-child(2) {color: red}', 'p:nth-child(3) {color: red}'],
])('the general Allow for %s keeps %s too', (css, relative) => {
  const [kind] = offers(css).kinds;
  expect([kind.keeps(css), kind.keeps(relative)]).toEqual([true, true]);
});

test('where the rules suffice, only the directive changes', () => {
  const parts = { directives: { modernCss: false }, css: property('width', '.*') };
  const { exact, kinds } = offers('width: calc(1px + 2px)', parts);
  expect(exact.edited).toBe(policyXml({ ...PARTS, ...parts, directives: { modernCss: true } }));
  expect(kinds).toEqual([]);
});

test.each([
  ['color: var(--a', 'even under modernCss'],
  ['background: image-set(var(--a) 1x)', 'cannot test this value'],
  ['p {color: red; b::after {color: red}}', 'even under modernCss'],
  ['background: var(--a, url(javascript:a))', 'runs script'],
  ['width: var(--a, url(javascript:a))', 'runs script'],
  ['--a: url(/a.png)', 'first for a property that loads one'],
])('nothing is offered for %s', (css, reason) => {
  const { exact, kinds } = offers(css, { css: property('width', '.*') + property('color', 'red') });
  expect(exact).toMatchObject({ refusal: expect.stringContaining(reason) });
  expect(kinds).toEqual([]);
});

test.each<Mode>(['java-dom', 'java-sax@1.5.3'])('modernCss is not offered in %s', (mode) => {
  expect(offers('margin: calc(100% - 2px)', {}, mode)).toMatchObject({
    exact: { refusal: expect.any(String) },
    kinds: [],
  });
});

test('composed edits do what their rounds do in turn', () => {
  const step = fc.tuple(fc.nat(20), fc.nat(3), fc.string({ maxLength: 3 }));
  fc.assert(
    fc.property(fc.string(), fc.array(step), (text, steps) => {
      let result = text;
      const rounds = steps.map(([at, length, added]) => {
        const [start, end] = [at, at + length].map((offset) => Math.min(offset, result.length));
        result = result.slice(0, start) + added + result.slice(end);
        return [{ start, end, text: added }];
      });
      expect(applyEdits(text, composeEdits(text, rounds))).toBe(result);
    }),
    runs(200),
  );
});
