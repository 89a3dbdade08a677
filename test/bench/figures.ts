function quantile(samples: number[], share: number): number {
  return samples.toSorted((a, b) => a - b)[Math.round((samples.length - 1) * share)];
}

export const median = (samples: number[]) => quantile(samples, 0.5);
/** Of samples taken in the same rounds. The machine's moods last longer than a round, and so cancel out. */
export const medianRatio = (these: number[], those: number[]) =>
  median(these.map((sample, index) => sample / those[index]));
export const round = (value: number) =>
  value >= 100 ? value.toFixed(0) : value.toPrecision(value >= 10 ? 3 : 2);
export const times = (ratio: number) => `${ratio.toFixed(ratio >= 10 ? 1 : 2)}×`;

/** The median, and the middle half of the samples. */
export const spread = (samples: number[]) =>
  `${round(median(samples))} (${round(quantile(samples, 0.25))}–${round(quantile(samples, 0.75))})`;

export function printTable(title: string, heads: string[], rows: string[][]) {
  const line = (cells: string[]) => `| ${cells.join(' | ')} |`;
  const rule = `|---|${'--:|'.repeat(heads.length - 1)}`;
  console.log(['', title, '', line(heads), rule, ...rows.map(line)].join('\n'));
}

/** Runs each task once a round, in turn, so that the machine's moods fall on all alike. */
export async function interleave(
  tasks: (() => number | Promise<number>)[],
  rounds: number,
): Promise<number[][]> {
  const samples = tasks.map((): number[] => []);
  for (let count = 0; count < rounds; count++) {
    for (const [index, task] of tasks.entries()) samples[index].push(await task());
  }
  return samples;
}

export async function timed(task: () => unknown): Promise<number> {
  const started = performance.now();
  await task();
  return performance.now() - started;
}
