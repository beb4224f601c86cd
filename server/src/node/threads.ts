import { availableParallelism, totalmem } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Threads } from '../cli/helpers';

const BYTES_PER_THREAD = 1024 ** 3;

/** Each thread runs the launcher, and finds its job in `workerData`. */
export const threadsOf = (launcher: string): Threads => ({
  count() {
    const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
    return Math.min(availableParallelism(), Math.floor(memory / BYTES_PER_THREAD));
  },
  start: (job) =>
    new Promise((resolve) => {
      // V8's flags have been changed by now, so a code cache made here would suit no start.
      const worker = new Worker(launcher, { workerData: job, env: { ...process.env, PASCAL_LSP_CACHE: '' } });
      worker.once('message', resolve);
      for (const end of ['error', 'exit']) worker.once(end, () => resolve(undefined));
    }),
});
