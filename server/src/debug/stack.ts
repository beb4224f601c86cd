import type { Row } from './dwarf/lines';
import type { Routine } from './dwarf/program';
import { textIn, tuplesIn } from './gdb/mi';
import type { FramePlace, RegisterRole } from './machine';
import { asAbsent, DebugError, reading } from './messages';
import type { Target } from './target';
import { callerOf } from './unwind';

/** Where in the program some code is. */
export interface Position {
  /** In the file, before any relocation. */
  readonly address: number;
  readonly routine: Routine | undefined;
  readonly row: Row | undefined;
  /** It is the user's code, and not the library's or the compiler's. */
  readonly isUsers: boolean;
}

export interface Frame extends Position {
  readonly thread: number;
  /** Where it goes on, in the loaded program. */
  readonly pc: number;
  /** The linker's name, for code with no debug information. */
  readonly symbol: string;
  /** Rejects for a register that is lost, and for all once an exception has unwound the frame. */
  register(role: RegisterRole | number): Promise<bigint>;
}

/** Runaway recursion makes hundreds of thousands. */
const MOST_FRAMES = 1000;

function positionAt({ program, machine, sources }: Target, loadedAddress: number): Position {
  const address = loadedAddress - machine.bias;
  const routine = program.routineAt(address);
  const row = program.rowAt(address);
  const isUsers = Boolean(routine && row && sources.isUsers(row.file) && !sources.isGenerated(routine));
  return { address, routine, row, isUsers };
}

const unavailable = (): Promise<never> => Promise.reject(new DebugError(reading.unavailable));

/** Only its position is still known. */
export const unwound = (frame: Frame): Frame => ({ ...frame, register: unavailable });

/** A frame that gdb knows, and counts as `level`. */
export function frameAt(target: Target, place: FramePlace, pc: number, symbol = ''): Frame {
  // A caller's address is where it will go on, which may be on its next line.
  const position = positionAt(target, pc - Math.min(place.level, 1));
  return { ...position, thread: place.thread, pc, symbol, register: (role) => target.machine.register(role, place) };
}

/** The callers of a frame in the executable, up to the first that is outside it. */
async function unwind(target: Target, frame: Frame, most: number): Promise<Frame[]> {
  const { machine, program } = target;
  const callers: Frame[] = [];
  let registers = {
    pc: frame.pc,
    sp: Number(await frame.register('stack')),
    fp: Number(await frame.register('frame')),
  };
  let symbol = program.symbols.at(frame.address);
  while (symbol && callers.length < most) {
    const caller = await callerOf(machine, registers, symbol.start + machine.bias).catch(asAbsent);
    if (!caller?.pc || caller.sp <= registers.sp) break;
    const position = positionAt(target, caller.pc - 1);
    const known: Record<string, number> = { stack: caller.sp, frame: caller.fp };
    const register: Frame['register'] = async (role) => BigInt(known[machine.roleOf(role)] ?? (await unavailable()));
    symbol = program.symbols.at(position.address);
    callers.push({ ...position, thread: frame.thread, pc: caller.pc, symbol: symbol?.name ?? '??', register });
    registers = caller;
  }
  return callers;
}

/** A thread's calls, innermost first. */
export async function framesOf(target: Target, thread: number, most = MOST_FRAMES): Promise<Frame[]> {
  const { gdb, program } = target;
  const listed = async (count: number): Promise<Frame[]> =>
    tuplesIn(await gdb.send(`-stack-list-frames --thread ${thread} 0 ${count - 1}`), 'stack').map((frame, level) =>
      frameAt(target, { thread, level }, Number(textIn(frame, 'addr')), textIn(frame, 'func')),
    );
  if (program.image.os !== 'linux' || program.image.cpu !== 'x86_64') return listed(most);
  // gdb is trusted with the frames of shared libraries, down to the first in the executable.
  const isOwn = ({ address }: Frame): boolean => program.symbols.at(address) !== undefined;
  let frames = await listed(1);
  if (!frames.some(isOwn)) frames = await listed(most);
  const first = frames.findIndex(isOwn);
  return first < 0
    ? frames
    : [...frames.slice(0, first + 1), ...(await unwind(target, frames[first], most - first - 1))];
}

/** Without the library's frames above the user's innermost call, such as those of `ReadLn`, or below the main block. */
export function trimmed(
  { program }: Target,
  frames: readonly Frame[],
  first = frames.findIndex(({ isUsers }) => isUsers),
): readonly Frame[] {
  const main = frames.findIndex(({ routine }) => routine && routine === program.main);
  return first < 0 ? frames : frames.slice(first, main < 0 ? undefined : main + 1);
}

/** `CLASSES$_$TLIST_$__$$_SORT$TLISTSORTCOMPARE` is `Classes.TList.Sort`. */
function demangled({ sources }: Target, symbol: string): string {
  const parts = /^(?:P\$)?([\w.]+?)(?:\$_\$(\w+?)(?:\$.*?)?_\$_.*?)?_\$\$_(\w+)/.exec(symbol)?.slice(1);
  const names = parts?.filter(Boolean).map((part) => sources.spellOfLibrary(part) ?? part);
  return names?.join('.') ?? symbol;
}

export const nameOfFrame = (target: Target, { routine, symbol }: Frame): string =>
  routine ? target.sources.titleOf(routine) : demangled(target, symbol);

/** The name of the routine that starts at an address. */
export async function routineNameAt(target: Target, address: number): Promise<string | undefined> {
  const { routine } = positionAt(target, address);
  if (routine) return target.sources.titleOf(routine);
  const symbol = await target.machine.symbolAt(address);
  return symbol && demangled(target, symbol);
}
