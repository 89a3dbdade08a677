import { expect, test } from 'vitest';
import { traitsOf } from '../../../core/engines';
import { listProducts, modeOfAem } from '../../../core/engines/products';

test.each([
  ['6.4.8', undefined],
  ['6.5.5', 'sling@2.2.2'],
  ['6.5.22', 'sling@2.2.16'],
  ['6.5.25', 'sling@2.4.2'],
  ['6.6.1', 'sling@2.4.6'],
  ['2022.5.7575', 'sling@2.2.20'],
  ['2024.8.17465.20240813T175259Z-240800', 'sling@2.4.10'],
])('AEM %s is %s', (version, mode) => expect(modeOfAem(version)).toBe(mode));

test('every product is on offer, and each AEM and Liferay is predicted exactly', () => {
  const modes = listProducts().flatMap(({ releases }) => releases.map(({ mode }) => mode));
  expect(modes).toEqual(
    expect.arrayContaining(['documented', 'esapi@2.7.0.0', 'sling@2.2.16', 'java-sax@1.5.8']),
  );
  const carried = listProducts().flatMap(({ name, releases }) => (/AEM|Liferay/.test(name) ? releases : []));
  expect(carried.filter(({ mode }) => traitsOf(mode).approximation)).toEqual([]);
});
