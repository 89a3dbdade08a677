import { parseArgs } from 'node:util';
import { COLUMNS } from './columns';
import { JAVA_MODES, RELEASES, type JavaMode } from './java-library';

/** What a run was asked for. */
export interface Options {
  /** Every case, and not the sample that CI has time for. */
  full: boolean;
  releases: readonly string[];
  modes: JavaMode[];
  seed: number;
  /** How many differences of a row to shrink and show. Without it, only a row that fails shows some. */
  show?: number;
}

export const USAGE = `npm run test:conformance -- [PART...] [options]
  --full           every case, in every release; without it, a sample in the releases that stand for their eras
  --release LIST   such as 1.5.8,1.6.4, or "columns" for those that stand for their eras, or "all"
  --scanner NAME   dom or sax
  --seed N         other generated cases, and another sample of the corpus
  --show N         shrink and show N differences of each row, even of one that passes`;

function toReleases(list: string): readonly string[] {
  const releases = list === 'all' ? RELEASES : list === 'columns' ? COLUMNS : list.split(',');
  const unknown = releases.find((release) => !RELEASES.includes(release));
  if (unknown === undefined) return releases;
  throw new Error(`No release is called ${unknown}. The releases are ${RELEASES.join(', ')}.`);
}

function toCount(flag: string, text: string): number {
  if (!/^\d+$/.test(text)) throw new Error(`${flag} takes a whole number, not "${text}".`);
  return Number(text);
}

export function readArguments(args: string[]): { names: string[]; help: boolean; options: Options } {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean', default: false }] as const;
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: { full: flag, help: flag, release: text, scanner: text, seed: text, show: text },
  });
  const { full, help, release, scanner, seed = process.env.ANTISAMY_SEED ?? '178', show } = values;
  const modes = JAVA_MODES.filter((mode) => scanner === undefined || mode === `java-${scanner}`);
  if (modes.length === 0) throw new Error(`--scanner takes dom or sax, not "${scanner}".`);
  const options = {
    full,
    releases: toReleases(release ?? (full ? 'all' : 'columns')),
    modes,
    seed: toCount('--seed', seed),
    show: show === undefined ? undefined : toCount('--show', show),
  };
  return { names: positionals, help, options };
}
