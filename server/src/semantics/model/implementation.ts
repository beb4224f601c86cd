import type { BodySlot, RoutineDeclaration } from '../../syntax/tree';
import type { Context } from './context';
import type { Structure } from './structure';
import type { RoutineSymbol } from './symbols';
import type { RoutineSignature } from './types';

/** A header with a body, or an `external` one, and the routine that it belongs to. */
export interface Implementation {
  readonly declaration: RoutineDeclaration;
  readonly routine: RoutineSymbol;
  /** What the body sees: this header's parameters, or the declaration's when it leaves them out. */
  readonly signature: RoutineSignature;
  /** The scope around the body, with a method's class and the type parameters in it. */
  readonly context: Context;
  readonly owner: Structure | undefined;
  body: BodySlot | undefined;
}

/** The bodies among a list of declarations. */
export interface Bodies {
  readonly implementations: readonly Implementation[];
  awaitsBody(routine: RoutineSymbol): boolean;
}
