import { parentPort, workerData } from 'node:worker_threads';
import { workspaceFor } from '../input';
import type { Target } from '../targets';
import { createBatchRunner, type Job } from './batch';

const job = workerData as Job;
const run = createBatchRunner(workspaceFor(job), job);
parentPort?.on('message', (targets: readonly Target[]) => parentPort?.postMessage(run(targets)));
