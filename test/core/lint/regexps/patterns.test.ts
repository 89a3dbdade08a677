import { describe, expect, it } from 'vitest';
import { attributeRule, policyXml, tagRules } from '../../../support/policies';
import { forCode } from '../support';

const defining = (pattern: string) =>
  `<common-regexps><regexp name="r" value="${pattern}"/></common-regexps>`;

/** Helpers for one check on a single pattern. */
function forPattern(code: string) {
  const check = forCode(code);
  return {
    ...check,
    marked: (pattern: string) =>
      check.find(defining(pattern)).map(({ start, end }) => defining(pattern).slice(start, end)),
    first: (pattern: string) => check.find(defining(pattern))[0],
    mends: (title: string, before: string, after: string) =>
      check.fixes(title, defining(before), defining(after)),
  };
}

describe('upper-case-regexp', () => {
  const { marks, marked, first, mends } = forPattern('upper-case-regexp');

  it('marks the capitals that decide', () => {
    const [mark] = marks(String.raw`
      <common-regexps>
        <regexp name="a" value="&amp;[A-F\d]{2}"/>
                                     ^^^^^^^ upper-case-regexp
        <regexp name="b" value="px|PX|EM"/>
                                      ^^ upper-case-regexp
      </common-regexps>`);
    expect(mark.message).toContain('refuses "&aa" in any letter case');
  });

  it('tells of a lookahead that stops nothing', () => {
    expect(first('(?!JAVASCRIPT:).*').message).toContain('does not stop "javascript:"');
  });

  it.each(['[a-zA-Z]+', '(?i)[A-Z]+', '([A-Z]|[a-z])+', '[^a-z]', '\\S\\W\\p{L}\\x4A?', '[;-_]'])(
    'is quiet on %s',
    (pattern) => {
      expect(marked(pattern)).toEqual([]);
    },
  );

  it('leaves the name of a regexp to its own check', () => {
    const regexps = '<regexp name="colorName" value="red"/>';
    const xml = policyXml({ regexps, common: attributeRule('color', 'colorName') });
    expect(forCode('upper-case-regexp').find(xml)).toEqual([]);
  });

  it('lower-cases letters and leaves escapes', () => {
    mends('Write the regexp in lower case', '[A-Z&lt;\\D]?Id\\p{Lu}&#201;', '[A-Z&lt;\\D]?id\\p{Ll}&#233;');
    mends('Write the regexp in lower case', '[A-Z&lt;\\d]+', '[a-z&lt;\\d]+');
  });
});

describe('accidental-range', () => {
  const { find, marks, marked, first, mends } = forPattern('accidental-range');

  it('marks the range and says what it does', () => {
    const [mark] = marks(String.raw`
      <common-regexps>
        <regexp name="a" value="[&amp;a-z\.-_]+"/>
                                         ^^^^ accidental-range
      </common-regexps>`);
    expect(mark.message).toBe(
      '"\\.-_" is a range, so this class refuses "-" and also accepts digits and each of "/:;<=>?@[\\]^".',
    );
    expect(first('[^+-/]').message).toBe('"+-/" is a range, so this class also refuses each of ",.".');
  });

  it('says when the whole tag goes', () => {
    const tags = tagRules('img', 'validate', attributeRule('src', '[a-z/.;-_]+', 'removeTag'));
    expect(find(policyXml({ tags }))[0].message).toMatch(/refuses "-".*removes the whole tag/);
  });

  it.each([
    '[a-z0-9-_]',
    '[\\s-_]',
    '[ -~]',
    '[ !#-~]',
    '[!-/:-@]',
    '[\\x21-\\x5f]',
    '[à-ÿ]',
    '[,-.]',
    '[+-.,]',
    '[.\\-_]',
  ])('is quiet on %s', (pattern) => expect(marked(pattern)).toEqual([]));

  it('escapes the hyphen, or mends the letters', () => {
    mends('Escape the hyphen', '[&amp;-_]', '[&amp;\\-_]');
    mends('Change to a-z', '[A-z]', '[a-z]');
  });
});

describe('catastrophic-backtracking', () => {
  const { marks, marked, first } = forPattern('catastrophic-backtracking');

  it('marks the repeat, and says which Java hangs', () => {
    const [remembered, lazy] = marks(String.raw`
      <common-regexps>
        <regexp name="a" value="id:(\w+\s?)*"/>
                                   ^^^^^^^^^ catastrophic-backtracking
        <regexp name="b" value="(a+)+?b"/>
                                ^^^^^^ catastrophic-backtracking
      </common-regexps>`);
    expect(remembered.message).toContain('hang Java 8: "id:", then "a" 60 times, then "!"');
    expect(lazy.message).toContain('hang Java: "a" 60 times');
  });

  it.each([
    '(\\w|\\d)+',
    '(a|b|ab)*',
    '(.*,)*x',
    '([\\w&amp;;]|&amp;\\d\\d;)*',
    '((a+)+)+',
    '(\\w+\\s?){1,40}',
  ])('fires on %s', (pattern) => {
    expect(first(pattern)).toBeDefined();
  });

  it.each([
    '(\\w+\\s)*',
    '(\\w++\\s?)*',
    '(\\w+\\s?)*+',
    '(a+)+.*',
    '(a|b)*',
    '(\\d+,?){3}',
    '\\w*\\w*\\w*',
    '(a|b)*a*a*a*',
  ])('is quiet on %s', (pattern) => expect(marked(pattern)).toEqual([]));
});

describe('regexp-stack-overflow', () => {
  const { find, marks, marked, first, mends } = forPattern('regexp-stack-overflow');

  it('marks a repeated alternation and suggests a single class', () => {
    const [mark] = marks(String.raw`
      <common-regexps>
        <regexp name="a" value="([\p{L}\s]|&amp;[0-9]{2};)*"/>
                                ^^^^^^^^^^^^^^^^^^^^^^^^^^^ regexp-stack-overflow
      </common-regexps>`);
    expect(mark.severity).toBe('warning');
    expect(mark.message).toMatch(/"a" about 2,000 times.*StackOverflowError/);
    expect(mark.message).toContain('A single class, such as [\\p{L}\\s\\&0-9;]*,');
  });

  it('is only information when no ordinary value is long enough', () => {
    expect(first('( (left|right))*').severity).toBe('information');
  });

  it('is quiet when maxInputSize refuses such a value first', () => {
    const regexps = '<regexp name="a" value="(a|b)*"/>';
    expect(find(policyXml({ regexps, directives: { maxInputSize: 500 } }))).toEqual([]);
  });

  it.each(['[ab]*', '(\\w)+', '(ab)*', '(a|b)*+', '(a|b){0,100}', '(a|b)?'])('is quiet on %s', (pattern) => {
    expect(marked(pattern)).toEqual([]);
  });

  it('offers only edits that accept the same values', () => {
    mends('Change to [a-z\\-\\s[^x]]', '([a-z]|-|\\s|[^x])+!', '[a-z\\-\\s[^x]]+!');
    mends('Make the repeat possessive', 'x(\\w|%\\d\\d)*', 'x(\\w|%\\d\\d)*+');
    expect(first('(\\w|%\\d\\d)*x').fixes).toEqual([]);
    expect(first('(a|ab)*').fixes).toEqual([]);
  });
});
