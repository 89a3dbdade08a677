import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { Worker } from 'node:worker_threads';
import { INSTALL_ROOT } from '../../workspace/files/installation';
import { waitForWritersIfInterrupted } from '../../workspace/files/interruption';
import type { Target } from '../targets';
import type { Batch, BatchResult, BatchRunner, Job } from './batch';
import type { HelperData } from './helper';

const BATCH_SIZE = 16;
/** Below this, a thread takes longer to start and warm up than it saves. */
const FILES_PER_THREAD = 500;
const MOST_THREADS = 8;
/** A helper has its next batches at hand while the main thread is busy with one of its own. */
const BATCHES_IN_HAND = 3;
/** How far a thread may run ahead of the output, which bounds memory. */
const BATCHES_AHEAD = 8;
/** One for each that the most helpers start with. */
const FIRST_BATCHES = MOST_THREADS * BATCHES_IN_HAND;

export function threadsFor(files: number): number {
  return Math.max(1, Math.min(availableParallelism(), MOST_THREADS, Math.floor(files / FILES_PER_THREAD)));
}

/**
 * V8 lets a heap grow fourfold between full collections, which only a long run lives to see. A change of flags
 * makes a thread that starts later refuse its bytecode, so this waits until the first files are done.
 */
function keepHeapsSmall(): void {
  setFlagsFromString('--heap-growing-percent=10');
  setFlagsFromString('--incremental-marking-hard-trigger=25');
}

/** A batch's place in the output. */
interface Slot {
  result?: ReturnType<BatchRunner>;
}

/**
 * Checks the targets on the main thread and on `threads - 1` helpers, and yields the results in the
 * targets' order. Each output is overwritten once the next result is asked for.
 */
export async function* runInOrder(
  targets: readonly Target[],
  job: Job,
  run: BatchRunner,
  threads: number,
): AsyncGenerator<BatchResult> {
  let wake = (): void => undefined;
  let failure: Error | undefined;
  const helperCount = Math.max(0, Math.min(threads, Math.ceil(targets.length / BATCH_SIZE)) - 1);
  const release = job.fix && helperCount > 0 ? waitForWritersIfInterrupted() : undefined;
  const helpers = Array.from({ length: helperCount }, () => {
    const inHand: Slot[] = [];
    const worker = new Worker(join(INSTALL_ROOT, 'dist', 'cli.js'), {
      workerData: { checkJob: job } satisfies HelperData,
    });
    worker.on('message', (result: BatchResult) => {
      Object.assign(inHand.shift() ?? {}, { result });
      wake();
    });
    worker.on('error', (error: Error) => {
      failure = error;
      wake();
    });
    return { worker, inHand };
  });

  const slots: Slot[] = [];
  const spares: ArrayBuffer[] = [];
  let taken = 0;
  let printed = 0;
  const mayTake = (): boolean => taken < targets.length && slots.length < BATCHES_AHEAD * (helperCount + 1);
  const take = (): Batch => ({ targets: targets.slice(taken, (taken += BATCH_SIZE)), spare: spares.pop() });
  try {
    while (taken < targets.length || slots.length > 0) {
      if (failure) throw failure;
      for (const { worker, inHand } of helpers) {
        while (inHand.length < BATCHES_IN_HAND && mayTake()) {
          const slot: Slot = {};
          slots.push(slot);
          inHand.push(slot);
          const batch = take();
          worker.postMessage(batch, batch.spare && [batch.spare]);
        }
      }
      const ready = slots[0]?.result;
      if (ready) {
        slots.shift();
        if (++printed === FIRST_BATCHES) keepHeapsSmall();
        yield ready;
        spares.push(ready.output.buffer);
      } else if (mayTake()) {
        slots.push({ result: run(take()) });
        await setImmediate();
      } else {
        await new Promise<void>((resolve) => (wake = resolve));
      }
    }
  } finally {
    await Promise.all(helpers.map(({ worker }) => worker.terminate()));
    await release?.();
  }
}
