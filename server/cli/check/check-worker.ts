import { parentPort, workerData } from 'node:worker_threads';
import { workspaceFor } from '../input';
import { createBatchRunner, type Batch, type Job } from './batch';

const job = workerData as Job;
const run = createBatchRunner(workspaceFor(job), job);
parentPort?.on('message', (batch: Batch) => {
  const result = run(batch);
  parentPort?.postMessage(result, [result.output.buffer]);
});
