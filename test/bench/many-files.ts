import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, linkSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CLI } from './built';
import { interleave, median, medianRatio, printTable, round, spread, timed, times } from './figures';
import { DOCUMENTS } from './material';
import { usageProbe } from './usage';

function fill(scratch: string, count: number): string {
  const folder = join(scratch, String(count));
  for (let index = 0; index < count; index++) {
    const inner = join(folder, String(Math.floor(index / 100)));
    mkdirSync(inner, { recursive: true });
    linkSync(join(scratch, `${index % DOCUMENTS.length}.html`), join(inner, `${index}.html`));
  }
  return folder;
}

export async function manyFiles({ against }: { against?: string }) {
  const scratch = mkdtempSync(join(tmpdir(), 'antisamy-bench-'));
  DOCUMENTS.forEach((path, index) => copyFileSync(path, join(scratch, `${index}.html`)));
  const [thousand, half, tenThousand, most] = [1000, 5000, 10_000, 30_000].map((count) =>
    fill(scratch, count),
  );
  const runs = [
    { name: '1,000 files', args: [thousand] },
    { name: '10,000 files', args: [tenThousand] },
    { name: '10,000 files, `--jobs 1`', args: [tenThousand, '--jobs', '1'] },
    { name: '30,000 files', args: [most] },
    // What the machine allows two threads that have nothing to tell each other.
    {
      name: 'Two processes at once, each with 5,000 files and `--jobs 1`',
      args: [half, '--jobs', '1'],
      copies: 2,
    },
    ...(against
      ? [{ name: '10,000 files, the other build', args: [tenThousand], cli: join(against, 'dist/cli.js') }]
      : []),
  ].map((run) => ({ copies: 1, cli: CLI, ...run, megabytes: [] as number[], cores: [] as number[] }));
  // Where it is set, Node reads these certificates at every start, which is no cost of ours.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  async function check(probe: string, args: string[]) {
    const command = [probe, 'check', ...args, '--policy', 'antisamy', '--format', 'json'];
    const [status] = await once(spawn(process.execPath, command, { stdio: 'ignore', env }), 'exit');
    if (status !== 1) throw new Error(`check should have found losses, but exited with ${status}.`);
  }
  try {
    const tasks = runs.map(({ args, cli, copies, megabytes, cores }) => async () => {
      const { probe, usage } = usageProbe(scratch, { cli });
      const time = await timed(() => Promise.all(Array.from({ length: copies }, () => check(probe, args))));
      const { maxRSS, userCPUTime, systemCPUTime } = usage();
      megabytes.push((copies * maxRSS) / 1024);
      cores.push((copies * (userCPUTime + systemCPUTime)) / 1000 / time);
      return time / 1000;
    });
    const seconds = await interleave(tasks, 5);
    const [, many, single, , apart] = seconds;
    const [fewPeak, , , manyPeak] = runs.map(({ megabytes }) => median(megabytes));
    printTable(
      `\`check --format json\` on copies of the corpus: all cores are ${times(medianRatio(single, many))} as fast as one on 10,000 files, where two processes are ${times(medianRatio(single, apart))}; thirty times the files take ${times(manyPeak / fewPeak)} the memory`,
      ['Run', 'Seconds', 'Cores busy', 'Peak MB'],
      runs.map(({ name, megabytes, cores }, index) => [
        name,
        spread(seconds[index]),
        round(median(cores)),
        round(median(megabytes)),
      ]),
    );
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
