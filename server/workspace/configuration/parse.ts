import type { Node } from 'jsonc-parser';
import { ON_ERRORS } from '../../../core/content/server-refusal';
import { isMode, whyNotAMode } from '../../../core/engines';
import { CONTENT_CODES } from '../../../core/judge/codes';
import { POLICY_CODES } from '../../../core/lint/catalogue';
import type { Mode } from '../../../core/mode';
import { quote } from '../../../core/text/quote';
import { encodingNamed, isKnownEncoding } from '../files/encoding/codecs';
import { JsonReader, spanOf } from './json-reader';
import { DIALECTS, type Choices, type Configuration, type Override, type Severities } from './types';

const CHOICE_KEYS = ['policy', 'mode', 'onErrors', 'include', 'fields', 'dialect', 'encoding', 'severity'];
export const CONFIGURATION_KEYS = ['$schema', ...CHOICE_KEYS, 'exclude', 'overrides'];
export const OVERRIDE_KEYS = ['files', ...CHOICE_KEYS];
const SEVERITIES = ['off', 'hint', 'information', 'warning', 'error'] as const;

function readSeverities(json: JsonReader, node: Node | undefined): Severities {
  const codes = [...Object.keys(CONTENT_CODES), ...Object.keys(POLICY_CODES)];
  const entries = [...json.object(node, '"severity"', codes, 'finding code')].flatMap(([code, value]) => {
    const severity = json.oneOf(value, 'severity', SEVERITIES);
    return severity ? [[code, severity] as const] : [];
  });
  return Object.fromEntries(entries);
}

function readMode(json: JsonReader, node: Node | undefined): Mode | undefined {
  const text = json.string(node, 'A mode');
  if (!node || text === undefined) return undefined;
  return isMode(text) ? text : json.refuse(node, whyNotAMode(text));
}

function readEncoding(json: JsonReader, node: Node | undefined): string | undefined {
  const label = json.string(node, '"encoding"');
  if (!node || label === undefined || isKnownEncoding(encodingNamed(label, 'html'))) return label;
  return json.refuse(node, `${quote(label)} is not a known encoding.`);
}

function readFields(json: JsonReader, node: Node | undefined): string[] | undefined {
  return node && json.array(node, '"fields"').flatMap((item) => json.string(item, 'A field') ?? []);
}

function readChoices(json: JsonReader, values: ReadonlyMap<string, Node>): Choices {
  const policy = values.get('policy');
  const [onErrors, include, dialect] = ['onErrors', 'include', 'dialect'].map((key) => values.get(key));
  const name = json.string(policy, '"policy"');
  return {
    policy: policy && name !== undefined ? { name, ...spanOf(policy) } : undefined,
    mode: readMode(json, values.get('mode')),
    onErrors: onErrors && json.oneOf(onErrors, 'value of "onErrors"', ON_ERRORS),
    include: include && readPatterns(json, include, 'include'),
    fields: readFields(json, values.get('fields')),
    dialect: dialect && json.oneOf(dialect, 'dialect', DIALECTS),
    encoding: readEncoding(json, values.get('encoding')),
    severity: readSeverities(json, values.get('severity')),
  };
}

function readPatterns(json: JsonReader, node: Node | undefined, key: string): string[] {
  return json.array(node, `"${key}"`).flatMap((item) => json.string(item, 'A pattern') ?? []);
}

function readOverride(json: JsonReader, node: Node): Override {
  const values = json.object(node, 'An override', OVERRIDE_KEYS);
  if (node.type === 'object' && !values.has('files')) json.refuse(node, 'An override needs "files".');
  return { files: readPatterns(json, values.get('files'), 'files'), ...readChoices(json, values) };
}

/** Never throws: every mistake is one of `problems`. */
export function parseConfiguration(text: string, file: string): Configuration {
  const json = new JsonReader();
  const values = json.object(json.parse(text), 'The configuration', CONFIGURATION_KEYS);
  return {
    file,
    text,
    ...readChoices(json, values),
    exclude: readPatterns(json, values.get('exclude'), 'exclude'),
    overrides: json.array(values.get('overrides'), '"overrides"').map((node) => readOverride(json, node)),
    problems: json.problems,
  };
}
