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

test('antisamy.mode takes every mode, and nothing else', () => {
  const pattern = new RegExp(setting('mode').pattern);
  for (const mode of ['', ...MODE_NAMES, 'java-sax@1.5.8', 'esapi@2.5.5.0']) expect(mode).toMatch(pattern);
  for (const text of ['java', 'documented@1.7.8', 'java-dom@latest']) expect(text).not.toMatch(pattern);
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
