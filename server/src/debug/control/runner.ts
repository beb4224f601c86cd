import { constants } from 'node:os';
import { type MiTuple, textIn, tuplesIn } from '../gdb/mi';
import { asAbsent } from '../messages';
import type { Target } from '../target';
import { Breakpoints } from './breakpoints';
import { Faults } from './faults';
import { type Motion, running, Step, type StepKind, StepTraps } from './stepping';
import type { Exit, Halt, Stop } from './stops';

/** What gdb reports when it has interrupted the program; the second on Windows. */
const INTERRUPTS = ['SIGINT', 'SIGTRAP', '0'];

function exitIn(record: MiTuple): Exit | undefined {
  if (!textIn(record, 'reason').startsWith('exited')) return undefined;
  const signal = textIn(record, 'signal-name');
  if (!signal) return { reason: 'exit', code: parseInt(textIn(record, 'exit-code') || '0', 8) };
  return { reason: 'exit', code: 128 + (constants.signals[signal as NodeJS.Signals] ?? 0), signal };
}

const haltIn = (record: MiTuple): Halt => ({
  thread: Number(textIn(record, 'thread-id')),
  address: Number(textIn(tuplesIn(record, 'frame')[0] ?? {}, 'addr')),
  isAtBreakpoint: textIn(record, 'reason') === 'breakpoint-hit',
  signal: textIn(record, 'signal-name'),
});

/** Moves the program, and passes over each halt that is no concern of the user's. */
export class Runner {
  readonly breakpoints: Breakpoints;
  readonly faults: Faults;
  private readonly stepTraps: StepTraps;
  private state: 'stopped' | 'deciding' | 'running' | 'interrupted' = 'stopped';
  private wantsPause = false;
  private lastHalt: Halt | undefined;
  /** Work that waits for the program to be still. */
  private readonly chores: (() => Promise<void>)[] = [];

  constructor(
    private readonly target: Target,
    print: (text: string) => void,
  ) {
    this.breakpoints = new Breakpoints(target, print);
    this.faults = new Faults(target);
    this.stepTraps = new StepTraps(target);
  }

  /** Starts the program that gdb has been told of. */
  async launch({ stopOnEntry }: { stopOnEntry?: boolean }): Promise<Stop | Exit> {
    const { machine, program, sources } = this.target;
    const entry = stopOnEntry && program.main ? sources.bodyOf(program.main) : undefined;
    const trap = await this.target.traps.at(entry ? [machine.locationOf(entry.address)] : []);
    const motion: Motion = {
      thread: 1,
      async next(halt) {
        if (!halt) return '-exec-run';
        return entry && halt.address === entry.address + machine.bias ? undefined : '-exec-continue';
      },
    };
    const outcome = await this.move(motion);
    if (outcome.reason !== 'exit') await trap.remove();
    return outcome.reason === 'step' ? { ...outcome, reason: 'entry' } : outcome;
  }

  /** Call once gdb has attached, and so stopped the program. */
  async adopt(): Promise<void> {
    this.lastHalt = { thread: 1, address: 0, isAtBreakpoint: false, signal: '' };
    await this.locate();
  }

  continue(): Promise<Stop | Exit> {
    return this.move(running(this.lastHalt?.thread ?? 1));
  }

  step(kind: StepKind, thread: number): Promise<Stop | Exit> {
    return this.move(new Step(this.target, this.faults, this.stepTraps, kind, thread));
  }

  async pause(): Promise<void> {
    if (this.state === 'stopped') return;
    this.wantsPause = true;
    await this.interrupt();
  }

  /** Interrupts the program if need be, and lets it go on afterwards. */
  whileStill<Result>(action: () => Promise<Result>): Promise<Result> {
    if (this.state === 'stopped') return action();
    return new Promise((resolve, reject) => {
      this.chores.push(() => action().then(resolve, reject));
      void this.interrupt();
    });
  }

  private async interrupt(): Promise<void> {
    if (this.state !== 'running') return;
    this.state = 'interrupted';
    await this.target.gdb.send('-exec-interrupt').catch(asAbsent);
  }

  private async locate(): Promise<void> {
    this.target.machine.forget();
    await this.target.machine.relocate();
    await this.faults.locate();
  }

  private async doChores(): Promise<void> {
    for (let chore = this.chores.shift(); chore; chore = this.chores.shift()) await chore();
  }

  private async move(motion: Motion): Promise<Stop | Exit> {
    this.state = 'deciding';
    try {
      const outcome = await this.moveUntilOutcome(motion);
      if (outcome.reason !== 'exit') await this.stepTraps.release();
      return outcome;
    } finally {
      await this.doChores();
      this.state = 'stopped';
      this.wantsPause = false;
    }
  }

  private async moveUntilOutcome(motion: Motion): Promise<Stop | Exit> {
    const { gdb, machine } = this.target;
    for (;;) {
      const command = await motion.next(this.lastHalt);
      if (!command) return { reason: 'step', thread: motion.thread };
      await this.doChores();
      if (this.wantsPause && this.lastHalt) return { reason: 'pause', thread: this.lastHalt.thread };
      this.state = 'running';
      const [record] = await Promise.all([gdb.resume(command), this.wantsPause && this.interrupt()]);
      this.state = 'deciding';
      const exit = exitIn(record);
      if (exit) return exit;
      machine.forget();
      if (!this.lastHalt) await this.locate();
      const halt = haltIn(record);
      const isInterrupt = INTERRUPTS.includes(halt.signal);
      this.lastHalt = isInterrupt ? { ...halt, signal: '' } : halt;
      const stop = isInterrupt ? undefined : await this.judge(halt);
      if (stop) return stop;
    }
  }

  private async judge(halt: Halt): Promise<Stop | undefined> {
    return (halt.isAtBreakpoint ? await this.breakpoints.judge(halt) : undefined) ?? this.faults.judge(halt);
  }
}
