import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MODE_NAMES } from '../../core/engines';
import { DEFAULT_SETTINGS } from '../../server/protocol';

const root = join(import.meta.dirname, '../..');
const { icon, contributes } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const setting = (name) => contributes.configuration.properties[`antisamy.${name}`];

test.each(Object.entries(DEFAULT_SETTINGS))("antisamy.%s has the server's default", (name, value) => {
  expect(setting(name).default).toEqual(value);
});

test('antisamy.mode offers every mode', () => {
  expect(setting('mode').enum).toEqual(['', ...MODE_NAMES]);
});

test.each(['fetchImports', 'allowedHosts'])('a workspace cannot set antisamy.%s', (name) => {
  expect(setting(name).scope).toBe('machine');
});

test('every file that the manifest names exists', () => {
  const paths = [
    icon,
    ...[...contributes.grammars, ...contributes.snippets].map(({ path }) => path),
    ...contributes.jsonValidation.map(({ url }) => url),
    ...contributes.walkthroughs.flatMap(({ steps }) => steps.map(({ media }) => media.image)),
  ];
  expect(paths.filter((path) => !existsSync(join(root, path)))).toEqual([]);
});
