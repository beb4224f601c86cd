import type { Machine } from './machine';

/** What is needed of a frame on x86-64 to find its variables and its caller. */
export interface Registers {
  readonly pc: number;
  readonly sp: number;
  readonly fp: number;
}

/** An instruction that moves the stack, and how many bytes it adds to it. */
interface StackMove {
  readonly length: number;
  readonly growth: number;
  readonly effect?: 'pushesFrame' | 'popsFrame' | 'setsFrame' | 'returns';
}

const WORD = 8;
const LONGEST_PROLOGUE = 48;

/** By the first bytes in hexadecimal. */
const MOVES: readonly (readonly [RegExp, (code: Buffer) => StackMove])[] = [
  [/^55/, () => ({ length: 1, growth: WORD, effect: 'pushesFrame' })],
  [/^5d/, () => ({ length: 1, growth: -WORD, effect: 'popsFrame' })],
  [/^4889e5/, () => ({ length: 3, growth: 0, effect: 'setsFrame' })],
  [/^c3/, () => ({ length: 1, growth: 0, effect: 'returns' })],
  [/^5[0-7]/, () => ({ length: 1, growth: WORD })],
  [/^5[8-f]/, () => ({ length: 1, growth: -WORD })],
  [/^415[0-7]/, () => ({ length: 2, growth: WORD })],
  [/^415[8-f]/, () => ({ length: 2, growth: -WORD })],
  // lea, sub and add on rsp
  [/^488d6424../, (code) => ({ length: 5, growth: -code.readInt8(4) })],
  [/^488da424.{8}/, (code) => ({ length: 8, growth: -code.readInt32LE(4) })],
  [/^4883ec../, (code) => ({ length: 4, growth: code.readInt8(3) })],
  [/^4881ec.{8}/, (code) => ({ length: 7, growth: code.readInt32LE(3) })],
  [/^4883c4../, (code) => ({ length: 4, growth: -code.readInt8(3) })],
];

function movesIn(code: Buffer): StackMove[] {
  const hex = code.toString('hex', 0, 8);
  const move = MOVES.find(([pattern]) => pattern.test(hex))?.[1](code);
  if (!move) return [];
  return move.effect === 'returns' ? [move] : [move, ...movesIn(code.subarray(move.length))];
}

const growthOf = (moves: readonly StackMove[]): number => moves.reduce((sum, { growth }) => sum + growth, 0);

/** Where the return address is, and the caller's frame pointer if it has been saved. */
function slotsOf({ sp, fp }: Registers, done: Buffer, ahead: Buffer): { returnAt: number; frameAt?: number } {
  const epilogue = movesIn(ahead);
  if (epilogue.at(-1)?.effect === 'returns' && epilogue.every(({ growth }) => growth <= 0)) {
    const pop = epilogue.findIndex(({ effect }) => effect === 'popsFrame');
    return { returnAt: sp - growthOf(epilogue), frameAt: pop < 0 ? undefined : sp - growthOf(epilogue.slice(0, pop)) };
  }
  const prologue = movesIn(done);
  if (prologue.some(({ effect }) => effect === 'setsFrame')) return { returnAt: fp + WORD, frameAt: fp };
  const push = prologue.findIndex(({ effect }) => effect === 'pushesFrame');
  return { returnAt: sp + growthOf(prologue), frameAt: push < 0 ? undefined : sp + growthOf(prologue.slice(push + 1)) };
}

/**
 * The caller of the routine that begins at `start`. gdb cannot read the unwinding tables that Free Pascal 3.2.2 writes
 * for x86-64 Linux, and guesses wrongly in the library, which is optimised. The routine's first instructions tell.
 */
export async function callerOf(machine: Machine, registers: Registers, start: number): Promise<Registers> {
  const done = await machine.read(start, Math.min(registers.pc - start, LONGEST_PROLOGUE));
  const { returnAt, frameAt } = slotsOf(registers, done, await machine.read(registers.pc, LONGEST_PROLOGUE));
  return {
    pc: await machine.pointerAt(returnAt),
    sp: returnAt + WORD,
    fp: frameAt === undefined ? registers.fp : await machine.pointerAt(frameAt),
  };
}
