import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { printTable, round, timed, times } from './figures';
import { usageProbe } from './usage';

const ROWS_AT_A_TIME = 10_000;

/** No two rows are alike, and one in ten has a loss. */
const html = (row: number) => `<p${row % 10 === 0 ? ` onclick="go(${row})"` : ''}>Row <b>${row}</b></p>`;

const FORMATS = {
  csv: { header: 'id,body\n', line: (id: number) => `${id},"${html(id).replaceAll('"', '""')}"\n` },
  jsonl: { header: '', line: (id: number) => `${JSON.stringify({ id, body: html(id) })}\n` },
};

export async function manyRows() {
  const scratch = mkdtempSync(join(tmpdir(), 'antisamy-bench-'));
  // The progress line is only for a terminal.
  const { probe, usage } = usageProbe(scratch, { prelude: 'process.stderr.isTTY = true' });

  async function measure(ending: string, rows: number) {
    const { header, line } = FORMATS[ending];
    const file = join(scratch, `export.${ending}`);
    writeFileSync(file, header);
    for (let first = 0; first < rows; first += ROWS_AT_A_TIME)
      appendFileSync(
        file,
        Array.from({ length: ROWS_AT_A_TIME }, (_, index) => line(first + index)).join(''),
      );
    const command = [probe, 'check', file, '--field', 'body', '--policy', 'antisamy'];
    let run;
    const wall = await timed(
      () => (run = spawnSync(process.execPath, command, { encoding: 'utf8', env: {} })),
    );
    const expected = `${(rows / 10).toLocaleString('en')} losses. Checked ${rows.toLocaleString('en')} values`;
    if (!run.stdout.includes(expected)) throw new Error(`check should have counted ${expected}.`);
    const { maxRSS, userCPUTime, systemCPUTime } = usage();
    const updates = run.stderr.split('\rRow ').length - 1;
    return {
      rows,
      wall: wall / 1000,
      cpu: (userCPUTime + systemCPUTime) / 1e6,
      peak: maxRSS / 1024,
      updates,
    };
  }

  try {
    for (const ending of Object.keys(FORMATS)) {
      const [few, many] = [await measure(ending, 100_000), await measure(ending, 1_000_000)];
      printTable(
        `\`check export.${ending}\`, one run each: ten times the rows take ${times(many.wall / few.wall)} the time, and ${times(many.cpu / few.cpu)} the CPU time`,
        ['Rows', 'Seconds', 'CPU seconds', 'Peak MB', 'Progress updates'],
        [few, many].map(({ rows, wall, cpu, peak, updates }) => [
          rows.toLocaleString('en'),
          ...[wall, cpu, peak].map(round),
          String(updates),
        ]),
      );
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
