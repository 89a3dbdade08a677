import { describe, expect, it } from 'vitest';
import { checkPolicy } from '../../../core/lint/check-policy';
import type { Mode } from '../../../core/mode';
import { EXCLUSION_REGEXPS, SELECTOR_REGEXPS } from '../../../core/policy/built-in';
import { applyEdits } from '../../../core/text/span';
import { literalList, policyXml, tagRules } from '../../support/policies';
import { open } from './support';

const check = (xml: string, mode: Mode, alsoFor?: Mode) =>
  checkPolicy(open(xml, { mode }), { alsoFor }).filter(({ code }) => code !== 'doctype-added');
const titles = (...where: Parameters<typeof check>) =>
  check(...where).flatMap(({ fixes }) => fixes.map(({ title }) => title));

describe('the two spellings of the pseudo-element exclusion', () => {
  const newer = policyXml({
    regexps: [...SELECTOR_REGEXPS, ...EXCLUSION_REGEXPS]
      .map((name) => `<regexp name="${name}" value="x"/>`)
      .join(''),
    tags: tagRules('style'),
    css: `<property name="color">${literalList('red')}</property>`,
  });
  const older = newer.replace('PseudoElementExclusion', 'PsuedoElementExclusion');

  it.each([
    ['documented', older],
    ['java-dom', older],
    ['java-sax@1.7.7', older],
    ['java-dom@1.7.6', newer],
  ] as const)('are both there after the only fix in %s', (mode, xml) => {
    const [only, ...others] = check(xml, mode);
    expect([others, only.fixes.length]).toEqual([[], 1]);
    expect(only.message).toMatch(/Psuedo.*Pseudo|Pseudo.*Psuedo/);
    const mended = applyEdits(xml, only.fixes[0].edits);
    expect(mended.match(/ElementExclusion" value="x"/g)).toHaveLength(3);
    expect([...check(mended, 'java-dom@1.5.3'), ...check(mended, 'java-dom@1.7.8')]).toEqual([]);
  });

  it('draw no mark where the one that is there is read', () => {
    expect([...check(older, 'java-dom@1.7.6'), ...check(older, 'sling@2.4.10')]).toEqual([]);
  });
});

it('removes useXHTML only if no server in question acts on it', () => {
  const xml = policyXml({ directives: { useXHTML: true } });
  expect(check(xml, 'java-dom@1.6.8')).toEqual([]);
  expect(check(xml, 'java-dom@1.7.2')[0].message).toContain('Java 1.7.2 ignores');
  expect(titles(xml, 'java-dom@1.7.2')).toEqual(['Remove the directive']);
  expect(titles(xml, 'java-dom')).toEqual([]);
  expect(titles(xml, 'java-dom@1.7.2', 'java-dom@1.5.8')).toEqual([]);
});

it('adds require-closing-tags only for a version that loads it', () => {
  const xml = policyXml({ tags: tagRules('i'), allowedEmpty: 'i' });
  expect(titles(xml, 'java-dom@1.7.8')).toEqual(['Add i to <require-closing-tags>']);
  expect(titles(xml, 'java-dom')).toEqual(['Remove i from <allowed-empty-tags>']);
  expect(titles(xml, 'java-dom@1.7.8', 'java-dom@1.6.4')).toEqual(['Remove i from <allowed-empty-tags>']);
});

it('keeps a CSS literal in the quotes that an older version tests for', () => {
  const xml = policyXml({
    css: `<property name="a"><literal-list><literal value='"b c"'/></literal-list></property>`,
  });
  expect(check(xml, 'java-dom@1.6.8')).toEqual([]);
  expect(titles(xml, 'java-dom')[0]).toMatch(/^Add/);
  expect(titles(xml, 'java-dom@1.7.8')[0]).toMatch(/^Change/);
});

it('is quiet about order and missing sections where there is no schema', () => {
  const xml = '<anti-samy-rules><tag-rules/><html-entities/><directives/></anti-samy-rules>';
  expect(check(xml, 'java-dom@1.5.8')).toEqual([]);
});
