import fc from 'fast-check';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { MODE_NAMES } from '../../core/engines';
import { checkPolicy } from '../../core/lint/check-policy';
import { openPolicy } from '../../core/open-policy';
import { buildPolicy } from '../../core/policy/build';
import { compilePolicy } from '../../core/policy/compile';
import { readPolicyDocument } from '../../core/policy/xml';
import { decodeValue } from '../../core/policy/xml/values';
import { compileRegexp } from '../../core/regexp/compile';
import { applyEdits } from '../../core/text/span';
import { attributeRule, literalList, policyXml, tagRules } from '../support/policies';
import { runs, TIMEOUT } from './settings';

const POLICY = policyXml({
  directives: { maxInputSize: 100, preserveComments: true },
  regexps: '<regexp name="word" value="[a-z]+&amp;"/>',
  common: attributeRule('href', '/.*', 'removeTag') + attributeRule('data-*'),
  global: '<attribute name="href"/>',
  dynamic: '<attribute name="data-*"/>',
  encode: '<tag>g</tag>',
  tags: tagRules(
    'a',
    'validate',
    '<attribute name="id"><regexp-list><regexp name="word"/></regexp-list></attribute>',
  ),
  css: `<property name="color">${literalList('red')}<shorthand-list><shorthand name="color"/></shorthand-list></property>`,
  allowedEmpty: 'br',
});

const XML_PIECES = [
  ...`< > </ /> " ' = & &amp; &#0; &#x110000; &#xD800; &x; <!-- --> <![CDATA[ ]]> <? ?> 😀 \ud800 \ufeff \0`.split(
    ' ',
  ),
  ...[
    '<?xml version="1.0"?>',
    '<!DOCTYPE a [<!ENTITY x "&x;">]>',
    '<include href="other.xml"/>',
    '<include/>',
  ],
  ...[
    '<tag/>',
    '<attribute/>',
    '<regexp/>',
    '<literal/>',
    '<directive/>',
    '<property/>',
    '<anti-samy-rules>',
  ],
  ...['<__proto__ constructor="1"/>', ' name="__proto__"', ' name="constructor"', ' xmlns:a="b"', '\r', ''],
];

const damage = fc.tuple(fc.nat(POLICY.length), fc.nat(30), fc.constantFrom(...XML_PIECES), fc.boolean());
const policyText = fc.oneof(
  { weight: 1, arbitrary: fc.string({ unit: 'binary' }) },
  { weight: 1, arbitrary: fc.nat(POLICY.length).map((length) => POLICY.slice(0, length)) },
  {
    weight: 8,
    arbitrary: fc.array(damage, { maxLength: 4 }).map((damages) =>
      damages.reduce((text, [offset, length, piece, betweenTags]) => {
        const start = betweenTags ? text.indexOf('>', offset) + 1 : offset;
        return text.slice(0, start) + piece + text.slice(betweenTags ? start : start + length);
      }, POLICY),
    ),
  },
);

test('the policy reader ends on any text with diagnostics inside it', { timeout: TIMEOUT }, () => {
  fc.assert(
    fc.property(policyText, policyText, fc.constantFrom(...MODE_NAMES), (text, included, mode) => {
      const texts: Record<string, string> = { 'policy.xml': text, 'other.xml': included };
      const readInclude = () => ({ file: 'other.xml', text: included });
      const sources = openPolicy(text, { file: 'policy.xml', mode, readInclude });
      buildPolicy(sources);
      for (const { file, start, end, fixes } of checkPolicy(sources)) {
        expect(0 <= start && start <= end && end <= texts[file].length).toBe(true);
        for (const { edits } of fixes)
          applyEdits(
            text,
            edits.filter((edit) => edit.file === 'policy.xml'),
          );
      }
      try {
        compilePolicy(sources);
      } catch (error) {
        if ((error as Error).name !== 'PolicyError') throw error;
      }
    }),
    runs(400),
  );
});

const REGEXP_PIECES =
  String.raw`a b é 😀 . ^ $ | ( ) ) (?: (?= (?! (?<= (?<! (?> (?<n> (?i) (?x) (?-s: (?U) (? [ [^ ] ] - &&
  * + ? *+ *? {2} {1,} {2,1} {0,99999999999} { } \ \1 \9 \k<n> \k \d \W \s \h \R \X \b \B \A \z \Z \G \Q \E \0 \07 \x4 \x{110000}
  \x{1F600} \u00 \ud83d \cA \c \p{L} \p{IsGreek} \p{ \pL \P{javaLowerCase} \p{constructor} \N{x} # \e \y`.split(
    /\s+/,
  );

const pattern = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.string({ unit: fc.constantFrom(...REGEXP_PIECES), maxLength: 4 }),
  fc.string({ unit: fc.constantFrom(...REGEXP_PIECES) }),
);

test('the regexp parser ends on any text with a matcher or a located problem', { timeout: TIMEOUT }, () => {
  fc.assert(
    fc.property(pattern, fc.string({ unit: fc.constantFrom('a', 'b', 'é', '😀', '\n') }), (source, value) => {
      const regexp = compileRegexp(source);
      const { problem } = regexp;
      if (problem) {
        expect(0 <= problem.start && problem.start <= problem.end && problem.end <= source.length).toBe(true);
        expect(regexp.test(value)).toBe('no-match');
      } else if (regexp.test(value) === 'no-match') {
        expect(regexp.stopsAt(value)).toBeLessThanOrEqual(value.length);
      }
    }),
    runs(2000),
  );
});

const NEAR_MISSES = [
  ...XML_PIECES,
  ...`&#65; &#x41; &#X41; &#9; &#xFFFE; &lt &#; <!--a--> <!--a--b--> <!--a---> <!----> <!---> <a/> <a></a> <a></ab> </a> <1/> \x01 é ]] ]`.split(
    ' ',
  ),
  ...[
    ' a="1"',
    " a='\"'",
    ' a = "1"',
    ' a="1"b="2"',
    ' a="1" a="2"',
    ' a',
    ' a=1',
    ' ',
    '\n',
    '\u00a0',
    '<a / >',
    '<a></a >',
    "<?pi it's > <a> ?>",
    '<!-- <?pi " -->',
    '<![CDATA[ <?pi <a> " ]]>',
    '<toString valueOf="/">/</toString>',
    ' b\r\n=\t" >\r\n\t a=\'1\' "',
    ' é:b=""',
    '\r\n',
  ],
];

function readWithSaxes(text: string) {
  const parser = new SaxesParser();
  const [elements, open] = [[], []] as Record<string, unknown>[][];
  parser.on('opentag', ({ name, attributes, isSelfClosing }) => {
    const startTag = { start: text.lastIndexOf('<', parser.position - 1), end: parser.position };
    const element = { name, attributes: Object.entries(attributes), startTag, isSelfClosing };
    elements.push(element);
    open.push(element);
  });
  parser.on('closetag', () => Object.assign(open.pop()!, { end: parser.position }));
  parser.write(text).close();
  return elements;
}

test(
  'a well-formed policy has the elements, values and offsets that saxes finds',
  () => {
    const edit = fc.tuple(
      fc.nat(POLICY.length),
      fc.constantFrom('>', '"', '/>', ''),
      fc.constantFrom(...NEAR_MISSES),
      fc.nat(1),
    );
    let taken = 0;
    const agrees = fc.property(fc.array(edit, { minLength: 1, maxLength: 2 }), (edits) => {
      const text = edits.reduce((text, [offset, near, piece, side]) => {
        const start = Math.max(0, text.indexOf(near, offset)) + side;
        return text.slice(0, start) + piece + text.slice(start);
      }, POLICY);
      const { fault, elements, declaration } = readPolicyDocument(text, 'policy.xml');
      if (fault || declaration?.start) return;
      if (text !== POLICY) taken++;
      const read = elements.map(({ name, attributes, startTag, endTag, end }) => ({
        name,
        attributes: attributes.map(({ name, value }) => [name, value]),
        startTag,
        isSelfClosing: !endTag,
        end,
      }));
      expect(JSON.stringify(read)).toBe(JSON.stringify(readWithSaxes(text)));
      const misplaced = elements
        .flatMap(({ attributes }) => attributes)
        .filter(
          ({ start, end, name, valueSpan, value, quote }) =>
            text.slice(start, valueSpan.start).replace(/\s/g, '') !== `${name}=${quote}` ||
            decodeValue(text.slice(valueSpan.start, valueSpan.end)) !== value ||
            text.slice(valueSpan.end, end) !== quote,
        );
      expect(misplaced).toEqual([]);
    });
    fc.assert(agrees, runs(1000));
    expect(taken).toBeGreaterThan(50);
  },
  TIMEOUT,
);
