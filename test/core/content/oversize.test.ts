import { expect, test } from 'vitest';
import { isOversize, scanAndMarkSize } from '../../../core/content/oversize';
import { isLoss } from '../../../core/judge/finding';
import type { Mode } from '../../../core/mode';
import { scan } from '../../../core/scan';
import { openParts } from './fixtures';

const limitedTo = (maxInputSize: number, mode?: Mode) =>
  openParts({ directives: { maxInputSize } }, mode).policy;

test.each<[Mode, string, string | undefined]>([
  ['documented', 'éé abc d', 'bc'],
  ['java-dom', 'éé abcdef g', 'def'],
  ['java-dom', 'abcde😀 f', '😀'],
  ['java-dom', 'abcdef', undefined],
  ['esapi', '%41%42cdef', undefined],
  ['esapi', '%41%42cdef%47h i', '%47h'],
])('in %s a limit of 6 falls in %j at %j', (mode, html, marked) => {
  const policy = limitedTo(6, mode);
  const mark = scanAndMarkSize(html, policy).findings.find(isOversize);
  expect(mark && html.slice(mark.start, mark.end)).toBe(marked);
  if (marked) expect(() => scan(html, policy)).toThrow('maxInputSize');
  else expect(scan(html, policy).cleanHtml).not.toBe('');
});

test.each([
  ['<font>abc</font>', 2, 'would make it fit, at 3.'],
  ['<font>abcdefgh</font>', 2, 'would still be 2 over.'],
  ['abcdefgh', 0, 'has to be shortened by 2.'],
])('%j has %d losses marked, and %s', (html, losses, outlook) => {
  const { findings } = scanAndMarkSize(html, limitedTo(6));
  expect(findings.filter(isLoss)).toHaveLength(losses);
  expect(findings.find(isOversize)?.message).toContain(outlook);
});

test('the hard limit still stops the scan', () => {
  expect(() => scanAndMarkSize('a'.repeat(20_000_001), limitedTo(6))).toThrow('the limit is 20000000');
});
