import type { Entry } from '../dwarf/entries';
import { DebugError, reading } from '../messages';
import type { Frame } from '../stack';
import type { Target } from '../target';
import { BOOLEAN, type DebugType, DOUBLE, INT64, stringType } from '../values/types';
import type { Value } from '../values/value';

/** Where an expression is evaluated. */
export interface Context {
  readonly target: Target;
  readonly frame: Frame | undefined;
  /** Whether code of the program may be run. A hover must change nothing. */
  readonly mayCall: boolean;
}

/** The overloads of a name; for methods, with their object. */
export interface Routines {
  readonly name: string;
  readonly overloads: readonly Entry[];
  readonly self?: Value;
}

/** What a name, or a name after a dot, stands for. */
export type Meaning = Value | Routines | { readonly typeNamed: DebugType } | { readonly unit: Entry };

export const isValue = (meaning: Meaning): meaning is Value => 'type' in meaning;

const TEXT = stringType('string', 0, 1, 'counted');

export const integer = (datum: bigint | number): Value => ({ type: INT64, datum: BigInt(datum) });
export const real = (datum: number): Value => ({ type: DOUBLE, datum });
export const text = (datum: string): Value => ({ type: TEXT, datum });
export const truth = (isTrue: boolean): Value => ({ type: BOOLEAN, datum: BigInt(isTrue) });

export const wrongOperands = (operation: string, ...operands: readonly Value[]): DebugError =>
  new DebugError(reading.wrongOperands, operation, operands.map(({ type }) => type.name).join(', '));
