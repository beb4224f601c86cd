import { asAbsent } from '../messages';
import { type Frame, framesOf } from '../stack';
import type { Target } from '../target';
import type { Faults } from './faults';
import type { Halt } from './stops';
import { Trap } from './trap';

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

  constructor(private readonly target: Target) {}

  /** At the first statement of each of the user's routines: the library may call any of them, as `Free` calls `Destroy`. */
  async catchEntries(): Promise<void> {
    const { program, sources, machine, gdb } = this.target;
    const units = new Set(
      program.units.filter((unit) => program.lineTableOf(unit).files.some((file) => sources.isUsers(file))),
    );
    const routines = program.routines.filter(
      (routine) => units.has(routine.entry.unit) && !sources.isGenerated(routine),
    );
    this.entryTrap ??= Trap.at(
      gdb,
      (routines.length > MOST_ENTRY_TRAPS ? [] : routines)
        .flatMap((routine) => sources.bodyOf(routine) ?? [])
        .filter(({ file }) => sources.isUsers(file))
        .map(({ address }) => machine.locationOf(address)),
    );
    await (await this.entryTrap).turn('on');
  }

  async catchHandler(): Promise<void> {
    const { gdb, machine } = this.target;
    this.handlerTrap ??= Trap.at(gdb, (await machine.addressOf(HANDLER_ENTRY)) ? [`*&${HANDLER_ENTRY}`] : []);
    await (await this.handlerTrap).turn('on');
  }

  async releaseHandler(): Promise<void> {
    await (await this.handlerTrap)?.turn('off');
  }

  async release(): Promise<void> {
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
    const isFirst = !this.origin;
    if (isFirst) await this.begin(frames);
    if (await this.awaitsHandler(frames[0], halt)) return CONTINUE;
    const [top] = frames;
    if (!this.isStoppable(top)) return this.leaveLibrary(frames);
    const depth = await this.depthOf(top);
    const { frame: from, depth: fromDepth } = this.origin!;
    const isLeaving = this.kind === 'out' ? depth <= fromDepth : this.kind === 'over' && depth < fromDepth;
    if (isLeaving) return this.finish(frames, 0);
    const isSameLine = depth === fromDepth && top.row?.line === from.row?.line && top.row?.file === from.row?.file;
    if (isSameLine && !isFirst && top.address === from.address && halt?.isAtBreakpoint) return undefined;
    return isSameLine || !this.isAtStatement(top) ? this.advance(top) : undefined;
  }

  private async begin(frames: readonly Frame[]): Promise<void> {
    // The library is stepped through only from a breakpoint in it.
    const frame = frames[0].row ? frames[0] : (frames.find(({ isUsers }) => isUsers) ?? frames[0]);
    this.origin = { frame, depth: await this.depthOf(frame) };
    if (this.kind === 'in') await this.traps.catchEntries();
  }

  /** A raise jumps, so gdb cannot follow it: the program runs until a handler starts. */
  private async awaitsHandler(top: Frame, halt: Halt | undefined): Promise<boolean> {
    const { machine } = this.target;
    const address = top.address + machine.bias;
    if (this.faults.isRaising(address) || (halt?.signal && halt.thread === this.thread)) {
      this.isUnwinding = true;
      await this.traps.catchHandler();
    } else if (this.isUnwinding && address === (await machine.addressOf(HANDLER_ENTRY))) {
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
    const caller = frames.findIndex((frame) => this.isStoppable(frame));
    if (caller > 0) return this.finish(frames, caller - 1);
    // Nothing of the user's is on the stack, as after an event handler: whatever of theirs runs next is the next line.
    await this.traps.catchEntries();
    this.origin = { frame: frames[0], depth: this.kind === 'out' ? -1n : 0n };
    return CONTINUE;
  }

  private finish(frames: readonly Frame[], level: number): string {
    return level + 1 < frames.length ? `-exec-finish --thread ${this.thread} --frame ${level}` : CONTINUE;
  }

  private async depthOf({ place }: Frame): Promise<bigint> {
    const caller = { thread: this.thread, level: (place?.level ?? 0) + 1 };
    return (await this.target.machine.number('$sp', caller).catch(asAbsent)) ?? 2n ** 64n;
  }
}

/** Runs until something stops the program. */
export const running = (thread: number): Motion => ({ thread, next: async () => CONTINUE });
