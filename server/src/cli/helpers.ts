import { checkShare, type Helpers, type Queue, type Share } from './check-files';
import { type SourceRequest, Sources } from './sources';
import type { Terminal } from './terminal';

/** How much text must be left for each thread to make up for reading the same interfaces and warming up again. */
const CHARACTERS_WITH_TWO_CORES = 4_000_000;
/** While it warms up a thread keeps two cores busy, one with V8's optimiser, so one that has no second must last longer. */
const CHARACTERS_WITH_ONE_CORE = 12_000_000;
/** The length of the rest is judged by this many files at least. */
const SAMPLE_FILES = 8;

/** All that a thread needs to take part, as plain data. */
export interface HelperJob {
  readonly request: SourceRequest;
  readonly queue: Queue;
}

export interface Threads {
  /** How many can run at once, for the cores and the memory that there are. */
  count(): number;
  /** Runs `help` on another thread. Gives nothing if that fails. */
  start(job: HelperJob): Promise<Share | undefined>;
}

export function help(terminal: Terminal, { request, queue }: HelperJob): Promise<Share> {
  return checkShare(new Sources(terminal, ...request), queue);
}

/** How many threads pay for that much text, the main one among them. */
export function threadsFor(characters: number, cores: number): number {
  const withTwoCores = Math.min(cores >> 1, characters / CHARACTERS_WITH_TWO_CORES);
  const withOneCore = Math.min(cores, characters / CHARACTERS_WITH_ONE_CORE);
  return Math.floor(Math.max(1, withTwoCores, withOneCore));
}

/** Starts more threads once enough work is seen to be left, or at once if `wanted` says how many in all. */
export function helpersFor(threads: Threads, request: SourceRequest, wanted: number | undefined): Helpers {
  const started: Promise<Share | undefined>[] = [];
  let [files, characters] = [0, 0];
  return {
    noteChecked(queue, length) {
      characters += length;
      if (++files % SAMPLE_FILES !== 0 && wanted === undefined) return;
      const left = queue.paths.length - Atomics.load(queue.taken, 0);
      const count = Math.min(left + 1, wanted ?? threadsFor((characters / files) * left, threads.count()));
      while (started.length + 1 < count) started.push(threads.start({ request, queue }));
    },
    shares: async () => (await Promise.all(started)).filter((share) => share !== undefined),
  };
}
