import { textIn, tuplesIn } from '../gdb/mi';
import { asAbsent, DebugError, reading } from '../messages';
import type { Target } from '../target';
import { bytesOfInteger } from '../values/numbers';

/** An integer or an address, or a real of so many bytes. */
export type Argument = bigint | { readonly real: number; readonly size: number };

const PATIENCE_MS = 3000;
const DUMMY_FRAME = '<function called from gdb>';
const REAL_TYPES: Readonly<Record<number, string>> = { 4: 'float', 8: 'double', 10: 'long double' };

/** Elsewhere Free Pascal passes arguments in its own way, and gdb in C's. */
export const canCall = ({ program }: Target): boolean => program.image.pointerSize === 8;

/** gdb leaves a call that stopped on the stack. */
async function abandon({ gdb }: Target, thread: number): Promise<void> {
  const frames = tuplesIn(await gdb.send(`-stack-list-frames --thread ${thread} 0 1000`), 'stack');
  const level = frames.findIndex((frame) => textIn(frame, 'func') === DUMMY_FRAME);
  if (level > 0) await gdb.send(`-exec-return --thread ${thread} --frame ${level - 1}`);
}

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
  } catch (fault) {
    await abandon(target, thread);
    throw fault;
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
 * A call that is abandoned leaves its `try` blocks in the thread's list of them, where the next exception would find
 * them. Pushing a record of ours shows the head of that list, and popping one sets it.
 */
export async function keepingHandlers<Result>(
  target: Target,
  thread: number,
  call: () => Promise<Result>,
): Promise<Result> {
  const { machine } = target;
  if (!(await machine.addressOf('FPC_PUSHEXCEPTADDR'))) return call();
  return withMemory(target, thread, 4 * machine.pointerSize, async (record) => {
    const next = record + machine.pointerSize;
    const push = (): Promise<bigint> => callLibrary(target, thread, 'FPC_PUSHEXCEPTADDR', 1, 0, record);
    const pop = (): Promise<bigint> => callLibrary(target, thread, 'FPC_POPADDRSTACK');
    await push();
    const head = await machine.pointerAt(next);
    await pop();
    try {
      return await call();
    } catch (fault) {
      await push();
      await machine.write(next, bytesOfInteger(BigInt(head), machine.pointerSize));
      await pop();
      throw fault;
    }
  });
}
