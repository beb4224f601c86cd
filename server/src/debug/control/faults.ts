import { asException, type Failure } from '../../diagnostics/run-errors';
import { asAbsent } from '../messages';
import { type Frame, framesOf, unwound } from '../stack';
import type { Target } from '../target';
import { ancestryOf } from '../values/classes';
import { stringType } from '../values/types';
import { datumOf } from '../values/value';
import type { Halt, Stop } from './stops';

/** The routines of the run-time library through which every failure passes. */
const HOOKS = {
  raise: 'FPC_RAISEEXCEPTION',
  error: 'FPC_BREAK_ERROR',
  runError: 'FPC_RUNERROR',
  /** Only SysUtils has it. */
  unhandled: 'FPC_BREAK_UNHANDLED_EXCEPTION',
} as const;
type Hook = keyof typeof HOOKS;

const STACK_OVERFLOW = 202;
const UNHANDLED = 217;
const SIGNAL_ERRORS: Readonly<Record<string, number>> = { SIGSEGV: 216, SIGILL: 216, SIGBUS: 214, SIGFPE: 207 };
/** By the `si_code` of Linux, and the exception code of Windows. */
const ARITHMETIC_ERRORS: Readonly<Record<number, number>> = {
  ...{ 1: 200, 2: 215, 3: 208, 4: 205, 5: 206 },
  ...{
    0xc0000094: 200,
    0xc0000095: 215,
    0xc000008e: 208,
    0xc0000091: 205,
    0xc0000093: 206,
    0xc00000fd: STACK_OVERFLOW,
  },
};
/** A fault this near to the stack pointer is the end of the stack. */
const STACK_MARGIN = 1n << 16n;

/** Decides which exceptions, run-time errors and signals stop the program, so that each failure does so once. */
export class Faults {
  stopsOnRaise = true;
  private readonly hooks = new Map<number, Hook>();
  /** The latest failure of each thread. A signal's goes on to become a run-time error, and that an exception. */
  private readonly latest = new Map<number, { isShown: boolean; isSignal: boolean; frames?: readonly Frame[] }>();
  private readonly overflowed = new Set<number>();

  constructor(private readonly target: Target) {}

  private get hasSysUtils(): boolean {
    return [...this.hooks.values()].includes('unhandled');
  }

  async setTraps(): Promise<void> {
    const { gdb, machine } = this.target;
    await gdb.console('handle all nostop noprint pass');
    await gdb.console(`handle ${Object.keys(SIGNAL_ERRORS).join(' ')} SIGABRT stop`);
    for (const symbol of Object.values(HOOKS)) {
      if (await machine.addressOf(symbol)) await this.target.traps.at([`*&${symbol}`]);
    }
  }

  /** Call once the program is loaded. */
  async locate(): Promise<void> {
    for (const [hook, symbol] of Object.entries(HOOKS)) {
      const address = await this.target.machine.addressOf(symbol);
      if (address) this.hooks.set(address, hook as Hook);
    }
  }

  /** Whether the thread is about to jump to a handler. */
  isRaising(address: number): boolean {
    return this.hooks.get(address) === 'raise';
  }

  async judge(halt: Halt): Promise<Stop | undefined> {
    const { thread, address, signal, isAtBreakpoint } = halt;
    if (signal) return this.onSignal(halt);
    const hook = isAtBreakpoint ? this.hooks.get(address) : undefined;
    if (!hook) return undefined;
    const argument = await this.target.machine.firstArgument(thread);
    if (hook === 'raise') return this.onRaise(thread, Number(argument));
    if (hook === 'unhandled') return this.onUnhandled(thread, await this.exceptionAt(Number(argument)));
    const code = Number(BigInt.asUintN(16, argument));
    if (hook === 'runError')
      return code === UNHANDLED ? this.onUnhandled(thread, { code }) : this.stop(thread, { code });
    return this.hasSysUtils || this.followsSignal(thread) ? undefined : this.stop(thread, { code });
  }

  private stop(thread: number, failure: Failure, frames?: readonly Frame[]): Stop {
    return { reason: 'exception', thread, failure, frames };
  }

  private followsSignal(thread: number): boolean {
    const latest = this.latest.get(thread);
    if (!latest?.isSignal) return false;
    latest.isSignal = false;
    return true;
  }

  /** For one that is let pass, the stack is kept: it will be gone by the time that nothing has handled it. */
  private async note(thread: number, { isShown, isSignal }: { isShown: boolean; isSignal: boolean }): Promise<void> {
    const frames = isShown ? undefined : await framesOf(this.target, thread);
    this.latest.set(thread, { isShown, isSignal, frames });
  }

  private async onRaise(thread: number, object: number): Promise<Stop | undefined> {
    // Without SysUtils, a run-time error runs the `finally` blocks by raising nil.
    if (!object || this.followsSignal(thread)) return undefined;
    await this.note(thread, { isShown: this.stopsOnRaise, isSignal: false });
    return this.stopsOnRaise ? this.stop(thread, await this.exceptionAt(object)) : undefined;
  }

  private async onUnhandled(thread: number, failure: Failure): Promise<Stop | undefined> {
    const { isShown, frames: then = [] } = this.latest.get(thread) ?? {};
    if (isShown) return undefined;
    const now = await framesOf(this.target, thread);
    const frames = then.map((frame, index) => {
      const same = now.at(index - then.length);
      return same?.pc === frame.pc ? same : unwound(frame);
    });
    return this.stop(thread, failure, frames.length > 0 ? frames : undefined);
  }

  /** The library's handler would bend the stack, so the stop is here, with the error that it is going to report. */
  private async onSignal({ thread, signal }: Halt): Promise<Stop | undefined> {
    if (!(signal in SIGNAL_ERRORS)) return this.stop(thread, { className: signal, message: '' });
    // With no room for the library's handler, Linux sends a second signal, which names no address.
    if (this.latest.get(thread)?.isSignal && this.overflowed.has(thread)) return undefined;
    const code = await this.errorOf(thread, signal);
    if (code === STACK_OVERFLOW) this.overflowed.add(thread);
    const isShown = this.stopsOnRaise || !this.hasSysUtils || code === STACK_OVERFLOW;
    await this.note(thread, { isShown, isSignal: true });
    return isShown ? this.stop(thread, this.hasSysUtils ? asException(code) : { code }) : undefined;
  }

  private async errorOf(thread: number, signal: string): Promise<number> {
    const { machine, program } = this.target;
    const read = (expression: string): Promise<bigint | undefined> =>
      machine.number(expression, { thread, level: 0 }).catch(asAbsent);
    if (program.image.os === 'windows') {
      return ARITHMETIC_ERRORS[Number(await read('(unsigned)$_siginfo.ExceptionCode'))] ?? SIGNAL_ERRORS[signal];
    }
    if (signal === 'SIGFPE') return ARITHMETIC_ERRORS[Number(await read('$_siginfo.si_code'))] ?? SIGNAL_ERRORS[signal];
    const [address = 0n, top = 0n] = [await read('$_siginfo._sifields._sigfault.si_addr'), await read('$sp')];
    // Large local variables put the stack pointer itself beyond the end.
    const isBeyond = !(await machine.read(Number(top), 1).catch(asAbsent));
    return isBeyond || (address <= top && address > top - STACK_MARGIN) ? STACK_OVERFLOW : SIGNAL_ERRORS[signal];
  }

  /** The message is an Exception's first field, which has no debug information unless the program mentions the class. */
  private async exceptionAt(object: number): Promise<Failure> {
    const { machine, classes } = this.target;
    const actual = await classes.ofObject(object);
    if (!actual) return { code: UNHANDLED };
    const field = { type: stringType('', machine.pointerSize, 1, 'counted'), address: object + machine.pointerSize };
    const hasMessage = ancestryOf(actual).some(({ name }) => name === 'Exception');
    const message = hasMessage ? await datumOf(machine, field).catch(asAbsent) : undefined;
    return { className: actual.name, message: String(message ?? '') };
  }
}
