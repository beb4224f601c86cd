import { asAbsent } from '../messages';
import { type Frame, framesOf } from '../stack';
import type { Target } from '../target';
import type { Faults } from './faults';
import type { Halt } from './stops';
import type { Trap } from './traps';

export type StepKind = 'in' | 'over' | 'out';

/** A way to move the program. */
export interface Motion {
  readonly thread: number;
  /** The command of gdb's to go on with after a halt that nothing else claims; undefined when it has arrived. */
  next(halt: Halt | undefined): Promise<string | undefined>;
}

/** With more routines than this, setting a breakpoint on each would make every step slow. */
const MOST_ENTRY_TRAPS = 1000;
/** How far up the stack the user's code is looked for. */
const MOST_LIBRARY_FRAMES = 64;
/** Each `except` and `finally` block starts by calling it. */
const HANDLER_ENTRY = 'FPC_POPADDRSTACK';
const CONTINUE = '-exec-continue';

/** The breakpoints that stepping turns on for a while. */
export class StepTraps {
  private entryTrap: Promise<Trap> | undefined;
  private handlerTrap: Promise<Trap> | undefined;
  private returnTrap: Trap | undefined;

  constructor(private readonly target: Target) {}

  /** At the first statement of each of the user's routines: the library may call any of them, as `Free` calls `Destroy`. */
  async catchEntries(): Promise<void> {
    const { program, sources, machine } = this.target;
    const units = new Set(
      program.units.filter((unit) => program.lineTableOf(unit).files.some((file) => sources.isUsers(file))),
    );
    const routines = program.routines.filter(
      (routine) => units.has(routine.entry.unit) && !sources.isGenerated(routine),
    );
    this.entryTrap ??= this.target.traps.at(
      (routines.length > MOST_ENTRY_TRAPS ? [] : routines)
        .flatMap((routine) => sources.bodyOf(routine) ?? [])
        .filter(({ file }) => sources.isUsers(file))
        .map(({ address }) => machine.locationOf(address)),
    );
    await (await this.entryTrap).turn('on');
  }

  async catchHandler(): Promise<void> {
    const { machine } = this.target;
    this.handlerTrap ??= this.target.traps.at((await machine.addressOf(HANDLER_ENTRY)) ? [`*&${HANDLER_ENTRY}`] : []);
    await (await this.handlerTrap).turn('on');
  }

  async releaseHandler(): Promise<void> {
    await (await this.handlerTrap)?.turn('off');
  }

  /** Moves the one breakpoint that waits for a call to return, or with no frame removes it. */
  async catchReturnTo(caller: Frame | undefined): Promise<void> {
    await this.returnTrap?.remove();
    this.returnTrap = caller && (await this.target.traps.at([`*${caller.pc}`]));
  }

  async release(): Promise<void> {
    await this.catchReturnTo(undefined);
    await this.releaseHandler();
    await (await this.entryTrap)?.turn('off');
  }
}

/** Where a step began. */
interface Origin {
  readonly frame: Frame;
  /** The stack pointer of its caller: a deeper call has a lower one. */
  readonly depth: bigint;
}

async function depthOf(frames: readonly Frame[], frame: Frame): Promise<bigint> {
  return (await frames[frames.indexOf(frame) + 1]?.register('stack').catch(asAbsent)) ?? 2n ** 64n;
}

/**
 * One step. gdb's own would end in the library, in the compiler's code or on a `begin`, and would lose the program
 * when an exception is raised, so it is repeated until the thread is at a new line of the user's.
 */
export class Step implements Motion {
  private origin: Origin | undefined;
  private isUnwinding = false;

  constructor(
    private readonly target: Target,
    private readonly faults: Faults,
    private readonly traps: StepTraps,
    private readonly kind: StepKind,
    readonly thread: number,
  ) {}

  async next(halt: Halt | undefined): Promise<string | undefined> {
    const frames = await framesOf(this.target, this.thread, MOST_LIBRARY_FRAMES);
    const [top] = frames;
    const { frame: from, depth: fromDepth } = (this.origin ??= await this.begin(frames));
    await this.traps.catchReturnTo(undefined);
    if (await this.awaitsHandler(top, halt)) return CONTINUE;
    if (!this.isStoppable(top)) return this.leaveLibrary(frames);
    const depth = await depthOf(frames, top);
    const isLeaving = this.kind === 'out' ? depth <= fromDepth : this.kind === 'over' && depth < fromDepth;
    if (isLeaving) return this.returnTo(frames[1]);
    const isSameLine = depth === fromDepth && top.row?.line === from.row?.line && top.row?.file === from.row?.file;
    return isSameLine || !this.isAtStatement(top) ? this.advance(top) : undefined;
  }

  private async begin(frames: readonly Frame[]): Promise<Origin> {
    // The library is stepped through only from a breakpoint in it.
    const frame = frames[0].row ? frames[0] : (frames.find(({ isUsers }) => isUsers) ?? frames[0]);
    if (this.kind === 'in') await this.traps.catchEntries();
    return { frame, depth: await depthOf(frames, frame) };
  }

  /** A raise jumps, so gdb cannot follow it: the program runs until a handler starts. */
  private async awaitsHandler({ pc }: Frame, halt: Halt | undefined): Promise<boolean> {
    if (this.faults.isRaising(pc) || (halt?.signal && halt.thread === this.thread)) {
      this.isUnwinding = true;
      await this.traps.catchHandler();
    } else if (this.isUnwinding && pc === (await this.target.machine.addressOf(HANDLER_ENTRY))) {
      this.isUnwinding = false;
      await this.traps.releaseHandler();
    }
    return this.isUnwinding;
  }

  private isStoppable({ isUsers, routine }: Frame): boolean {
    const from = this.origin?.frame.routine;
    return isUsers || Boolean(routine && routine.entry.unit === from?.entry.unit && !this.origin?.frame.isUsers);
  }

  private isAtStatement({ routine, row, address }: Frame): boolean {
    const { sources } = this.target;
    if (!routine || !row?.line || sources.isBareBegin(row)) return false;
    return address >= (sources.bodyOf(routine)?.address ?? 0);
  }

  /** From code with no line, gdb's steps would run to the end of the routine. */
  private advance({ row }: Frame): string {
    const verb = this.kind === 'in' ? 'step' : 'next';
    return `-exec-${row?.line ? verb : 'next-instruction'} --thread ${this.thread}`;
  }

  private async leaveLibrary(frames: readonly Frame[]): Promise<string> {
    const caller = frames.find((frame) => this.isStoppable(frame));
    if (caller) return this.returnTo(caller);
    // Nothing of the user's is on the stack, as after an event handler: whatever of theirs runs next is the next line.
    await this.traps.catchEntries();
    this.origin = { frame: { ...frames[0], routine: undefined }, depth: -1n };
    return CONTINUE;
  }

  private async returnTo(caller: Frame | undefined): Promise<string> {
    await this.traps.catchReturnTo(caller);
    return CONTINUE;
  }
}

/** Runs until something stops the program. */
export const running = (thread: number): Motion => ({ thread, next: async () => CONTINUE });
