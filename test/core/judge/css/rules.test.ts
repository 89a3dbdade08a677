import { describe, expect, test } from 'vitest';
import { judgeCssValue, testedComponents } from '../../../../core/judge/css';
import type { Mode } from '../../../../core/mode';
import { ANTISAMY_MODES } from '../../../support/modes';
import { literalList, policyOf } from '../../../support/policies';
import { inAttribute, inStylesheet, property, regexpList, selectorRegexps, shorthandList } from './support';

const css = [
  property('width', regexpList('[0-9]+\\.[0-9]+pt')),
  property('style', literalList('solid')),
  property('side', shorthandList('width unknown')),
  property('border', shorthandList('side style width')),
  property('ping', literalList('i') + shorthandList('pong')),
  property('pong', literalList('o') + shorthandList('ping')),
  property('deep', regexpList('(a|bc)*')),
].join('');
const codesOf = ({ findings }: ReturnType<typeof inAttribute>) => findings.map(({ code }) => code);

describe.each(ANTISAMY_MODES)('values in %s', (mode) => {
  const policy = policyOf({ css }, mode);

  test('are tested in their normalised form, which the finding shows', () => {
    expect(codesOf(inAttribute(policy, 'WIDTH: 1PT'))).toEqual([]);
    expect(inAttribute(policy, 'width: 0.0001pt').findings).toMatchObject([
      {
        message: expect.stringMatching(
          /^width is removed: 0.0001pt is tested as "1.0e-4pt".* stops matching at "e".$/,
        ),
        subject: { property: 'width', value: '0.0001pt', tested: '1.0e-4pt' },
        rule: policy.cssProperties.get('width')!.place,
      },
    ]);
  });

  test('pass through shorthands of shorthands, component by component', () => {
    expect(codesOf(inAttribute(policy, 'border: 1pt solid; ping: i o'))).toEqual([]);
    expect(codesOf(inAttribute(policy, 'border: 1pt, solid'))).toEqual(['css-value-not-allowed']);
  });
});

test('where Java overflows its stack, the value goes and only the Java modes say so', () => {
  const codes = (mode: Mode, text: string) => codesOf(inAttribute(policyOf({ css }, mode), text));
  expect(codes('java-dom', 'ping: x')).toEqual(['java-would-throw']);
  expect(codes('documented', 'ping: x')).toEqual(['css-value-not-allowed']);
  expect(codes('java-dom', `deep: ${'abc'.repeat(10_000)}`)).toEqual(['java-would-throw']);
});

describe('selectors', () => {
  const scan = (changes: Record<string, string | null>, selector: string, mode: Mode = 'java-sax') =>
    inStylesheet(policyOf({ regexps: selectorRegexps(changes) }, mode), `${selector}{}`);

  test.each([
    ['cssElementSelector', '.a', '*'],
    ['cssElementSelector', 'x:before', ':before'],
    ['cssClassSelector', 'x.A', '.a'],
    ['cssIDSelector', 'x#a', '#a'],
    ['cssPseudoElementSelector', 'x:hover', ':hover'],
    ['cssAttributeSelector', 'x[a=b]', '[a="b"]'],
  ])('%s sees %s as %s', (regexp, selector, tested) => {
    expect(scan({ [regexp]: 'x' }, selector).findings).toMatchObject([
      { subject: { selector, tested, regexp } },
    ]);
  });

  test('go when a regexp is missing, on which Java throws', () => {
    const missing = { cssPseudoElementExclusion: null };
    expect(scan(missing, 'a:hover')).toMatchObject({
      cleanCss: '',
      findings: [{ code: 'java-would-throw' }],
    });
    expect(codesOf(scan(missing, 'a:hover', 'documented'))).toEqual(['css-selector-not-allowed']);
  });

  test('are tested from the right, so an earlier refusal spares Java the missing regexp', () => {
    const missing = { cssClassSelector: null };
    expect(codesOf(scan(missing, 'p.a bad'))).toEqual(['css-selector-not-allowed']);
    expect(codesOf(scan(missing, 'bad p.a'))).toEqual(['java-would-throw']);
  });
});

test('testedComponents gives what rules see', () => {
  expect(testedComponents('11PT/#FFF "Open Sans", x')).toEqual([
    '11.0pt',
    '/',
    'rgb(255,255,255)',
    "'open sans'",
    ',',
    'x',
  ]);
  expect(testedComponents('var(--x)')).toEqual([]);
  expect(testedComponents('a; b')).toEqual([]);
});

test('judgeCssValue names the rule that accepts each component', () => {
  const policy = policyOf({ css });
  expect(judgeCssValue(policy, 'Border', '1pt x')).toMatchObject({
    accepted: false,
    components: [
      { start: 0, end: 3, tested: '1.0pt', acceptedBy: { name: 'width' } },
      { start: 4, end: 5, tested: 'x', acceptedBy: undefined },
    ],
  });
  expect(judgeCssValue(policy, 'border', 'solid').accepted).toBe(true);
  expect(judgeCssValue(policy, 'border', '').accepted).toBe(false);
  expect(judgeCssValue(policy, 'unknown', 'solid').reason).toContain('no rule');
});
