import type { Expression, Name } from '../../syntax/tree';
import { routinesOf } from '../declarations/implementations';
import { routineValue } from '../expressions/symbol-values';
import { overloadsInScope } from '../lookup/names';
import type { Context } from '../model/context';
import type { Structure } from '../model/structure';
import { isLoose } from '../model/type-queries';
import type { Type } from '../model/types';
import type { RoutineGroup, Value } from '../model/value';
import type { Module } from '../module';
import { isSetOrArray } from './inference';
import { elementOf, isNumber, libraryType, matrixShape, sequenceOf, supertypes } from './library';

// What .NET adds to a type by extension methods is declared here as classes of members, in a unit of their own.

const MEMBERS_UNIT = 'PABCMembers';

/** The classes of that unit are no part of the language, so a reader is not shown their names. */
export const holdsAddedMembers = (module: Module | undefined): boolean =>
  module?.syntax.head().name?.name.text === MEMBERS_UNIT;

type Holder = readonly [name: string, ...args: Type[]];

function ownHolders(type: Type): Holder[] {
  switch (type.kind) {
    case 'integer':
      return [['IntegerMembers', type]];
    case 'real':
      return [['RealMembers']];
    case 'boolean':
      return [['BooleanMembers']];
    case 'char':
      return [['CharMembers']];
    case 'string':
      return [['StringMembers']];
    case 'array':
      return [['ArrayMembers', type.element]];
    case 'set':
      return isSetOrArray(type)
        ? [
            ['SetMembers', type.element],
            ['ArrayMembers', type.element],
          ]
        : [['SetMembers', type.element]];
    case 'file':
      return [['FileMembers', type.element]];
    case 'procedure':
      return [['RoutineMembers']];
    default:
      return [];
  }
}

function sequenceLevels(context: Context, element: Type): Type[] {
  const levels = [sequenceOf(context, element)];
  if (isNumber(element) || isLoose(element))
    levels.unshift(libraryType(context, 'NumberSequenceMembers', [element], MEMBERS_UNIT));
  return levels;
}

export function addedLevels(context: Context, type: Type): Structure[] {
  const element = isLoose(type) || matrixShape(type) ? undefined : elementOf(type);
  const levels = [
    ...(type.kind === 'structure' ? supertypes(type).filter((level) => level.flavor === 'interface') : []),
    ...ownHolders(type).map(([name, ...args]) => libraryType(context, name, args, MEMBERS_UNIT)),
    ...(element ? sequenceLevels(context, element) : []),
    libraryType(context, 'ValueMembers', [type], MEMBERS_UNIT),
    libraryType(context, 'Object'),
  ];
  return levels.filter((level) => level.kind === 'structure');
}

const extendedValues = new WeakMap<object, Value>();

/** The value before the dot, where the group is of extension methods: it is their first argument. */
export const extendedValue = ({ routines }: RoutineGroup): Value | undefined => extendedValues.get(routines);

export function findExtensionMethod(context: Context, base: Value, name: Name, whole: Expression): Value | undefined {
  const visible = [...overloadsInScope(context, name.key), ...context.stage.units.find(name.key).flatMap(routinesOf)];
  const routines = [...new Set(visible)].filter((routine) => routine.has('extensionmethod'));
  if (routines.length === 0) return undefined;
  extendedValues.set(routines, base);
  context.bind(name, routines[0]);
  return routineValue(whole, { routines, name, through: 'nothing', receiver: undefined, typeArguments: undefined });
}
