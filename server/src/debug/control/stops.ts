import type { Failure } from '../../diagnostics/run-errors';
import type { Frame } from '../stack';

/** The program has stopped, and the user is to be told. */
export interface Stop {
  readonly reason: 'entry' | 'step' | 'breakpoint' | 'pause' | 'exception';
  readonly thread: number;
  readonly breakpointIds?: readonly number[];
  readonly failure?: Failure;
  /** The stack as it was when the exception was raised, if it has been unwound since. */
  readonly frames?: readonly Frame[];
}

export interface Exit {
  readonly reason: 'exit';
  readonly code: number;
  readonly signal?: string;
}

/** gdb has stopped the program, for a reason that may be no concern of the user's. */
export interface Halt {
  readonly thread: number;
  readonly address: number;
  readonly isAtBreakpoint: boolean;
  readonly signal: string;
}
