import type { MessagePort } from 'node:worker_threads';
import { workspaceFor } from '../input';
import { createBatchRunner, type Batch, type Job } from './batch';

/** What a thread is started with. It runs the command's own bundle, and so starts from the same bytecode. */
export interface HelperData {
  readonly checkJob: Job;
}

export function serveBatches(port: MessagePort, { checkJob }: HelperData): void {
  const run = createBatchRunner(workspaceFor(checkJob), checkJob);
  port.on('message', (batch: Batch) => {
    const result = run(batch);
    port.postMessage(result, [result.output.buffer]);
  });
}
