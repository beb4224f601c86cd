import type { Row } from './dwarf/lines';
import type { Routine } from './dwarf/program';
import { textIn, tuplesIn } from './gdb/mi';
import type { FramePlace } from './machine';
import type { Target } from './target';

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
  /** Undefined once an exception has unwound it, when only its position is still known. */
  readonly place: FramePlace | undefined;
  /** The linker's name, for code with no debug information. */
  readonly symbol: string;
}

/** Runaway recursion makes hundreds of thousands. */
const MOST_FRAMES = 1000;

export function positionAt({ program, machine, sources }: Target, loadedAddress: number): Position {
  const address = loadedAddress - machine.bias;
  const routine = program.routineAt(address);
  const row = program.rowAt(address);
  const isUsers = Boolean(routine && row && sources.isUsers(row.file) && !sources.isGenerated(routine));
  return { address, routine, row, isUsers };
}

/** A thread's calls, innermost first. */
export async function framesOf(target: Target, thread: number, most = MOST_FRAMES): Promise<Frame[]> {
  const answer = await target.gdb.send(`-stack-list-frames --thread ${thread} 0 ${most - 1}`);
  return tuplesIn(answer, 'stack').map((frame, level) => ({
    // A caller's address is where it will go on, which may be on its next line.
    ...positionAt(target, Number(textIn(frame, 'addr')) - Math.min(level, 1)),
    place: { thread, level },
    symbol: textIn(frame, 'func'),
  }));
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
