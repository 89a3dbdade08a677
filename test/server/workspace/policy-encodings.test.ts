import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { applyEdits } from '../../../core/text/span';
import { checkPolicy, parsePolicy, scan } from '../../../server/library';
import { literalList, policyXml, tagRules } from '../../support/policies';

const POLICY = policyXml({
  tags: tagRules('p', 'validate', `<attribute name="title">${literalList('grün')}</attribute>`),
});
const declaring = (label: string) => `<?xml version="1.0" encoding="${label}"?>${POLICY}`;
const withAttribute = (attribute: string) => POLICY.replace('<anti-samy-rules', `$& ${attribute}`);
const keeps = (bytes: Buffer, mode: 'documented' | 'java-dom') =>
  scan('<p title="grün">a</p>', parsePolicy(bytes, { mode })).cleanHtml.includes('title=');
const faultsOf = (bytes: Buffer) => checkPolicy(bytes).filter(({ code }) => /xml/.test(code));

test.each([
  ['utf-16le', true, declaring('UTF-8'), 'refuses'],
  ['utf-16le', true, declaring('ISO-8859-1'), 'refuses'],
  ['utf-16be', true, declaring('UTF-16LE'), 'refuses'],
  ['utf-16be', false, declaring('UTF-8'), 'refuses'],
  ['utf-16le', false, POLICY, 'refuses'],
  ['utf-8', true, declaring('UTF-16'), 'refuses'],
  ['utf-8', true, declaring('US-ASCII'), 'refuses'],
  ['utf-8', true, declaring('klingon'), 'refuses'],
  ['utf-8', true, declaring('ISO-8859-1'), 'misreads'],
  ['utf-8', true, declaring('Shift_JIS'), 'misreads'],
  ...['', 'xml', 'xmlns', 'a:b', '1'].map(
    (prefix) => ['utf-8', false, withAttribute(`xmlns:${prefix}="u"`), 'refuses'] as const,
  ),
  ['utf-8', false, withAttribute('xmlns:a="http://www.w3.org/2000/xmlns/"'), 'refuses'],
] as const)(
  'a policy that Java cannot read opens as documented, with a fix: %#',
  (name, addBOM, xml, java) => {
    const save = (text: string) => iconv.encode(text, name, { addBOM });
    if (java === 'refuses') expect(() => keeps(save(xml), 'java-dom')).toThrow('Java refuses');
    else expect(keeps(save(xml), 'java-dom')).toBe(false);
    expect(keeps(save(xml), 'documented')).toBe(true);

    const faults = faultsOf(save(xml));
    expect(faults.map(({ severity }) => severity)).toEqual(['warning']);
    const fixed = save(applyEdits(xml, faults[0].fixes[0].edits));
    expect([faultsOf(fixed), keeps(fixed, 'java-dom')]).toEqual([[], true]);
  },
);

test("legacy text may follow UTF-8's mark", () => {
  expect(keeps(Buffer.from(`\xef\xbb\xbf${declaring('ISO-8859-1')}`, 'latin1'), 'java-dom')).toBe(true);
});

test('Java refuses UTF-32', () => {
  const bytes = iconv.encode(POLICY, 'utf-32le', { addBOM: true });
  expect(() => keeps(bytes, 'java-dom')).toThrow('saved as UTF-32');
  expect(keeps(bytes, 'documented')).toBe(true);
});
