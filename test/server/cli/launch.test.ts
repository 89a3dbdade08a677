import { spawnSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { version } from '../../../package.json';
import { folderWith } from '../../support/folder';
import { CLI } from './run';

const built = (name: string) => readFileSync(join(dirname(CLI), name));
const CACHE = 'cli-main.js.cache';

/** Tells what V8 was given, and then starts the bin. */
const SPY = `
  const vm = require('node:vm');
  vm.Script = class extends vm.Script {
    constructor(source, options) {
      super(source, options);
      console.error(!options.cachedData ? 'compiled' : this.cachedDataRejected ? 'rejected' : 'cached');
    }
  };
  require('./cli.js');`;

function launch({ pretend = '', files = {}, without = '', flags = [], env = {} }) {
  const folder = folderWith({
    ...Object.fromEntries(['cli.js', 'cli-main.js', CACHE].map((name) => [name, built(name)])),
    'package.json': '{}',
    'spy.js': `${pretend};${SPY}`,
    ...files,
  });
  if (without) rmSync(folder.path(without));
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [...flags, folder.path('spy.js'), '--version'],
    {
      env: { NODE_OPTIONS: process.env.NODE_OPTIONS, ...env },
      encoding: 'utf8',
    },
  );
  return [status, stdout.trim(), stderr.trim()];
}

const pretending = (object: string, key: string, value: string) => ({
  pretend: `Object.defineProperty(${object}, '${key}', { value: '${value}' })`,
});

test('the runtime that built the program starts from its bytecode', () => {
  expect(launch({})).toEqual([0, version, 'cached']);
});

test.each(
  Object.entries({
    'another release': () => pretending('process.versions', 'node', '20.0.1'),
    'another V8': () => pretending('process.versions', 'v8', '1.2.3'),
    'another processor': () => pretending('process', 'arch', 'mips'),
    'another system': () => pretending('process', 'platform', 'aix'),
    'a flag': () => ({ flags: ['--no-opt'] }),
    'a flag in the environment': () => ({ env: { NODE_OPTIONS: '--max-old-space-size=333' } }),
    'no cache': () => ({ without: CACHE }),
    'an empty cache': () => ({ files: { [CACHE]: '' } }),
    'half a cache': () => ({ files: { [CACHE]: built(CACHE).subarray(0, 100_000) } }),
    'a damaged cache': () => ({ files: { [CACHE]: built(CACHE).fill(7, 50_000, 50_100) } }),
    'another program of the same length': () => ({
      files: { 'cli-main.js': String(built('cli-main.js')).replace('(require, ', '(require ,') },
    }),
  }),
)('with %s, V8 is given no bytecode', (_, circumstances) => {
  expect(launch(circumstances())).toEqual([0, version, 'compiled']);
});

test('a Node that is too old is told so', () => {
  expect(launch(pretending('process.versions', 'node', '18.20.4'))).toEqual([
    2,
    '',
    'AntiSamy needs Node 20 or later. This is Node 18.20.4.',
  ]);
});
