import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { freePort } from '../../support/free-port';
import { runInCodeServer } from './code-server';
import { findDesktop, runInDesktop } from './desktop';

const ROOT = join(__dirname, '../../..');

/** A workbench that opens nothing by itself, fetches nothing, and holds still for pictures. */
const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.reduceMotion': 'on',
  'workbench.colorTheme': 'Default Light Modern',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'editor.minimap.enabled': false,
  'editor.cursorBlinking': 'solid',
  'files.autoSave': 'off',
  'files.hotExit': 'off',
  'git.enabled': false,
  'json.schemaDownload.enable': false,
  'remote.autoForwardPorts': false,
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
};

/**
 * Runs the `run()` that `entry` exports inside VS Code's extension host, on an empty folder, with the
 * .vsix installed. There it has the `vscode` API, and the workbench's page through the debugging port.
 */
export async function runInEditor(entry, variables = {}) {
  const { vsix } = await import('../../../scripts/extension-package.mjs');
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'antisamy-editor-')));
  const debugPort = await freePort();
  const session = {
    vsix,
    debugPort,
    settings: SETTINGS,
    profile: join(scratch, 'profile'),
    workspace: join(scratch, 'site'),
    runner: join(scratch, 'runner'),
    env: { ...variables, PROJECT_ROOT: ROOT, WORKBENCH_DEBUG_PORT: String(debugPort) },
  };
  try {
    mkdirSync(session.workspace);
    await buildRunner(entry, session.runner);
    const desktop = await findDesktop();
    console.log(desktop ? `Running in desktop VS Code: ${desktop}` : 'Running in code-server.');
    await (desktop ? runInDesktop(desktop, session) : runInCodeServer(session));
  } finally {
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** VS Code runs tests only for an extension under development, so they get an empty one of their own. */
async function buildRunner(entry, folder) {
  const fromProject = {
    name: 'from-project',
    setup(builder) {
      builder.onResolve({ filter: /^(mocha|playwright-core)$/ }, ({ path }) => ({
        path: require.resolve(path),
        external: true,
      }));
    },
  };
  await build({
    entryPoints: [entry],
    outfile: join(folder, 'index.js'),
    bundle: true,
    platform: 'node',
    external: ['vscode'],
    plugins: [fromProject],
  });
  const manifest = {
    name: 'runner',
    publisher: 'test',
    version: '0.0.0',
    engines: { vscode: '*' },
    main: 'index.js',
    activationEvents: [],
  };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
}
