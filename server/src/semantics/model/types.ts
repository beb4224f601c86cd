import type { Packing } from '../../syntax/tree';
import type { Structure } from './structure';
import type { ConstantSymbol, TypeSymbol, VariableSymbol } from './symbols';

export interface TypeBase {
  /** Empty for an anonymous type. An alias shares the object, and so the name, of what it names. */
  readonly name: string;
  readonly declaration: TypeSymbol | undefined;
  /** What `type X` made this a copy of. */
  readonly original: Type | undefined;
}

/**
 * - `unknown`: already wrong; fits everything.
 * - `dependent`: an unconstrained type parameter, or what is computed from one; fits everything until specialised.
 * - `void`: what a procedure returns.
 * - `untyped`: an untyped parameter, or what an untyped pointer points at.
 * - `brackets`: `[...]` before its use makes it a set or an array.
 * - `routine`: a routine's name where it cannot be called without arguments.
 */
export interface PlainType extends TypeBase {
  readonly kind: 'unknown' | 'dependent' | 'void' | 'untyped' | 'nil' | 'brackets' | 'routine' | 'variant';
}

export interface OrdinalType extends TypeBase {
  readonly kind: 'integer' | 'boolean' | 'char' | 'enum';
  readonly low: bigint;
  readonly high: bigint;
  readonly size: number;
  /** The type that a subrange or a copy is cut from; undefined for that type itself. */
  readonly host: OrdinalType | undefined;
  readonly members: readonly ConstantSymbol[];
}

export interface RealType extends TypeBase {
  readonly kind: 'real';
  readonly form: 'single' | 'double' | 'extended' | 'comp' | 'currency';
  readonly size: number;
}

export interface StringType extends TypeBase {
  readonly kind: 'string';
  /** A `literal` takes whichever form its use wants. */
  readonly form: 'short' | 'ansi' | 'wide' | 'unicode' | 'literal';
  /** Of a short string; 0 for an open one. */
  readonly capacity: number;
  readonly codePage: number;
}

export interface PointerType extends TypeBase {
  readonly kind: 'pointer';
  readonly target: () => Type;
  /** Declared under `{$pointermath on}`. */
  readonly hasArithmetic: boolean;
}

export interface ArrayType extends TypeBase {
  readonly kind: 'array';
  /** `variadic` is `array of const`. */
  readonly form: 'static' | 'dynamic' | 'open' | 'variadic';
  readonly index: Type;
  element: Type;
  readonly packing: Packing;
}

export interface SetType extends TypeBase {
  readonly kind: 'set';
  /** `void` for the empty set. */
  readonly element: Type;
  readonly size: number;
}

export interface FileType extends TypeBase {
  readonly kind: 'file';
  readonly form: 'text' | 'typed' | 'untyped';
  readonly element: Type;
}

export interface ClassReferenceType extends TypeBase {
  readonly kind: 'classReference';
  readonly target: () => Type;
}

export interface RoutineSignature {
  readonly parameters: readonly VariableSymbol[];
  /** How many parameters have no default. */
  readonly required: number;
  readonly result: Type;
  readonly convention: string;
  readonly takesExtraArguments: boolean;
  readonly isDamaged: boolean;
}

export interface ProcedureType extends TypeBase {
  readonly kind: 'procedure';
  readonly form: 'plain' | 'method' | 'nested' | 'reference';
  readonly signature: () => RoutineSignature;
}

export type Type =
  | PlainType
  | OrdinalType
  | RealType
  | StringType
  | PointerType
  | ArrayType
  | SetType
  | FileType
  | ClassReferenceType
  | ProcedureType
  | Structure;

/** Ordinals and addresses are `bigint`, reals `number`. */
export type Constant = bigint | number | string | ReadonlySet<bigint>;
