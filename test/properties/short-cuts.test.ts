// A scan that lists details takes no parts and no cached stylesheets, so it is what those short cuts are held to.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { DeclarationCache } from '../../core/css/declaration-cache';
import { parserOf } from '../../core/engines/documented/parse';
import { PART_LENGTH } from '../../core/html/parts';
import { scanAnySize } from '../../core/scan';
import { bySpan, sortSpans } from '../../core/text/span';
import { policyFromXml } from '../support/policies';
import { hostileDocument } from './documents';
import { policyPlan, writePolicy, type PolicyPlan } from './policies';
import { runs, TIMEOUT } from './settings';

const MODES = ['documented', 'java-dom', 'java-sax', 'java-dom@1.5.3', 'java-sax@1.6.8', 'sling'] as const;

test.each(MODES)('in %s mode, a scan gives what one with details does', { timeout: TIMEOUT }, (mode) => {
  fc.assert(
    fc.property(hostileDocument, policyPlan, (once, plan) => {
      // Sling loads no policy with that action.
      const xml = writePolicy(plan).replaceAll(
        'action="encode"',
        mode === 'sling' ? 'action="filter"' : '$&',
      );
      const policy = policyFromXml(xml, mode);
      for (const html of [once, `text ${once}${once}`]) {
        const expected = { ...scanAnySize(html, policy, { details: true }), details: undefined };
        expect(scanAnySize(html, policy)).toEqual(expected);
        expect(scanAnySize(html, policy, { wantsOutput: false }).findings).toEqual(expected.findings);
      }
    }),
    runs(60),
  );
});

/** Long enough to be scanned in parts, with one ending wherever two pieces meet. */
const spread = (pieces: string[]): string =>
  ['', ...pieces, '', ''].join(`<p>${'x'.repeat(2 * PART_LENGTH)}</p><hr>`);

test.each(MODES.filter((mode) => mode !== 'sling'))(
  'in %s mode, a long document fares in parts as it does whole',
  { timeout: TIMEOUT },
  (mode) => {
    const lateEndTag = ['<div><unknown>a</div>', '</unknown>'];
    const needsSettling = ['<unknown>a</unknown>', '<table><tr><td>b</table>'];
    const plan = (actions: PolicyPlan['actions']): PolicyPlan => ({
      actions,
      missingAttributes: [],
      missingProperties: [],
      onInvalid: 'removeAttribute',
      directives: {},
    });
    fc.assert(
      fc.property(fc.array(hostileDocument, { minLength: 2, maxLength: 3 }), policyPlan, (pieces, plan) => {
        const policy = policyFromXml(writePolicy(plan), mode);
        const html = spread(pieces);
        expect(scanAnySize(html, policy)).toEqual({
          ...scanAnySize(html, policy, { details: true }),
          details: undefined,
        });
      }),
      {
        ...runs(15),
        examples: [
          [lateEndTag, plan({})],
          [needsSettling, plan({ table: 'filter' })],
        ],
      },
    );
  },
);

test('a long document is taken in parts', () => {
  expect([...parserOf(spread(['<b>a</b>', 'b'])).parts()].length).toBeGreaterThan(2);
});

const CSS_PIECES = String.raw`a { } ; ( ) [ url( " ' "x;}" /* */ / \ \41 \; @x <!-- --> color:red`.split(' ');
/** Few pieces, so that they repeat, and some start as others do. */
const joined = (maxLength: number, ...pieces: string[]) =>
  fc
    .array(fc.oneof({ weight: 8, arbitrary: fc.constantFrom(...pieces) }, fc.constantFrom(...CSS_PIECES)), {
      maxLength,
    })
    .map((all) => all.join(''));
const declarations = joined(4, 'x:y;', 'width:1px', 'width:1px;', 'width:1px!important;', 'color:red ', '\n');
const selectors = joined(2, 'p', '.b', 'p,:lang(x)', 'p/**/', ' ');
const rule = fc.tuple(selectors, declarations).map(([head, block]) => `${head}{${block}}`);
const stylesheet = fc
  .array(
    fc.oneof(
      rule,
      rule,
      rule.map((inner) => `@media screen{${inner}}`),
    ),
    { maxLength: 3 },
  )
  .map((rules) => rules.join(''));

test.each(MODES)(
  'in %s mode, CSS that was met before fares as it does with no memo',
  { timeout: TIMEOUT },
  (mode) => {
    const xml = readFileSync('policies/antisamy.xml', 'utf8');
    const [remembering, forgetful] = [policyFromXml(xml, mode), policyFromXml(xml, mode)];
    fc.assert(
      fc.property(stylesheet, declarations, (css, style) => {
        const html = `<style>${css}</style><p style="${style.replaceAll('"', '&quot;')}">a</p>`;
        const declining = vi.spyOn(DeclarationCache.prototype, 'read').mockReturnValue(undefined);
        const expected = scanAnySize(html, forgetful);
        declining.mockRestore();
        expect(scanAnySize(html, remembering)).toEqual(expected);
      }),
      runs(400),
    );
  },
);

test('spans are sorted as the built-in sort does, however far out of order', () => {
  const span = fc.record({ start: fc.nat(9), end: fc.nat(3), id: fc.nat() });
  fc.assert(
    fc.property(fc.array(span, { size: 'medium' }), (spans) => {
      expect(sortSpans([...spans])).toEqual(spans.toSorted(bySpan));
    }),
    runs(100),
  );
});
