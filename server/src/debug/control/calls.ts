import { asAbsent, DebugError, reading } from '../messages';
import type { Target } from '../target';
import { bytesOfInteger } from '../values/numbers';

/** An integer or an address, or a real of so many bytes. */
export type Argument = bigint | { readonly real: number; readonly size: number };

const PATIENCE_MS = 3000;
const WORD = 8;
/** A record of the list of `try` blocks, its jump buffer, and a stack for the handler. */
const GUARD = { buffer: 32, stack: 32 + 6 * WORD, code: 32 + 7 * WORD, size: 16_384 };
const REAL_TYPES: Readonly<Record<number, string>> = { 4: 'float', 8: 'double', 10: 'long double' };

/** Elsewhere Free Pascal passes arguments or raises exceptions in other ways. */
export const canCall = ({ program: { image } }: Target): boolean => image.os === 'linux' && image.cpu === 'x86_64';

/** gdb takes back a call that a signal ends, and with it all that the call did to the registers. */
async function evaluateCall(
  target: Target,
  thread: number,
  address: number,
  args: readonly Argument[],
  result: string,
): Promise<string> {
  if (!canCall(target)) throw new DebugError(reading.unavailable);
  const types = args.map((each) => (typeof each === 'bigint' ? 'long long' : REAL_TYPES[each.size]));
  const values = args.map((each) =>
    typeof each === 'bigint' ? `${BigInt.asUintN(64, each)}ULL` : each.real.toExponential(),
  );
  const call = `((${result} (*)(${types.join(', ') || 'void'}))${address})(${values.join(', ')})`;
  const timer = setTimeout(() => target.gdb.signal('SIGINT'), PATIENCE_MS);
  try {
    return await target.gdb.evaluate(call, { thread, level: 0 });
  } finally {
    clearTimeout(timer);
    target.machine.forget();
  }
}

/** Runs the code at an address in the stopped program, and gives the integer that it returns. */
export async function callCode(
  target: Target,
  thread: number,
  address: number,
  args: readonly Argument[],
): Promise<bigint> {
  return BigInt(await evaluateCall(target, thread, address, args, 'unsigned long long'));
}

/** The same for a routine that returns a real of `size` bytes. */
export async function callForReal(
  target: Target,
  thread: number,
  address: number,
  args: readonly Argument[],
  size: number,
): Promise<number> {
  return Number((await evaluateCall(target, thread, address, args, REAL_TYPES[size])).replace('inf', 'Infinity'));
}

/** The linker drops the routines of the library that the program does not use. */
export async function callLibrary(
  target: Target,
  thread: number,
  symbol: string,
  ...args: (number | bigint)[]
): Promise<bigint> {
  const address = await target.machine.addressOf(symbol);
  if (!address) throw new DebugError(reading.unavailable);
  return callCode(target, thread, address, args.map(BigInt));
}

/** Lends `use` some zeroed memory of the program's. */
export async function withMemory<Result>(
  target: Target,
  thread: number,
  size: number,
  use: (address: number) => Promise<Result>,
): Promise<Result> {
  const address = Number(await callLibrary(target, thread, 'FPC_GETMEM', size));
  await target.machine.write(address, Buffer.alloc(size));
  try {
    return await use(address);
  } finally {
    await callLibrary(target, thread, 'FPC_FREEMEM', address).catch(asAbsent);
  }
}

/**
 * Makes a call inside a `try` block of ours. Its handler frees the exception and then returns to address 0, where a
 * signal ends the call. The thread's list of such blocks is put back however the call ends.
 */
export async function guarded<Result>(target: Target, thread: number, call: () => Promise<Result>): Promise<Result> {
  const { machine } = target;
  if (!(await machine.addressOf('FPC_PUSHEXCEPTADDR'))) return call();
  const put = (address: number, word: number): Promise<void> =>
    machine.write(address, bytesOfInteger(BigInt(word), WORD));
  return withMemory(target, thread, GUARD.size, async (record) => {
    const push = (): Promise<bigint> =>
      callLibrary(target, thread, 'FPC_PUSHEXCEPTADDR', 1, record + GUARD.buffer, record);
    await put(record + GUARD.stack, record + GUARD.size - WORD);
    await put(record + GUARD.code, (await machine.addressOf('FPC_DONEEXCEPTION')) ?? 0);
    await push();
    const outer = await machine.pointerAt(record + WORD);
    try {
      return await call();
    } finally {
      await push();
      await put(record + WORD, outer);
      await callLibrary(target, thread, 'FPC_POPADDRSTACK');
      // A run-time error leaves its address, which the program would report as it ends.
      const errorAddress = await machine.addressOf('TC_$SYSTEM_$$_ERRORADDR');
      if (errorAddress) await put(errorAddress, 0);
    }
  });
}
