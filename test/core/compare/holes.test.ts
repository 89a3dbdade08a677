import { describe, expect, it } from 'vitest';
import { compareContent } from '../../../core/compare/compare-content';
import { holesOf } from '../../../core/engines';
import type { Mode } from '../../../core/mode';
import { openPolicy } from '../../../core/open-policy';
import { describeUpgrade } from '../../../core/upgrade/describe';
import { Upgrade } from '../../../core/upgrade/upgrade';
import { CSS_REGEXPS } from '../../conformance/css-generator';
import { policyForHole } from '../../support/holes';
import { attributeRule, policyOf, policyXml, tagRules, type PolicyParts } from '../../support/policies';

const COMMENTS = { directives: { preserveComments: true }, tags: tagRules('p b') };
const MARKER = '<p><!--[if]>><b onclick=go()>--></p>';
const BANG = '<p><!--a--!><b onclick=go()>--></p>';

function move(policy: PolicyParts | string, from: Mode, to: Mode, ...documents: string[]) {
  const xml = typeof policy === 'string' ? policy : policyXml(policy);
  const readInclude = () => ({ failure: 'this policy stands alone' });
  const open = (mode: Mode) => openPolicy(xml, { file: 'policy.xml', mode, readInclude });
  const upgrade = new Upgrade(open(from), open(to));
  documents.forEach((html, index) => upgrade.add(`${index}.html`, html, (span) => span));
  const { summary, sections } = describeUpgrade(upgrade, { builtIn: false, chosen: true });
  return {
    breaks: upgrade.breaks,
    fates: Object.fromEntries(upgrade.holes.map(({ id, fate }) => [id, fate])),
    outcomes: upgrade.causes.map(({ outcome }) => outcome),
    summary,
    headings: sections.map(({ heading }) => heading),
  };
}

it('lists first the holes that a move closes or leaves, for this policy and with no content', () => {
  const { fates, headings, breaks } = move(COMMENTS, 'java-dom@1.7.4', 'java-dom@1.7.5');
  expect(fates).toEqual({ 'comment-ends-at-bang': 'closed', 'comment-marker': 'open' });
  expect(headings.slice(0, 2)).toEqual(['Holes that the move closes', 'Holes that stay open']);
  expect(breaks).toBe(false);
  expect(move({ tags: tagRules('p') }, 'java-dom@1.7.4', 'java-dom@1.7.5').fates).toEqual({});
});

it('fails a move that opens the way to script, and not one that opens less', () => {
  expect(move(COMMENTS, 'java-dom@1.7.5', 'java-dom@1.7.4')).toMatchObject({
    breaks: true,
    summary: expect.stringMatching(/^The move opens 1 hole and leaves 1 hole open\./),
  });
  expect(
    move({ tags: tagRules('a') }, 'java-dom@1.7.8', 'java-sax@1.7.8', '<a rel="opener">a</a>'),
  ).toMatchObject({
    breaks: false,
    fates: { 'unlisted-rel': 'opened' },
    outcomes: ['let-through'],
  });
});

const MOVES = [
  ['java-dom@1.5.3', 'java-dom@1.7.8'],
  ['java-dom@1.6.6.1', 'java-dom@1.7.8'],
  ['java-sax@1.5.3', 'java-sax@1.7.8'],
  ['java-sax@1.7.8', 'java-dom@1.7.8'],
  ['sling@2.2.16', 'java-dom@1.7.8'],
  ['sling@2.4.10', 'java-dom@1.7.8'],
] as const;

describe.each(MOVES)('from %s to %s', (from, to) => {
  const closed = holesOf(from).filter(({ id }) => !holesOf(to).some((other) => other.id === id));
  it.each(closed)('an attack through $id is stopped, and is not newly kept', ({ id, example }) => {
    const [forth, back] = [
      move(policyForHole(id), from, to, example),
      move(policyForHole(id), to, from, example),
    ];
    expect([forth.fates[id], back.fates[id]]).toEqual(['closed', 'opened']);
    expect([forth.outcomes[0], back.outcomes[0]]).toEqual(['stopped', 'let-through']);
    expect(forth.outcomes).not.toContain('kept');
  });
});

it('does not fail a move for what it stops', () => {
  expect(move(COMMENTS, 'java-dom@1.7.4', 'java-dom@1.7.5', BANG)).toMatchObject({
    outcomes: ['stopped'],
    breaks: false,
  });
});

it('does not say that nothing would change while an attack still gets through', () => {
  const { outcomes, summary } = move(COMMENTS, 'java-dom@1.7.7', 'java-dom@1.7.8', MARKER);
  expect(outcomes).toEqual(['still-let-through']);
  expect(summary).toContain('1 would still go through a hole');
});

it('tells of an attack that gets through once the server no longer rejects', () => {
  const { outcomes } = move(COMMENTS, 'esapi@2.7.0.0', 'java-dom@1.7.4', `${BANG}<i>a</i>`);
  expect([...new Set(outcomes)]).toEqual(['let-through', 'accepted']);
});

it('sets what a change of policy lets through apart from what it keeps or loses', () => {
  const [keeping, stripping] = [COMMENTS, { tags: COMMENTS.tags }].map((parts) =>
    policyOf(parts, 'java-dom'),
  );
  const nothing = { newlyLetThrough: [], noLongerLetThrough: [], newlyLost: [], newlyKept: [] };
  const attack = [{ code: 'server-lets-through' }];
  expect(compareContent(MARKER, stripping, keeping)).toMatchObject({ ...nothing, newlyLetThrough: attack });
  expect(compareContent(MARKER, keeping, stripping)).toMatchObject({
    ...nothing,
    noLongerLetThrough: attack,
  });
  expect(compareContent(MARKER, keeping, keeping)).toEqual(nothing);
});

it('does not call it stopped when the new policy allows it', () => {
  const [strict, lax] = ['', attributeRule('onload')].map((rule) =>
    policyOf({ regexps: CSS_REGEXPS, tags: tagRules('style', 'validate', rule) }, 'java-sax@1.5.3'),
  );
  expect(compareContent('<style onload="go()">p {}</style>', strict, lax)).toMatchObject({
    noLongerLetThrough: [],
    newlyKept: [{ code: 'server-lets-through' }],
  });
});
