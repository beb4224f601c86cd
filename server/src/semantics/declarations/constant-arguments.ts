import type { Expression } from '../../syntax/tree';
import { DEPENDENT, UNKNOWN } from '../model/builtin-types';
import type { Context } from '../model/context';
import type { TypeSymbol } from '../model/symbols';
import { plainType } from '../model/type-factory';
import { constantText } from '../model/type-names';
import { hostOf, isLoose, isOrdinal } from '../model/type-queries';
import type { Type } from '../model/types';
import { looseValue, Trait, Value } from '../model/value';
import { resolveType } from './resolve-type';

// A constant that is a generic's argument travels as a type of its own, so that `TBuffer<16>` is one specialisation.

type ConstantArgument = Pick<Value, 'type' | 'constant' | 'node'>;

const byText = new WeakMap<Type, Map<string, Type>>();
const values = new WeakMap<Type, Value>();

/** The constant that a type stands for, if it does. */
export const constantArgumentOf = (type: Type | undefined): Value | undefined => type && values.get(type);

export function typeOfConstantArgument({ type, constant, node }: ConstantArgument): Type {
  if (isLoose(type) || constant === undefined) return type.kind === 'unknown' ? UNKNOWN : DEPENDENT;
  // `16` and `Word(16)` are one argument.
  const family = type.kind === 'enum' ? hostOf(type) : DEPENDENT;
  const known = byText.get(family) ?? new Map<string, Type>();
  byText.set(family, known);
  const text = constantText(constant, type);
  let argument = known.get(text);
  if (!argument) known.set(text, (argument = plainType('dependent', text)));
  values.set(argument, new Value(node, type, Trait.None, constant));
  return argument;
}

/** What a constant parameter's name means: its argument, or inside the generic itself a value that fits everything. */
export function valueOfConstantParameter(context: Context, node: Expression, { type, parameter }: TypeSymbol): Value {
  const argument = constantArgumentOf(type);
  if (!argument) return looseValue(node, DEPENDENT);
  const declared = parameter!.constraints.map((constraint) => resolveType(context, constraint)).at(0);
  const isExact = declared && isOrdinal(declared) && declared.kind === argument.type.kind;
  return new Value(node, isExact ? declared : argument.type, Trait.None, argument.constant);
}
