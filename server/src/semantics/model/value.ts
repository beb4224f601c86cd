import type { Bound, Expression } from '../../syntax/tree';
import { UNKNOWN } from './builtin-types';
import type { Gap } from './gap';
import type { PascalSymbol, RoutineSymbol } from './symbols';
import type { Constant, Type } from './types';

/** What an expression is, and what may be done with it. */
export const enum Trait {
  None = 0,
  /** May stand before `:=`. */
  Assignable = 1,
  /** May be a `var` argument. */
  Referable = 2,
  /** May follow `@`. */
  Addressable = 4,
  /** May be an untyped `const` argument. */
  InMemory = 8,
  ReadOnlyVariable = Addressable | InMemory,
  Variable = Assignable | Referable | Addressable | InMemory,
  /** Names a type. */
  Type = 16,
  /** Names a unit, or begins its dotted name. */
  Unit = 32,
  /** May stand as a statement. */
  Call = 64,
  Property = 128,
  WriteOnly = 256,
  /** A routine's name that has not yet been called or taken as a procedural value. */
  Unsettled = 512,
  /** Fixed by link time, like the address of a global: good for a typed constant though not a constant. */
  Static = 1024,
  /** `low..high` within brackets. */
  Range = 2048,
  /** An array property before its brackets. */
  NeedsIndex = 4096,
  /** A field or property named through its type: good for `SizeOf` and the like only. */
  NeedsInstance = 8192,
  /** A member of a variant, which may take any arguments. */
  LateBound = 16384,
  /** The class itself, as the unwritten base of a member in a class method. */
  Implicit = 32768,
  /** `Self`, as the base of `inherited`. */
  Inherited = 65536,
  /** A part of a bitpacked value that has no address. */
  Packed = 131072,
  /** `Create` after a dynamic array type. */
  ArrayConstructor = 262144,
}

/** The overloads that a name may mean, and how they were reached. */
export interface RoutineGroup {
  readonly routines: readonly RoutineSymbol[];
  readonly name: Bound;
  /** `type` is a type's name, `ancestor` that of one of `Self`'s, `classReference` a value of a `class of` type, `classSelf` the inside of a class method. */
  readonly through: 'nothing' | 'instance' | 'inherited' | 'ancestor' | 'type' | 'classReference' | 'classSelf';
  /** The instance is the `Self` of the method that names them. */
  readonly isOnSelf?: boolean;
  /** The type whose member was named: what a constructor makes. */
  readonly receiver: Type | undefined;
  readonly typeArguments: readonly Type[] | undefined;
  /** What may hide these routines, or add to them. */
  readonly gap?: Gap;
}

/** A checked expression. */
export class Value {
  /** The variable, property, constant or type that it names as a whole. */
  symbol: PascalSymbol | undefined = undefined;
  group: RoutineGroup | undefined = undefined;
  /** Of brackets. */
  elements: readonly Value[] | undefined = undefined;

  /** What may make it another than it seems, or why its type is unknown. Hold no verdict on its type against it. */
  gap: Gap | undefined = undefined;

  constructor(
    readonly node: Expression,
    readonly type: Type,
    readonly traits: number = Trait.None,
    readonly constant: Constant | undefined = undefined,
  ) {}

  is(trait: Trait): boolean {
    return (this.traits & trait) !== 0;
  }
}

/** A value that nothing can be held against. */
export const looseValue = (node: Expression, type: Type = UNKNOWN): Value =>
  new Value(node, type, Trait.Variable | Trait.Call | Trait.Static);

/** Marks a value as one that a gap may change. */
export function inDoubt(value: Value, gap: Gap | undefined): Value {
  value.gap ??= gap;
  return value;
}
