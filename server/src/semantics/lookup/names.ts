import type { NameKey } from '../../syntax/names';
import type { Context } from '../model/context';
import type { Scope } from '../model/scope';
import type { PascalSymbol, RoutineSymbol } from '../model/symbols';
import { findInherited, findMember, findOwnMember } from './members';

/** What the text around a name asks of it. */
export interface Wanted {
  /** The number of type arguments that follow. */
  readonly arity: number;
  /** A type stands here: fields, parameters, properties and routines do not hide one. */
  readonly isType: boolean;
  /** After `^` or `class of`: a type later in the same section will do. */
  readonly mayLookAhead: boolean;
}

export const ANY_NAME: Wanted = { arity: 0, isType: false, mayLookAhead: false };
export const TYPE_NAME: Wanted = { arity: 0, isType: true, mayLookAhead: false };
export const TYPE_AHEAD: Wanted = { arity: 0, isType: true, mayLookAhead: true };

export function suits(symbol: PascalSymbol, wanted: Wanted): boolean {
  switch (symbol.kind) {
    case 'type':
      return symbol.arity === wanted.arity;
    case 'routine':
      return !wanted.isType && (wanted.arity === 0 || symbol.arity === wanted.arity);
    case 'variable':
      return wanted.arity === 0 && (!wanted.isType || symbol.role === 'variable');
    case 'constant':
      return wanted.arity === 0 && !(wanted.isType && symbol.mayBeScoped);
    default:
      return wanted.arity === 0 && !wanted.isType;
  }
}

/** The first of a name's symbols that is declared before `limit` and is what is wanted. */
export function pick(first: PascalSymbol | undefined, limit: number, wanted: Wanted): PascalSymbol | undefined {
  for (let symbol = first; symbol; symbol = symbol.next) {
    const isDeclared =
      symbol.order < limit || (wanted.mayLookAhead && symbol.kind === 'type' && symbol.sectionStart < limit);
    if (isDeclared && suits(symbol, wanted)) return symbol;
  }
  return undefined;
}

/** `scope` is one that opens the members of a structure. */
function findInStructure(
  context: Context,
  scope: Scope,
  limit: number,
  key: NameKey,
  wanted: Wanted,
): PascalSymbol | undefined {
  if (scope.kind === 'self') return findOwnMember(context, scope.structure!, key, wanted);
  if (scope.kind === 'with') return findMember(context, scope.subject!.type, key, wanted);
  const first = scope.get(key);
  return (first && pick(first, limit, wanted)) ?? findInherited(context, scope.structure!, key, wanted);
}

/** Looks in the module's own scopes, from the inside out. Sets `context.foundIn`. */
export function lookupLocally(context: Context, key: NameKey, wanted: Wanted): PascalSymbol | undefined {
  let limit = context.limit;
  for (let scope: Scope | undefined = context.scope; scope; limit = scope.parentLimit, scope = scope.parent) {
    let symbol: PascalSymbol | undefined;
    if (scope.opensMembers) symbol = findInStructure(context, scope, limit, key, wanted);
    else if ((symbol = scope.get(key))) symbol = pick(symbol, limit, wanted);
    if (symbol) {
      context.foundIn = scope;
      return symbol;
    }
  }
  context.foundIn = undefined;
  return undefined;
}

function lookupInUnits(context: Context, key: NameKey, wanted: Wanted): PascalSymbol | undefined {
  const firsts = context.stage.units.find(key);
  for (let index = 0; index < firsts.length; index++) {
    for (let symbol: PascalSymbol | undefined = firsts[index]; symbol; symbol = symbol.next)
      if (suits(symbol, wanted)) return symbol;
  }
  return undefined;
}

export function lookup(context: Context, key: NameKey, wanted: Wanted): PascalSymbol | undefined {
  return lookupLocally(context, key, wanted) ?? lookupInUnits(context, key, wanted);
}

/** Before a dot a name may also be a unit's. */
export function lookupQualifier(context: Context, key: NameKey, wanted: Wanted): PascalSymbol | undefined {
  return (
    lookupLocally(context, key, wanted) ?? context.stage.units.qualifier(key) ?? lookupInUnits(context, key, wanted)
  );
}

/** Adds the routines among a name's symbols; true when one is marked `overload`, so that the search goes on. */
export function collectRoutines(first: PascalSymbol | undefined, limit: number, routines: RoutineSymbol[]): boolean {
  const count = routines.length;
  let isOverloaded = false;
  for (let symbol = first; symbol; symbol = symbol.next) {
    if (symbol.kind !== 'routine' || symbol.order >= limit) continue;
    routines.push(symbol);
    isOverloaded ||= symbol.has('overload');
  }
  return isOverloaded || routines.length === count;
}

/** Adds the module's own routines of a name, from the inside out; true when the search goes on into the used units. */
export function collectOwnRoutines(context: Context, key: NameKey, routines: RoutineSymbol[]): boolean {
  let limit = context.limit;
  for (let scope: Scope | undefined = context.scope; scope; limit = scope.parentLimit, scope = scope.parent) {
    if (scope.kind === 'members') continue;
    const isOverloaded = collectRoutines(scope.get(key), limit, routines);
    // The two parts of a unit count as one scope.
    if (scope.kind === 'interface') return routines.length === 0 || routines.some((routine) => routine.has('overload'));
    if (!isOverloaded && scope.kind !== 'implementation') return false;
  }
  return true;
}

/** The routines outside structures that a name may call: the nearest ones, and further ones while they say `overload`. */
export function overloadsInScope(context: Context, key: NameKey): RoutineSymbol[] {
  const routines: RoutineSymbol[] = [];
  if (!collectOwnRoutines(context, key, routines)) return routines;
  for (const first of context.stage.units.find(key)) if (!collectRoutines(first, Infinity, routines)) break;
  return routines;
}
