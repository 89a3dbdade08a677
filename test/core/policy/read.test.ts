import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkPolicy } from '../../../core/lint/check-policy';
import {
  elementAt,
  encodeValue,
  isPolicyText,
  readPolicyDocument,
  sourceSpanOf,
  type XmlElement,
} from '../../../core/policy/xml';
import { decodeValue } from '../../../core/policy/xml/values';
import { open } from '../lint/support';

const read = (text: string) => readPolicyDocument(text, 'policy.xml');
const shape = ({ name, children }: XmlElement): string =>
  children.length > 0 ? `${name}(${children.map(shape).join(' ')})` : name;

describe('a well-formed policy', () => {
  it.each(['\n', '\r\n', '\r'])('has ranges that slice the source, with %j', (lineEnd) => {
    const text = [
      '\uFEFF<?xml version="1.0"?>',
      '<!-- 😀 <tag> -->',
      '<anti-samy-rules>',
      '<tag-rules>',
      `<tag name = 'a>b' action="x"`,
      '></tag >',
      '</tag-rules></anti-samy-rules>',
    ].join(lineEnd);
    const slice = (span?: { start: number; end: number }) => text.slice(span?.start, span?.end);
    const tag = read(text).elements[2];
    expect(tag.kind).toBe('tag');
    expect([tag, tag.nameSpan, tag.endTag].map(slice)).toEqual([
      `<tag name = 'a>b' action="x"${lineEnd}></tag >`,
      'tag',
      '</tag >',
    ]);
    const [name] = tag.attributes;
    expect([name, name.nameSpan, name.valueSpan].map(slice)).toEqual(["name = 'a>b'", 'name', 'a>b']);
  });

  it.each(['', "<?note don't?>", '<![CDATA[<x>]]>'])('has the right shape around %j', (between) => {
    expect(shape(read(`<r><a/>${between}<b /><c d="/"></c><e f="'"/></r>`).root!)).toBe('r(a b c e)');
  });

  it('decodes a value, and maps its offsets back', () => {
    const text = '<r v="&lt;a\r\n&#x1F600;&#10;&amp;lt;z"/>';
    const root = read(text).root!;
    const [attribute] = root.attributes;
    expect(attribute.value).toBe('<a 😀\n&lt;z');
    const sourceOf = (start: number, end: number) => {
      const span = sourceSpanOf(root, attribute, { start, end });
      return text.slice(span.start, span.end);
    };
    expect([sourceOf(0, 1), sourceOf(2, 3), sourceOf(3, 5), sourceOf(10, 11)]).toEqual([
      '&lt;',
      '\r\n',
      '&#x1F600;',
      'z',
    ]);
  });

  it('writes values that read back, in ASCII', () => {
    const value = `<&"'é😀\t\n`;
    expect(encodeValue(value, '"')).toBe(`&lt;&amp;&quot;'&#233;&#128512;&#9;&#10;`);
    expect(decodeValue(encodeValue(value, "'"))).toBe(value);
  });
});

describe('half-typed text', () => {
  it.each([
    ['<tag name="a"\n<tag name="b"/>', 'tag tag'],
    ['<tag name="a/>\n<tag name="b"/>', 'tag tag'],
    ['<tag name="a">\n<tag name="b"/>', 'tag tag'],
    ['<tag><attribute name=</tag><tag/>', 'tag(attribute) tag'],
    ['<tag/></oops><ta', 'tag ta'],
  ])('keeps the tree around %j', (inner, expected) => {
    const { root, fault } = read(
      `<anti-samy-rules><tag-rules>${inner}</tag-rules><css-rules/></anti-samy-rules>`,
    );
    expect(fault).toBeDefined();
    expect(shape(root!)).toBe(`anti-samy-rules(tag-rules(${expected}) css-rules)`);
  });

  it('finds the element and the value being typed', () => {
    const text = '<anti-samy-rules><tag-rules><tag name="a" action="val';
    expect(elementAt(read(text), text.length)).toMatchObject({
      kind: 'tag',
      attributes: [{ value: 'a' }, { value: 'val' }],
    });
  });

  it('gives one mark inside the text wherever a starter is cut', () => {
    const text = readFileSync('policies/antisamy-slashdot.xml', 'utf8').trimEnd();
    for (let length = 0; length < text.length; length += 23) {
      const found = checkPolicy(open(text.slice(0, length)));
      expect(
        found.map(({ code, start, end }) => [code, start >= 0 && start <= end && end <= length]),
      ).toEqual([['malformed-xml', true]]);
    }
  });
});

it.each([
  ['<anti-samy-rules', true],
  ['\uFEFF\n<?xml version="1.0"?><!-- <a> --><anti-samy-rules>', true],
  ['<?xml version="1.0"\n<anti-samy-rules/>', true],
  ['<!DOCTYPE a [<!ENTITY b "c">]><anti-samy-rules x=', true],
  ['<!-- <anti-samy-rules> --><project/>', false],
  ['<project><anti-samy-rules/></project>', false],
  ['<anti-samy-rules-old/>', false],
  ['', false],
])('isPolicyText(%j) is %s', (text, expected) => {
  expect(isPolicyText(text)).toBe(expected);
});

it('finds a lone surrogate malformed, where it would hide the "<" behind it', () => {
  const { fault } = readPolicyDocument('<anti-samy-rules>\ud800<a b="</anti-samy-rules>', 'policy.xml');
  expect(fault).toMatchObject({ kind: 'malformed', start: 17, end: 18 });
});

it.each(['<tag\ufeffx name="a"/>', '<tag na\ufeffme="a"/>', '<tag name\u1680="a"/>'])(
  'refuses a name with a space character in it, and reads no other name into it: %s',
  (tag) => {
    const { fault } = read(`<anti-samy-rules>${tag}</anti-samy-rules>`);
    expect(fault).toMatchObject({ kind: 'malformed', start: 18 });
  },
);
