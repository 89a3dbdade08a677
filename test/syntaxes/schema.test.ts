import Ajv from 'ajv';
import { expect, it } from 'vitest';
import { CONFIGURATION_SCHEMA } from '../../scripts/configuration-schema';
import {
  CONFIGURATION_KEYS,
  OVERRIDE_KEYS,
  parseConfiguration,
} from '../../server/workspace/configuration/parse';
import schema from '../../syntaxes/configuration.schema.json';

it('is in step with the catalogues of codes, modes and starters (else run `npm run docs`)', () => {
  expect(schema).toEqual(CONFIGURATION_SCHEMA);
});

it('has the keys that the reader knows', () => {
  expect(Object.keys(schema.properties)).toEqual(CONFIGURATION_KEYS);
  expect(Object.keys(schema.properties.overrides.items.properties)).toEqual(OVERRIDE_KEYS);
});

// Strict mode would refuse the keywords that only VS Code knows.
const validate = new Ajv({ strict: false }).compile(schema);

it.each([
  [true, {}],
  [true, { policy: 'security/policy.xml', mode: 'java-dom', encoding: 'windows-1252', exclude: ['dist/**'] }],
  [
    true,
    { overrides: [{ files: ['comments/**'], policy: 'slashdot', severity: { 'tag-removed': 'error' } }] },
  ],
  [true, { severity: { 'unused-regexp': 'off' } }],
  [true, { mode: 'sling@2.4.2-B0002', onErrors: 'reject', overrides: [{ files: ['a'], onErrors: 'clean' }] }],
  [true, { mode: 'java-sax@1.5.8' }],
  [false, { mode: 'java-dom@new' }],
  [false, { mode: 'documented@1.0' }],
  [false, { onErrors: 'throw' }],
  [false, []],
  [false, { polcy: 'slashdot' }],
  [false, { policy: ' ' }],
  [false, { mode: 'java' }],
  [false, { exclude: 'dist/**' }],
  [false, { overrides: [{ policy: 'slashdot' }] }],
  [false, { overrides: [{ files: ['a'], exclude: ['b'] }] }],
  [false, { severity: { 'unused-regex': 'off' } }],
  [false, { severity: { 'unused-regexp': 'warn' } }],
])('agrees with the reader in saying %s to %j', (isValid, configuration) => {
  const { problems } = parseConfiguration(JSON.stringify(configuration), '.antisamy.json');
  expect([validate(configuration), problems.length === 0]).toEqual([isValid, isValid]);
});
