import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, linkSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CLI } from './built';
import { interleave, median, printTable, round, spread, timed, times } from './figures';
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

export async function manyFiles() {
  const scratch = mkdtempSync(join(tmpdir(), 'antisamy-bench-'));
  const { probe, usage } = usageProbe(scratch);
  DOCUMENTS.forEach((path, index) => copyFileSync(path, join(scratch, `${index}.html`)));
  const [thousand, tenThousand] = [fill(scratch, 1000), fill(scratch, 10_000)];
  const runs = [
    { name: '1,000 files', args: [thousand] },
    { name: '10,000 files', args: [tenThousand] },
    { name: '10,000 files, `--jobs 1`', args: [tenThousand, '--jobs', '1'] },
    { name: '30,000 files', args: [fill(scratch, 30_000)] },
  ].map((run) => ({ ...run, megabytes: [] as number[], cores: [] as number[] }));
  try {
    const tasks = runs.map(({ args, megabytes, cores }) => async () => {
      const command = ['--require', probe, CLI, 'check', ...args, '--policy', 'antisamy', '--format', 'json'];
      let status: unknown;
      const time = await timed(
        async () => ([status] = await once(spawn(process.execPath, command, { stdio: 'ignore' }), 'exit')),
      );
      if (status !== 1) throw new Error(`check should have found losses, but exited with ${status}.`);
      const { maxRSS, userCPUTime, systemCPUTime } = usage();
      megabytes.push(maxRSS / 1024);
      cores.push((userCPUTime + systemCPUTime) / 1000 / time);
      return time / 1000;
    });
    const seconds = await interleave(tasks, 3);
    const [few, many, single] = seconds.map(median);
    printTable(
      `\`check --format json\` on copies of the corpus: ten times the files take ${times(many / few)} the time, and all cores are ${times(single / many)} as fast as one`,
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
