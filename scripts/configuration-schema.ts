// The JSON schema of .antisamy.json, made from the catalogues. Running this file writes it to syntaxes/.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { ON_ERRORS } from '../core/content/server-refusal';
import { DEFAULT_MODE, MODE_NAMES, traitsOf, versionsOf } from '../core/engines';
import { CONTENT_CODES } from '../core/judge/codes';
import { POLICY_CODES } from '../core/lint/catalogue';
import type { Mode } from '../core/mode';
import { STARTERS } from '../core/policy/starters';
import { DIALECTS } from '../server/workspace/configuration/types';

const definition = (name: string) => ({ $ref: `#/definitions/${name}` });
const choices = Object.fromEntries(
  ['policy', 'mode', 'onErrors', 'include', 'fields', 'dialect', 'encoding', 'severity'].map((key) => [
    key,
    definition(key),
  ]),
);
const patterns = (description: string) => ({ description, type: 'array', items: definition('text') });

/** The first sentence, without the links that only work inside the manual. */
const gist = (summary: string) =>
  summary.split(/(?<=\.) (?=[A-Z])/)[0].replace(/\[(\w[^\]]*)\]\([^)]*\.md\)/g, '$1');

const severities = Object.entries({ ...CONTENT_CODES, ...POLICY_CODES }).map(([code, { summary }]) => [
  code,
  { markdownDescription: gist(summary), ...definition('level') },
]);

const versioned = MODE_NAMES.filter((name) => versionsOf(name).length > 0);
const knownModes = [
  ...MODE_NAMES,
  ...versioned.flatMap((name) => versionsOf(name).map((version) => `${name}@${version}` as Mode)),
];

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
      description:
        "The path of a policy, a starter's name, path/to.jar!/name.xml or maven:GROUP:ARTIFACT:VERSION!/name.xml.",
      anyOf: [
        definition('text'),
        {
          enum: STARTERS.map(({ name }) => name),
          enumDescriptions: STARTERS.map(({ purpose, allows }) => `${purpose}. ${allows}.`),
        },
      ],
    },
    mode: {
      description: 'Whose behaviour to predict, as NAME or NAME@VERSION.',
      default: DEFAULT_MODE,
      anyOf: [
        { enum: knownModes, enumDescriptions: knownModes.map((mode) => traitsOf(mode).standsFor) },
        {
          type: 'string',
          pattern: String.raw`^(${versioned.join('|')})@\d{1,9}(\.\d{1,9}){1,3}([-.][A-Za-z][\w.-]{0,40})?$`,
          patternErrorMessage: 'Write a mode as NAME or NAME@VERSION, such as java-dom@1.6.8.',
        },
      ],
    },
    onErrors: {
      description: 'What your application does when a scan has errors. Unless set, only esapi rejects.',
      enum: ON_ERRORS,
      enumDescriptions: ['It uses the clean output.', 'It rejects the whole document.'],
    },
    fields: {
      description:
        'The fields that hold HTML in JSON, JSON Lines and CSV files. Such files are checked only when this is set.',
      type: 'array',
      items: definition('text'),
    },
    dialect: {
      description: 'How tab-separated files escape their cells. Unless set, each file has to show it.',
      enum: DIALECTS,
      enumDescriptions: [
        'With quotes, as spreadsheets and CSV libraries do.',
        "With backslashes, as PostgreSQL's COPY and mysql -B do.",
      ],
    },
    include: patterns(
      'Patterns for the HTML files that are content. When set, no other HTML file is checked. Policies are always checked.',
    ),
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
