// Workers run this same bundle, which spares the package a second copy of the scanner.
import { parentPort } from 'node:worker_threads';
import { FEATURES } from './features';
import { check } from './marks';
import { serveEditor } from './plumbing/connect';
import { tasksOf } from './plumbing/feature';
import { serveJobs } from './plumbing/runner/job-thread';

if (parentPort) serveJobs(parentPort, tasksOf(FEATURES));
else serveEditor({ workerScript: __filename, features: FEATURES, check });
