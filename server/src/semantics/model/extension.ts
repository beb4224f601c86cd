import type { NameKey } from '../../syntax/names';
import type { BinaryOperator, Bound, Expression, Name, Signature, Statement, TypeNode } from '../../syntax/tree';
import type { Context } from './context';
import type { Implementation } from './implementation';
import type { Scope } from './scope';
import type { Structure } from './structure';
import type { PascalSymbol, TypeSymbol } from './symbols';
import type { RoutineSignature, Type } from './types';
import type { RoutineGroup, Value } from './value';

export interface Operation {
  readonly node: Expression;
  readonly place: Bound;
  readonly operator: BinaryOperator;
  readonly left: Value;
  readonly right: Value;
}

/**
 * The meanings that a dialect puts in place of the common ones, where it differs by more than traits can say. A rule
 * that answers `undefined` or `false` has done nothing, and leaves the node to the common rule.
 */
export interface Extension {
  /** What its system unit has without declaring it. */
  builtIns(): ReadonlyMap<NameKey, PascalSymbol>;
  type(context: Context, node: TypeNode, naming: TypeSymbol | undefined): Type | undefined;
  signature(context: Context, node: Signature): RoutineSignature;
  constant(context: Context, node: Expression): Value;
  checkDeclarations(scope: Scope): void;
  /** The routines of a scope whose bodies stand in their declarations. */
  bodiesInPlace(scope: Scope): Implementation[];
  statement(context: Context, node: Statement): boolean;
  value(context: Context, node: Expression): Value | undefined;
  operate(context: Context, operation: Operation): Value | undefined;
  call(context: Context, node: Expression, group: RoutineGroup, args: readonly Expression[]): Value;
  converts(context: Context, value: Value, to: Type): boolean;
  /** The structures that give a type members after its own. */
  addedLevels(context: Context, type: Type): Structure[];
  absentMember(context: Context, base: Value, name: Name, whole: Expression): Value | undefined;
}
