// Workers run this same bundle, which spares the package a second copy of the scanner.
import { parentPort } from 'node:worker_threads';
import { serveJobs } from './runner/serve-jobs';
import { serveEditor } from './server';

if (parentPort) serveJobs(parentPort);
else serveEditor(__filename);
