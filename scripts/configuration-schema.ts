// The JSON schema of .antisamy.json, made from the catalogues. Running this file writes it to syntaxes/.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { DEFAULT_MODE, MODE_NAMES, traitsOf } from '../core/engines';
import { CONTENT_CODES } from '../core/judge/codes';
import { POLICY_CODES } from '../core/lint/catalogue';
import { STARTERS } from '../core/policy/starters';

const definition = (name: string) => ({ $ref: `#/definitions/${name}` });
const choices = Object.fromEntries(
  ['policy', 'mode', 'encoding', 'severity'].map((key) => [key, definition(key)]),
);
const patterns = (description: string) => ({ description, type: 'array', items: definition('text') });

/** The first sentence, without the links that only work inside the manual. */
const gist = (summary: string) =>
  summary.split(/(?<=\.) (?=[A-Z])/)[0].replace(/\[(\w[^\]]*)\]\([^)]*\.md\)/g, '$1');

const severities = Object.entries({ ...CONTENT_CODES, ...POLICY_CODES }).map(([code, { summary }]) => [
  code,
  { markdownDescription: gist(summary), ...definition('level') },
]);

export const CONFIGURATION_SCHEMA = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  $comment: 'Written by scripts/configuration-schema.ts. Run `npm run docs` to bring it up to date.',
  title: 'AntiSamy configuration',
  description: 'Applies to the files below it, unless a nearer one does. Paths are relative to this file.',
  allowComments: true,
  allowTrailingCommas: true,
  type: 'object',
  additionalProperties: false,
  properties: {
    $schema: { type: 'string' },
    ...choices,
    exclude: patterns('Glob patterns of files that are not checked.'),
    overrides: {
      description: 'Other choices for some files. Where several match, the last one wins.',
      type: 'array',
      items: {
        type: 'object',
        required: ['files'],
        additionalProperties: false,
        properties: { files: patterns('Glob patterns of the files that this is for.'), ...choices },
      },
    },
  },
  definitions: {
    text: { type: 'string', pattern: '\\S' },
    level: { enum: ['off', 'hint', 'information', 'warning', 'error'] },
    policy: {
      description: "The path of a policy, or a starter's name.",
      anyOf: [
        definition('text'),
        {
          enum: STARTERS.map(({ name }) => name),
          enumDescriptions: STARTERS.map(({ purpose, allows }) => `${purpose}. ${allows}.`),
        },
      ],
    },
    mode: {
      description: 'Whose behaviour to predict.',
      default: DEFAULT_MODE,
      enum: MODE_NAMES,
      enumDescriptions: MODE_NAMES.map((mode) => traitsOf(mode).standsFor),
    },
    encoding: {
      description: 'The encoding of HTML files that are not UTF-8 and declare none.',
      type: 'string',
      pattern: '\\S',
      examples: ['windows-1252'],
    },
    severity: {
      description: 'How to report each kind of finding, by its code.',
      type: 'object',
      additionalProperties: false,
      properties: Object.fromEntries(severities),
    },
  },
};

async function write(): Promise<void> {
  const filepath = join(__dirname, '../syntaxes/configuration.schema.json');
  const options = { ...(await resolveConfig(filepath)), filepath };
  writeFileSync(filepath, await format(JSON.stringify(CONFIGURATION_SCHEMA), options));
}

if (process.argv[1] === __filename) void write();
