import type { NameKey } from '../../syntax/names';
import type { Body, RoutineDeclaration, Signature, StructureTypeNode, TypeNode } from '../../syntax/tree';
import type { Context } from './context';
import type { Bodies } from './implementation';
import type { Scope } from './scope';
import type { Heritage, Structure } from './structure';
import type { PascalSymbol, RoutineSymbol } from './symbols';
import type { RoutineSignature, Type } from './types';

/**
 * The model resolves its symbols on first use, and the code that does so lies above it. Each module hands it that code.
 */
export interface Resolver {
  builtIns(): ReadonlyMap<NameKey, PascalSymbol>;
  /** Finds a symbol's type, and with it a constant's value, a routine's signature or a property's shape. */
  resolveSymbol(symbol: PascalSymbol): Type;
  resolveHeritage(structure: Structure): Heritage;
  bindMembers(scope: Scope, node: StructureTypeNode): void;
  specializeSignature(routine: RoutineSymbol, args: readonly Type[]): RoutineSignature;
  equalTypes(a: Type, b: Type): boolean;
}

/** The rules that declarations are held to, which lie above the code that meets declarations in types and bodies. */
export interface Rules {
  checkWrittenType(context: Context, node: TypeNode, type: Type): void;
  checkSignature(context: Context, node: Signature, signature: RoutineSignature): void;
  /** Holds a body's header against the routine's declaration. */
  checkHeader(context: Context, header: RoutineDeclaration, written: RoutineSignature, routine: RoutineSymbol): void;
  checkLocals(context: Context, body: Body, bodies: Bodies): void;
}
