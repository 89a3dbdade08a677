// A PostgreSQL of the test's own: in a new folder, on loopback only, behind a new password.
import { execFileSync, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { freePort } from '../support/free-port';

/** Runs one statement, with `input` for COPY FROM STDIN, and gives what it prints. */
export type Sql = (statement: string, input?: string) => string;

const DEBIAN = '/usr/lib/postgresql';

function programsFolder(): string {
  const versions = existsSync(DEBIAN)
    ? readdirSync(DEBIAN).sort((a, b) => parseFloat(b) - parseFloat(a))
    : [];
  const found =
    process.env.POSTGRES_BIN ??
    versions.map((version) => join(DEBIAN, version, 'bin')).find((bin) => existsSync(join(bin, 'initdb')));
  if (found) return found;
  throw new Error(
    'PostgreSQL is missing. Install 15 or later (on Debian: apt-get install postgresql), or set POSTGRES_BIN to the folder of initdb.',
  );
}

/** PostgreSQL does not run as root. */
function account(): { uid: number; gid: number } | undefined {
  const id = (flag: string) => Number(execFileSync('id', [flag, 'nobody']));
  return process.getuid?.() === 0 ? { uid: id('-u'), gid: id('-g') } : undefined;
}

export async function withPostgres(work: (sql: Sql) => void): Promise<void> {
  const [bin, user, port, password] = [programsFolder(), account(), String(await freePort()), randomUUID()];
  const folder = mkdtempSync(join(tmpdir(), 'antisamy-postgres-'));
  const env = {
    PGHOST: '127.0.0.1',
    PGPORT: port,
    PGUSER: 'test',
    PGPASSWORD: password,
    PGCLIENTENCODING: 'UTF8',
  };
  const sql: Sql = (statement, input) =>
    execFileSync(join(bin, 'psql'), ['-XqAt', '-c', statement, 'postgres'], {
      env,
      input,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  try {
    writeFileSync(join(folder, 'password'), password);
    if (user) for (const path of [folder, join(folder, 'password')]) chownSync(path, user.uid, user.gid);
    const options = { ...user, cwd: folder, env: {} };
    const cluster = '-D data -U test -A scram-sha-256 --pwfile password -E UTF8 --no-locale --no-sync';
    execFileSync(join(bin, 'initdb'), cluster.split(' '), options);
    const flags = ['-D', 'data', '-h', env.PGHOST, '-p', port, '-k', '', '-F'];
    const server = spawn(join(bin, 'postgres'), flags, { ...options, stdio: 'ignore' });
    const ended = once(server, 'exit');
    try {
      await untilItAnswers(sql);
      work(sql);
    } finally {
      server.kill('SIGINT');
      await ended;
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function untilItAnswers(sql: Sql): Promise<void> {
  for (const deadline = Date.now() + 60_000; ; await setTimeout(200)) {
    try {
      return void sql('SELECT 1');
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}
