import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  downloadAndUnzipVSCode,
  resolveCliPathFromVSCodeExecutablePath,
  runTests,
} from '@vscode/test-electron';

const INSTALLED = [
  '/usr/share/code/code',
  '/Applications/Visual Studio Code.app/Contents/MacOS/Code',
  '/Applications/Visual Studio Code.app/Contents/MacOS/Electron',
  join(process.env.LOCALAPPDATA ?? '/', 'Programs', 'Microsoft VS Code', 'Code.exe'),
  join(process.env.ProgramFiles ?? '/', 'Microsoft VS Code', 'Code.exe'),
];

/** The executable of desktop VS Code, if it can be had. It is downloaded only on request. */
export async function findDesktop() {
  const { EDITOR_ROUTE, VSCODE_EXECUTABLE, VSCODE_DOWNLOAD, DISPLAY, WAYLAND_DISPLAY } = process.env;
  if (EDITOR_ROUTE === 'code-server') return undefined;
  if (VSCODE_EXECUTABLE) return VSCODE_EXECUTABLE;
  if (VSCODE_DOWNLOAD) return downloadAndUnzipVSCode(VSCODE_DOWNLOAD);
  const hasScreen = process.platform !== 'linux' || DISPLAY || WAYLAND_DISPLAY;
  return hasScreen ? INSTALLED.find((path) => existsSync(path)) : undefined;
}

export async function runInDesktop(
  executable,
  { vsix, debugPort, settings, profile, workspace, runner, env },
) {
  mkdirSync(join(profile, 'User'), { recursive: true });
  writeFileSync(join(profile, 'User', 'settings.json'), JSON.stringify(settings));
  const isolation = [`--user-data-dir=${profile}`, `--extensions-dir=${join(profile, 'extensions')}`];

  // On Windows the command line is a batch file, which only a shell can run.
  const shell = process.platform === 'win32';
  const [cli, ...args] = [
    resolveCliPathFromVSCodeExecutablePath(executable),
    ...isolation,
    '--install-extension',
    vsix,
  ].map((word) => (shell ? `"${word}"` : word));
  execFileSync(cli, args, { shell, stdio: 'inherit' });

  await runTests({
    vscodeExecutablePath: executable,
    extensionDevelopmentPath: runner,
    extensionTestsPath: join(runner, 'index.js'),
    extensionTestsEnv: env,
    launchArgs: [workspace, ...isolation, `--remote-debugging-port=${debugPort}`],
  });
}
