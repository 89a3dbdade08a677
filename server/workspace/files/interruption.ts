// Ctrl+C or a request to end leaves no half-written file behind.
import { rmSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { getEnvironmentData, isMainThread, setEnvironmentData } from 'node:worker_threads';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const SHARED_NAME = 'antisamy.writers';
/** Places in the counters that the main thread shares with its workers. */
const [IS_ENDING, WRITERS] = [0, 1];
const LONGEST_WAIT_MS = 10_000;

type Release = () => Promise<void>;

const lastSteps = new Set<() => void>();

function takeLastSteps(): void {
  for (const step of lastSteps) step();
}

function stopListening(): void {
  for (const signal of SIGNALS) process.off(signal, end);
  process.off('exit', takeLastSteps);
}

/** By the signal itself, so that a shell's loop stops too. */
function end(signal: NodeJS.Signals): void {
  takeLastSteps();
  stopListening();
  process.kill(process.pid, signal);
}

/** Waits for one whole turn of the event loop. Call it between writing a file and any long work. */
export async function hearSignals(): Promise<void> {
  await setImmediate();
  await setImmediate();
}

/** Until the release, a signal waits for the event loop to turn. So no long work may go on without a turn. */
function beforeEnding(step: () => void): Release {
  if (lastSteps.size === 0) {
    for (const signal of SIGNALS) process.on(signal, end);
    process.on('exit', takeLastSteps);
  }
  lastSteps.add(step);
  return async () => {
    // A signal that has come would be dropped with its listener.
    await hearSignals();
    if (lastSteps.delete(step) && lastSteps.size === 0) stopListening();
  };
}

/** Call before the file is made, and release it once it is complete or gone. For the main thread. */
export function discardIfInterrupted(file: string): Release {
  let isUnfinished = true;
  const release = beforeEnding(() => isUnfinished && rmSync(file, { force: true }));
  return () => {
    isUnfinished = false;
    return release();
  };
}

/** Only the main thread hears signals. It calls this before it starts workers that write. */
export function waitForWritersIfInterrupted(): Release {
  const shared = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
  setEnvironmentData(SHARED_NAME, shared);
  return beforeEnding(() => {
    Atomics.store(shared, IS_ENDING, 1);
    for (let count; (count = Atomics.load(shared, WRITERS)) > 0;)
      if (Atomics.wait(shared, WRITERS, count, LONGEST_WAIT_MS) === 'timed-out') return;
  });
}

/** Runs a short piece of writing to its end, on any thread, before a signal takes effect. */
export function uninterrupted(write: () => void): void {
  const shared = isMainThread ? undefined : (getEnvironmentData(SHARED_NAME) as Int32Array | undefined);
  const release = isMainThread ? beforeEnding(() => undefined) : undefined;
  if (shared) Atomics.add(shared, WRITERS, 1);
  try {
    if (!shared || !Atomics.load(shared, IS_ENDING)) write();
  } finally {
    void release?.();
    if (shared) {
      Atomics.sub(shared, WRITERS, 1);
      Atomics.notify(shared, WRITERS);
    }
  }
}
