import { keyOf } from '../../syntax/names';
import type { NodeBase } from '../../syntax/tree';
import { specializeType } from '../declarations/generics';
import { pick, TYPE_NAME } from '../lookup/names';
import { UNKNOWN } from '../model/builtin-types';
import { Context } from '../model/context';
import { EVERYTHING } from '../model/scope';
import { Stage } from '../model/stage';
import type { Structure } from '../model/structure';
import { arrayType } from '../model/type-factory';
import { typeName } from '../model/type-names';
import { isLoose } from '../model/type-queries';
import type { Type } from '../model/types';
import { CHARACTER, INTEGER } from './simple-types';

// The types of the library that the language itself relies on.

/** The same place, where nothing is reported or annotated. */
export function silently(context: Context): Context {
  const { module, units } = context.stage;
  return new Context(context.open('block', new Stage(module, units, 'reading')));
}

export function libraryType(context: Context, name: string, args: readonly Type[] = [], unit = 'PABCSystem'): Type {
  const { module } = context.stage;
  const home = module.syntax.head().name?.name.key === keyOf(unit) ? module : module.host.findUnit(unit, undefined);
  const symbol = pick(home?.exports()?.get(keyOf(name)), EVERYTHING, { ...TYPE_NAME, arity: args.length });
  if (symbol?.kind !== 'type') return UNKNOWN;
  return args.length ? specializeType(silently(context), symbol, args, symbol.name as NodeBase) : symbol.type;
}

/** Messages call these types as programs write them. */
function called(type: Type, name: string): Type {
  if (type.kind === 'structure') type.name = name;
  return type;
}

export const arrayOf = (element: Type): Type => arrayType(undefined, 'dynamic', INTEGER, element);

export const sequenceOf = (context: Context, element: Type): Type =>
  called(libraryType(context, 'IEnumerable', [element]), `sequence of ${typeName(element)}`);

export const tupleOf = (context: Context, parts: readonly Type[]): Type =>
  called(libraryType(context, 'Tuple', parts), `(${parts.map((part) => typeName(part)).join(', ')})`);

export function matrixOf(context: Context, element: Type, dimensions: number): Type {
  const type = libraryType(context, `Array${dimensions}D`, [element]);
  return called(type, `array[${','.repeat(dimensions - 1)}] of ${typeName(element)}`);
}

/** Whether it is the library's type of that name, or a specialisation of it. */
export function isLibraryType(type: Type, name: string): boolean {
  return type.kind === 'structure' && type.declaration?.text === name && !!type.module.options.interfaceOnly;
}

export const isBigInteger = (type: Type): boolean => isLibraryType(type, 'BigInteger');
export const isNumber = (type: Type): boolean => type.kind === 'integer' || type.kind === 'real' || isBigInteger(type);
export const isObject = (type: Type): boolean => isLibraryType(type, 'Object');

const argumentsOf = (type: Type, name: string): readonly Type[] | undefined =>
  isLibraryType(type, name) ? (type as Structure).specialization?.args : undefined;

export const tupleParts = (type: Type): readonly Type[] | undefined => argumentsOf(type, 'Tuple');
export const sequenceElement = (type: Type): Type | undefined => argumentsOf(type, 'IEnumerable')?.[0];

export function matrixShape(type: Type): { element: Type; dimensions: number } | undefined {
  const dimensions = [2, 3].find((count) => isLibraryType(type, `Array${count}D`));
  return dimensions ? { dimensions, element: (type as Structure).specialization!.args[0] } : undefined;
}

/** A structure, its ancestors, and the interfaces of them all. */
export function supertypes(structure: Structure): Structure[] {
  return structure
    .lineage()
    .flatMap((level) => [level, ...level.heritage.interfaces.flatMap((each) => each.lineage())]);
}

/** What going through a value of this type gives; undefined when it is no sequence. */
export function elementOf(type: Type): Type | undefined {
  if (isLoose(type)) return type;
  if (type.kind === 'array' || type.kind === 'set') return type.element;
  if (type.kind === 'string') return CHARACTER;
  if (type.kind !== 'structure') return undefined;
  const element = supertypes(type).map(sequenceElement).find(Boolean) ?? matrixShape(type)?.element;
  return element ?? (type.isIncomplete ? UNKNOWN : undefined);
}
