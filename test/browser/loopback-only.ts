import { spawnSync } from 'node:child_process';
import { networkInterfaces } from 'node:os';

const UNSHARE = ['--map-root-user', '--net', 'sh', '-c', 'ip link set lo up && exec "$@"', 'sh'];

/**
 * Where Linux allows it, runs this program again with no network but loopback, and exits with its status.
 * Elsewhere it returns, and the proxy alone keeps the browsers in.
 */
export function rerunWithLoopbackOnly(): void {
  const addresses = Object.values(networkInterfaces()).flat();
  if (addresses.every((address) => address?.internal)) return;
  if (spawnSync('unshare', [...UNSHARE, 'true']).status !== 0) return;
  const command = [process.execPath, ...process.execArgv, ...process.argv.slice(1)];
  process.exit(spawnSync('unshare', [...UNSHARE, ...command], { stdio: 'inherit' }).status ?? 1);
}
