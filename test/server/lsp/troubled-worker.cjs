// Preloaded into the server under test: a worker hangs or crashes on a document that asks it to.
const { parentPort } = module.require('node:worker_threads');

parentPort?.on('message', ({ content }) => {
  const start = content[0]?.[3].slice(0, 10) ?? '';
  if (start.startsWith('crash')) throw new Error('a crash on purpose');
  if (start.startsWith('hang')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
});
