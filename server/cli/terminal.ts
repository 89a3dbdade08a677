import { sep } from 'node:path';
import picocolors from 'picocolors';
import { showInvisible } from '../../core/text/quote';

export type Colors = ReturnType<typeof picocolors.createColors>;

export function wantsColor(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? !['0', 'false'].includes(FORCE_COLOR) : stream.isTTY === true && TERM !== 'dumb';
}

export function colors(enabled: boolean): Colors {
  return picocolors.createColors(enabled);
}

/** Text for a line of output: no control characters, and paths from the working directory. */
export function forDisplay(text: string): string {
  const folder = process.cwd() + sep;
  const startsPath = (at: number): boolean => at === 0 || ' ("'.includes(text.charAt(at - 1));
  return showInvisible(text.replaceAll(folder, (path, at: number) => (startsPath(at) ? '' : path)));
}

/** For a document, whose line breaks and tabs stay. A terminal would obey the other control characters. */
export function withoutControls(text: string): string {
  return text.replace(/[^\n\t]+/g, showInvisible);
}

export type Level = 'error' | 'warning' | 'note';

/** One line on standard error. */
export function complain(level: Level, message: string): void {
  const { bold, red, yellow, cyan } = colors(wantsColor(process.stderr));
  const paint = { error: red, warning: yellow, note: cyan }[level];
  process.stderr.write(`${bold(paint(`${level}:`))} ${forDisplay(message)}\n`);
}

const said = new Set<string>();

export function complainOnce(level: Level, message: string): void {
  if (!said.has(message)) complain(level, message);
  said.add(message);
}

/** For a part of the job that cannot be done, while the rest goes on. */
export function fail(message: string): void {
  complainOnce('error', message);
  process.exitCode = EXIT.failed;
}

/** Waits until it is written, so that output never piles up, and its memory is free again. A failure ends the run. */
export async function print(text: string | Uint8Array): Promise<void> {
  if (text.length > 0)
    await new Promise<void>((resolve) => process.stdout.write(text, (error) => error ?? resolve()));
}

/** `antisamy check . | head` ends with the exit code that it had reached. */
export function endQuietlyOnClosedPipe(): void {
  process.stderr.on('error', () => undefined);
  process.stdout.on('error', ({ code, message }: NodeJS.ErrnoException) => {
    if (code === 'EPIPE' || code === 'ECONNRESET') process.exit();
    complain('error', `The output cannot be written: ${message}.`);
    process.exit(EXIT.failed);
  });
}

export const EXIT = {
  done: 0,
  /** `check` found an error or a loss, or `upgrade` something that would break. */
  found: 1,
  /** The job could not be done, or not for every file. */
  failed: 2,
} as const;
