import { parentPort, workerData } from 'node:worker_threads';
import { CommanderError } from 'commander';
import { PolicyError } from '../../core/policy/policy-error';
import type { HelperData } from './check/helper';
import { complain, endQuietlyOnClosedPipe, EXIT } from './terminal';
import { createProgram } from './program';

function causesOf(error: unknown): string[] {
  if (error instanceof PolicyError) return error.message.split('\n');
  return [error instanceof Error ? error.message : String(error)];
}

function runCommand(): void {
  endQuietlyOnClosedPipe();
  createProgram()
    .parseAsync()
    .catch((error: unknown) => {
      // Commander has printed its help or its own message.
      if (!(error instanceof CommanderError)) for (const cause of causesOf(error)) complain('error', cause);
      process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.done : EXIT.failed;
    });
}

const port = parentPort;
if (port && (workerData as Partial<HelperData> | undefined)?.checkJob)
  void import('./check/helper').then(({ serveBatches }) => serveBatches(port, workerData as HelperData));
else runCommand();
