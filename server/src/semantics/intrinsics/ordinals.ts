import { expressions, wanted } from '../../diagnostics/catalogue/semantic-expressions';
import { UNFIT } from '../conversions/fit';
import { rank } from '../conversions/rank';
import { hasGaps } from '../declarations/enumerations';
import { called } from '../expressions/check';
import { boundSeverity, checkRange } from '../expressions/coerce';
import { integerValue } from '../expressions/constants';
import { applyOverloadedOperator } from '../expressions/overloaded';
import { BYTE, INT64, LONGINT } from '../model/builtin-types';
import { dialectAt } from '../model/modes';
import { hostOf, integerTypeFor, isLoose, isOpenArray, isOrdinal } from '../model/type-queries';
import type { OrdinalType, Type } from '../model/types';
import { looseValue, Trait, type Value } from '../model/value';
import type { IntrinsicCall } from './call';

export function increment(call: IntrinsicCall): Value {
  const target = call.variable(0);
  const amount = call.args.length > 1 ? call.value(1) : undefined;
  const isStepped =
    isOrdinal(target.type) || target.type.kind === 'pointer' || target.type.kind === 'variant' || isLoose(target.type);
  if (!isStepped && !applyOverloadedOperator(call.context, call.node, undefined, call.name.toLowerCase(), [target]))
    call.refuse(target, wanted.ordinalOrPointer);
  else if (amount && amount.type.kind !== 'variant' && rank(call.context, amount, INT64) === UNFIT)
    call.refuse(amount, wanted.integer);
  return call.nothing;
}

export function neighbor(call: IntrinsicCall): Value {
  const value = call.value(0);
  const { type, constant } = value;
  if (!isOrdinal(type))
    return type.kind === 'pointer' || type.kind === 'variant' ? call.gives(type) : call.refuse(value, wanted.ordinal);
  if (hasGaps(type) && !dialectAt(call.node).stepsOverEnumGaps)
    call.context.report(expressions.enumerationHasGaps, value.node, call.name);
  if (typeof constant !== 'bigint') return call.gives(type);
  const next = constant + (call.name === 'Succ' ? 1n : -1n);
  if (type.kind === 'integer') return integerValue(call.node, next);
  const result = call.gives(hostOf(type), next);
  checkRange(call.context, result, hostOf(type), boundSeverity(call.node));
  return result;
}

function ordinalNumberType(type: OrdinalType): Type {
  if (type.kind === 'integer') return type;
  if (type.kind === 'enum') return LONGINT;
  return type.size === 1 ? BYTE : integerTypeFor(type.low, type.high);
}

export function ord(call: IntrinsicCall): Value {
  const value = call.value(0);
  const { type, constant } = value;
  if (type.kind === 'pointer' && dialectAt(call.node).takesOrdOfPointers) return call.gives(INT64);
  if (!isOrdinal(type)) return call.refuse(value, wanted.ordinal);
  if (typeof constant === 'bigint') return integerValue(call.node, constant);
  // `Ord` only looks at its argument in another way, so that of a variable is a variable.
  return call.gives(ordinalNumberType(type), undefined, value.traits & Trait.Variable);
}

/** C passes no length with an array. */
export const lacksLength = ({ context }: IntrinsicCall, { type, symbol }: Value): boolean =>
  isOpenArray(type) &&
  symbol?.kind === 'variable' &&
  context.scope.frame?.signature?.convention === 'cdecl' &&
  !context.dialect.takesVarargsInAnyConvention;

/** `Low` and `High`. */
export function bound(call: IntrinsicCall): Value {
  const value = called(call.valueOrType(0));
  const isLow = call.name === 'Low';
  const { type } = value;
  const end = (range: Type): Value =>
    isOrdinal(range)
      ? call.gives(range.kind === 'integer' ? hostOf(range) : range, isLow ? range.low : range.high)
      : looseValue(call.node, range);
  if (isOrdinal(type)) return end(type);
  if (type.kind === 'set' && type.element.kind !== 'void') return end(type.element);
  if (type.kind === 'array' && type.form === 'static') return end(type.index);
  if (type.kind === 'string' && type.form === 'short' && (isLow || type.capacity))
    return integerValue(call.node, isLow ? 0n : BigInt(type.capacity));
  if (type.kind !== 'array' && type.kind !== 'string') return call.refuse(value, wanted.bounded);
  if (isLow) return integerValue(call.node, type.kind === 'string' ? 1n : 0n);
  if (typeof value.constant === 'string') return integerValue(call.node, BigInt(value.constant.length));
  if (lacksLength(call, value)) return call.refuse(value, wanted.bounded);
  return value.is(Trait.Type) && !dialectAt(call.node).boundsDynamicTypes
    ? call.refuse(value, wanted.bounded)
    : call.gives(INT64);
}

/** `Include` and `Exclude`. */
export function changeSet(call: IntrinsicCall): Value {
  const set = call.variable(0);
  if (set.type.kind === 'set') call.convert(1, set.type.element);
  else {
    call.value(1);
    call.refuse(set, wanted.set);
  }
  return call.nothing;
}
