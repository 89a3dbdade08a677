// Runs the built command line, as users do.
import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { folderWith, type Files, type Folder } from '../../support/folder';
import { attributeRule, policyXml, tagRules } from '../../support/policies';

export const CLI = join(__dirname, '../../../dist/cli.js');

interface RunOptions {
  input?: string | Buffer;
  env?: Record<string, string>;
  nodeArguments?: string[];
}

export function start(folder: Folder, line: string | string[], { env, nodeArguments = [] }: RunOptions = {}) {
  const words = Array.isArray(line) ? line : line.split(' ').filter(Boolean);
  const options = { cwd: folder.root, env: { PATH: process.env.PATH, ...env } } satisfies SpawnOptions;
  return spawn(process.execPath, [...nodeArguments, CLI, ...words], options);
}

export async function antisamy(folder: Folder, line: string | string[], options: RunOptions = {}) {
  const child = start(folder, line, options);
  child.stdin.on('error', () => undefined).end(options.input);
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { status, stdout, stderr };
}

export const POLICY = policyXml({
  directives: { formatOutput: false, preserveSpace: true, maxInputSize: 5000 },
  tags:
    tagRules('p b') +
    tagRules('a', 'validate', attributeRule('href', '/[a-z]*')) +
    tagRules('script', 'remove'),
});

/** A folder configured with a policy that keeps p, b and local links, and removes script. */
export const project = (files: Files = {}) =>
  folderWith({ '.antisamy.json': '{ "policy": "policy.xml" }', 'policy.xml': POLICY, ...files });
