import type { NameKey } from '../../syntax/names';
import type { Context } from '../model/context';
import type { Structure } from '../model/structure';
import type { PascalSymbol, PropertySymbol, RoutineSymbol } from '../model/symbols';
import type { Type } from '../model/types';
import { gapInMembers } from './doubt';
import { helpersFor } from './helpers';
import { suits, type Wanted } from './names';
import { isVisible } from './visibility';

/** The type whose members a value of this type has. */
const memberHolder = (type: Type): Type => (type.kind === 'classReference' ? type.target() : type);

function addHelpers(context: Context, type: Type, levels: Structure[]): void {
  for (const helper of helpersFor(context, type)) levels.push(...helper.lineage());
}

function addLevels(context: Context, type: Type, levels: Structure[], withHelpers: boolean): void {
  if (type.kind !== 'structure') {
    if (withHelpers) addHelpers(context, type, levels);
    return;
  }
  if (type.isHelper) return addHelperLevels(context, type, levels);
  for (let level: Structure | undefined = type; level; level = level.parent) {
    if (withHelpers) addHelpers(context, level, levels);
    levels.push(level);
  }
  if (type.isTypeParameter) for (const constraint of type.heritage.interfaces) levels.push(...constraint.lineage());
}

/** Inside a helper: itself, the type that it extends, its own ancestors, and last that type's. */
function addHelperLevels(context: Context, helper: Structure, levels: Structure[]): void {
  const { extended } = helper.heritage;
  levels.push(...helper.lineage());
  if (!extended || (extended.kind === 'structure' && extended.isHelper)) return;
  if (extended.kind === 'structure') levels.push(extended);
  if (extended.kind === 'structure' && extended.parent) addLevels(context, extended.parent, levels, true);
  if (context.stage.units.switches.features.multihelpers) addHelpers(context, extended, levels);
}

/** The structures that give a type its members, in the order of search: at each ancestor, its helper first. */
export function memberLevels(context: Context, type: Type, withHelpers = true): readonly Structure[] {
  const { module, units } = context.stage;
  // By the time of the bodies, every ancestor is resolved.
  const isSettled = withHelpers && context.scope.frame !== undefined && !module.declaresHelpers;
  if (!isSettled) return listLevels(context, type, withHelpers);
  let levels = units.levels.get(type);
  if (!levels) units.levels.set(type, (levels = listLevels(context, type, withHelpers)));
  return levels;
}

function listLevels(context: Context, type: Type, withHelpers: boolean): Structure[] {
  const levels: Structure[] = [];
  addLevels(context, memberHolder(type), levels, withHelpers);
  if (context.extension && withHelpers) levels.push(...context.extension.addedLevels(context, memberHolder(type)));
  return levels;
}

/** What `inherited` searches from inside `structure`. */
export function inheritedLevels(context: Context, structure: Structure): readonly Structure[] {
  if (!structure.isHelper) return structure.parent ? memberLevels(context, structure.parent) : [];
  const { extended } = structure.heritage;
  const [, ...rest] = memberLevels(context, structure);
  return extended?.kind === 'structure' ? [extended, ...rest.filter((level) => level !== extended)] : rest;
}

export function findInLevels(
  context: Context,
  levels: readonly Structure[],
  receiver: Type,
  key: NameKey,
  wanted: Wanted,
): PascalSymbol | undefined {
  for (let index = 0; index < levels.length; index++) {
    const first = levels[index].members.get(key);
    const symbol = first && pickMember(context, first, receiver, wanted);
    if (symbol) return symbol;
  }
  return undefined;
}

function pickMember(context: Context, first: PascalSymbol, receiver: Type, wanted: Wanted): PascalSymbol | undefined {
  for (let symbol: PascalSymbol | undefined = first; symbol; symbol = symbol.next) {
    if (suits(symbol, wanted) && isVisible(context, symbol, asStructure(receiver))) return symbol;
  }
  return undefined;
}

function asStructure(type: Type): Structure | undefined {
  const holder = memberHolder(type);
  return holder.kind === 'structure' ? holder : undefined;
}

/** The visible member of that name, helpers included. */
export function findMember(context: Context, type: Type, key: NameKey, wanted: Wanted): PascalSymbol | undefined {
  return findInLevels(
    context,
    memberLevels(context, type, !wanted.isType || context.scope.frame !== undefined),
    type,
    key,
    wanted,
  );
}

/** The member that a method may name without `Self`. What an extension adds to every type needs the dot. */
export function findOwnMember(
  context: Context,
  type: Structure,
  key: NameKey,
  wanted: Wanted,
): PascalSymbol | undefined {
  if (!context.extension) return findMember(context, type, key, wanted);
  return findInLevels(context, type.lineage(), type, key, wanted);
}

/** Free Pascal lets a type parameter be named through a specialised record or object, as if it were a member. */
export function findTypeArgument(context: Context, type: Type, key: NameKey): PascalSymbol | undefined {
  if (type.kind !== 'structure' || !type.specialization || !context.dialect.namesTypeArgumentsAsMembers)
    return undefined;
  return type.flavor === 'record' || type.flavor === 'object' ? type.context.scope.get(key) : undefined;
}

/** A member of an ancestor, as the declarations inside `structure` see it. */
export function findInherited(
  context: Context,
  structure: Structure,
  key: NameKey,
  wanted: Wanted,
): PascalSymbol | undefined {
  for (let level = structure.parent; level; level = level.parent) {
    const first = level.members.get(key);
    const symbol = first && pickMember(context, first, structure, wanted);
    if (symbol) return symbol;
  }
  const { extended } = structure.heritage;
  if (extended?.kind !== 'structure' || extended.isHelper) return undefined;
  return findInLevels(context, extended.lineage(), structure, key, wanted);
}

/** A member of that name that visibility hides. */
export function findHiddenMember(context: Context, type: Type, key: NameKey): PascalSymbol | undefined {
  return memberLevels(context, type)
    .map((level) => level.members.get(key))
    .find((symbol) => symbol && !isVisible(context, symbol, asStructure(type)));
}

/** The methods that a name may call: the nearest ones, and those of ancestors while they say `overload`. */
export function methodOverloads(
  context: Context,
  levels: readonly Structure[],
  receiver: Type,
  key: NameKey,
): RoutineSymbol[] {
  const routines: RoutineSymbol[] = [];
  for (let index = 0; index < levels.length; index++) {
    let isFound = false;
    let goesOn = false;
    for (let symbol = levels[index].members.get(key); symbol; symbol = symbol.next) {
      if (symbol.kind !== 'routine') continue;
      goesOn ||= isOverloadedMethod(symbol);
      // Once the name is found, a method sees the protected overloads of its ancestors on any instance.
      if (!isVisible(context, symbol, asStructure(receiver)) && !isVisible(context, symbol, undefined)) continue;
      isFound = true;
      routines.push(symbol);
    }
    if (isFound && !goesOn) break;
  }
  return routines;
}

/** A method inherits `overload` from a virtual one of its name. */
export function isOverloadedMethod(method: RoutineSymbol): boolean {
  return (method.isOverloaded ??= method.has('overload') || inheritsOverload(method));
}

function inheritsOverload(method: RoutineSymbol): boolean {
  for (let level = method.owner?.parent; level; level = level.parent) {
    for (let symbol = level.members.get(method.key); symbol; symbol = symbol.next) {
      if (symbol.kind === 'routine' && symbol.has('overload') && (symbol.isVirtual || method.has('override')))
        return true;
    }
  }
  return false;
}

/** The default array properties of the nearest level that has any. In Delphi those of its ancestors overload them. */
export function defaultProperties(context: Context, type: Type): PropertySymbol[] {
  const found: PropertySymbol[] = [];
  for (const level of memberLevels(context, type)) {
    level.defaultProperties ??= level.members.symbols.filter(
      (symbol): symbol is PropertySymbol => symbol.kind === 'property' && isMarkedDefault(symbol),
    );
    found.push(...level.defaultProperties);
    if (found.length && !context.dialect.overloadsProperties) break;
  }
  return found;
}

export const isMarkedDefault = (property: PropertySymbol): boolean =>
  property.declaration.directives.some(({ word, args }) => word === 'default' && args.length === 0);

/** Whether the type may have members that we cannot see. */
export const hasUnknownMembers = (type: Type): boolean => gapInMembers(type) !== undefined;
