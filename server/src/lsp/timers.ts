/** Calls off what `after` planned. */
export type CallOff = () => void;

/** Runs a job later, without keeping a process alive for it. */
export function after(milliseconds: number, job: () => void): CallOff {
  const timer = setTimeout(job, milliseconds);
  // A browser's timer is a number.
  if (typeof timer === 'object') timer.unref();
  return () => clearTimeout(timer);
}

export const sleep = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => void after(milliseconds, resolve));

/** A browser has no `setImmediate`, and makes nested timers wait 4 ms. */
function throughChannel(job: () => void): void {
  const { port1, port2 } = new MessageChannel();
  port1.addEventListener('message', () => {
    port1.close();
    job();
  });
  port1.start();
  port2.postMessage(undefined);
}

const soon = typeof setImmediate === 'function' ? setImmediate : throughChannel;

/** Lets the messages that have arrived be handled. */
export const nextTurn = (): Promise<void> => new Promise((resolve) => void soon(() => resolve()));
