import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { complete } from '../../../core/authoring/completion';
import { hover } from '../../../core/authoring/hover';
import { testValue } from '../../../core/authoring/test-value';
import { comparePolicies } from '../../../core/compare/compare-policies';
import { checkPolicy } from '../../../core/lint/check-policy';
import type { Mode } from '../../../core/mode';
import { STARTERS } from '../../../core/policy/starters';
import { applyEdits } from '../../../core/text/span';
import { literalList, policyFromXml, policyOf, policyXml } from '../../support/policies';
import { property, regexpList, selectorRegexps } from '../judge/css/support';
import { at, CURSOR, open } from './fixture';

const xmlOf = (css: string, modernCss = true) => policyXml({ directives: { modernCss }, css });
const check = (xml: string, mode?: Mode) => checkPolicy(open({ 'policy.xml': xml }, mode));
const CALC = property('width', regexpList(String.raw`calc\([\d%px -]+\)|#[0-9a-f]{8}|image-set\(.*\)`));

it('a rule that needs modernCss is marked until the fix sets it', () => {
  const xml = xmlOf(property('--x', literalList('a')) + property('color', literalList('#0008 red')), false);
  const found = check(xml);
  expect(found.map(({ code, start, end }) => `${code} ${xml.slice(start, end)}`)).toEqual([
    'needs-modern-css --x',
    'needs-modern-css #0008',
  ]);
  expect(check(applyEdits(xml, found[0].fixes[0].edits))).toEqual([]);
});

it.each<Mode>(['java-dom', 'java-sax@1.5.3', 'esapi', 'sling'])('%s is said to ignore modernCss', (mode) => {
  const xml = xmlOf('');
  expect(check(xml, mode).find(({ code }) => code === 'ignored-directive')?.message).toMatch(
    /ignores modernCss.*Only documented mode acts on it/,
  );
  expect(hover(...at(xml.replace('modernCss', `${CURSOR}$&`), mode))?.markdown).toContain(
    `Ignored in \`${mode}\``,
  );
});

it('of the starters only anythinggoes sets modernCss, and draws no mark for it', () => {
  const texts = STARTERS.map(({ name, file }) => [name, readFileSync(`policies/${file}`, 'utf8')]);
  const setting = texts.filter(([, xml]) => policyFromXml(xml).directives.modernCss);
  expect(setting.map(([name]) => name)).toEqual(['anythinggoes']);
  for (const mode of ['documented', 'java-dom', 'sling'] as const)
    expect(
      check(setting[0][1], mode).filter(({ message }) => /modernCss|silences nothing/.test(message)),
    ).toEqual([]);
});

it('--* is offered as a property only where it works', () => {
  const isOffered = (modernCss: boolean, mode?: Mode) =>
    complete(...at(xmlOf(`<property name="${CURSOR}"/>`, modernCss), mode)).suggestions.some(
      ({ label }) => label === '--*',
    );
  expect([isOffered(true), isOffered(false), isOffered(true, 'java-dom')]).toEqual([true, false, false]);
});

it('Test Value reads a value as a scan does', () => {
  const tryValue = (value: string, modernCss = true) =>
    testValue(...at(xmlOf(CALC, modernCss).replace('width', `${CURSOR}$&`)), value);
  expect(tryValue('CALC( 100% - 2px )')).toMatchObject({ passes: true, tested: 'calc(100% - 2px)' });
  expect(tryValue('calc(100% - 2px)', false).passes).toBe(false);
  expect(tryValue('calc(100% + 2px)')).toMatchObject({ passes: false, stopsAt: 'calc(100% '.length });
  expect(tryValue('image-set("a.png" 1x)')).toMatchObject({ passes: false, tested: 'url(a.png)' });
  expect(tryValue('image-set(var(--a) 1x)').message).toContain('cannot be judged');
});

it('a comparison counts modernCss as allowing more, and finds examples in what it reads', () => {
  const directives = { modernCss: true };
  const sideOf = (colours: string, pseudos: string) =>
    policyOf({
      directives,
      css: property('color', regexpList(colours)),
      regexps: selectorRegexps({ cssPseudoElementSelector: pseudos }),
    });
  expect(comparePolicies(policyOf({}), policyOf({ directives }))).toMatchObject([
    { name: 'modernCss', effect: 'allowed' },
  ]);
  const changes = comparePolicies(sideOf('red', ':hover'), sideOf('red|#0{8}', ':hover|::after'));
  expect(changes.map(({ effect, example }) => `${effect} ${example?.value}`).sort()).toEqual([
    'allowed #00000000',
    'allowed ::after',
  ]);
});
