import { describe, expect, test } from 'vitest';
import { ANTISAMY_MODES } from '../../../support/modes';
import { policyOf } from '../../../support/policies';
import { inAttribute, inStylesheet, oneLine, openPolicyIn, property, regexpList } from './support';

const MISREAD = [{ code: 'browser-would-misread' }];

describe('Java drops the quotes of a string, but we never write', () => {
  const policy = openPolicyIn('java-sax');

  test.each([
    '"x;z:y"',
    '"x}q{z:y"',
    `"it's"`,
    `"x' url(y) 'z"`,
    '"/*"',
    '"f("',
    '"x)"',
    'url("x);z:url(y")',
    'url("x) url(y")',
    `url("x'y")`,
    'url(x\\)',
    'f("x);z:f(y")',
    'U+26;z:y',
  ])('%s', (value) => {
    expect(inAttribute(policy, `a:${value}`)).toMatchObject({ cleanCss: '', findings: MISREAD });
  });

  test.each([`[x='"]{}q{z:y}']`, `[x='"],q[y="']`])('%s', (selector) => {
    expect(inStylesheet(policy, `${selector}{}`)).toMatchObject({ cleanCss: '', findings: MISREAD });
  });
});

describe.each(ANTISAMY_MODES)('in %s', (mode) => {
  const policy = openPolicyIn(mode);

  test.each([
    '"</style> x"',
    '"<img src=x>"',
    '"<!-- x"',
    'url(<b>)',
    '"&#39; x"',
    '"&quot x"',
    'url(&apos;)',
  ])('a stylesheet, which may stand in svg, never holds %s', (value) => {
    const { cleanCss, findings } = inStylesheet(
      policy,
      `p{a:${value}}[x=${value.replace(/^url.*/, '"$&"')}]{}`,
    );
    expect(oneLine(cleanCss)).toBe('p {}');
    expect(findings).toMatchObject([...MISREAD, ...MISREAD]);
  });

  test('nor does a media query, and its rules do not escape their condition', () => {
    expect(inStylesheet(policy, '@media (x:"</style> x"){p{}}')).toMatchObject({
      cleanCss: '',
      findings: MISREAD,
    });
  });

  test('a function whose name has an escape goes, since a browser may take it for url()', () => {
    expect(inAttribute(policy, 'a:u\\72l(a " );z:y;b:(")')).toMatchObject({
      cleanCss: '',
      findings: MISREAD,
    });
  });

  test('harmless look-alikes stay', () => {
    expect(
      inStylesheet(policy, 'p{a:url(x?a=1&b=2) "1 < 2" url(data:image/png;base64,AA==)}').findings,
    ).toEqual([]);
    expect(inAttribute(policy, 'a:"<b> x"').findings).toEqual([]);
  });

  test('an escape does not get past a regexp that lists what is forbidden', () => {
    const forbidding = policyOf({ css: property('a', regexpList('(?!url\\(javascript).*')) }, mode);
    for (const value of ['url(j\\61vascript:x)', 'url(java\\9script:x)', 'u\\72l("javascript:x")']) {
      expect(inAttribute(forbidding, `a:${value}`).findings).toMatchObject(MISREAD);
    }
    expect(inAttribute(forbidding, 'a:red\\9').findings).toEqual([]);
    expect(inStylesheet(policy, '.b\\61 d{}').findings).toMatchObject(MISREAD);
  });
});
