// What users may rely on. Adding to it is fine (`npx vitest run public-surface -u`); a line that goes is a break.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MODE_NAMES, versionsOf } from '../../core/engines';
import { CONTENT_CODES } from '../../core/judge/codes';
import { POLICY_CODES } from '../../core/lint/catalogue';
import { STARTERS } from '../../core/policy/starters';
import manifest from '../../package.json';
import { RUN_CODES } from '../../server/cli/check/report';
import { createProgram } from '../../server/cli/program';
import * as library from '../../server/library';
import { COMMANDS } from '../../server/protocol';
import { CONFIGURATION_KEYS, OVERRIDE_KEYS } from '../../server/workspace/configuration/parse';

function commandLine() {
  const program = createProgram();
  return [program, ...program.commands].flatMap((command) => [
    `${command.name()} ${command.usage()}`,
    ...command.options.map(({ flags, argChoices }) =>
      [command.name(), flags, argChoices?.join('|') ?? []].flat().join(' '),
    ),
  ]);
}

function libraryTypes() {
  const source = readFileSync(join(__dirname, '../../server/library.ts'), 'utf8');
  const exported = source.matchAll(/^export (?:type \{([^}]+)\}|(?:type|interface) (\w+))/gm);
  return [...exported].flatMap(([, list, name]) => (list ?? name).match(/\w+/g)!);
}

test('the public surface is as recorded', async () => {
  const { configuration, commands } = manifest.contributes;
  const settings = [configuration].flat().flatMap(({ properties }) => Object.entries(properties));
  const surface = {
    Bins: Object.keys(manifest.bin),
    'Command line': commandLine(),
    'Library exports': Object.keys(library),
    'Library types': libraryTypes(),
    'Configuration keys': [...CONFIGURATION_KEYS, ...OVERRIDE_KEYS.map((key) => `overrides[].${key}`)],
    Modes: MODE_NAMES.flatMap((name) => [name, ...versionsOf(name).map((version) => `${name}@${version}`)]),
    Starters: STARTERS.map(({ name, file }) => `${name} ${file}`),
    'Editor settings': settings.map(([name, setting]) => `${name} = ${JSON.stringify(setting.default)}`),
    'Editor commands': commands.map(({ command }) => command),
    'Server commands': Object.values(COMMANDS),
    'Finding codes': Object.keys({ ...CONTENT_CODES, ...POLICY_CODES, ...RUN_CODES }),
  };
  const text = Object.entries(surface).map(
    ([title, names]) =>
      `${title}\n${names
        .toSorted()
        .map((name) => `  ${name}\n`)
        .join('')}`,
  );
  await expect(text.join('\n')).toMatchFileSnapshot('public-surface.txt');
});
