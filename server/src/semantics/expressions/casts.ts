import { advised } from '../../diagnostics/catalogue/advice';
import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import type { Expression } from '../../syntax/tree';
import { conversionAdvice } from '../conversions/advice';
import { isCastable, keepsStorage } from '../conversions/castable';
import { equalTypes } from '../conversions/equality';
import { findCastOperator } from '../conversions/operators';
import { callResult } from '../conversions/procedural';
import { matchingRoutine } from '../conversions/procedures';
import type { Context } from '../model/context';
import { switchesAt, takesBareRoutines } from '../model/modes';
import { typeName } from '../model/type-names';
import { isCharPointer, isDynamicArray, isLoose, isOrdinal } from '../model/type-queries';
import type { Constant, Type } from '../model/types';
import { inDoubt, looseValue, Trait, Value } from '../model/value';
import { asSet } from './brackets';
import { checkOperand, settle } from './check';
import { describeValue, judgeOf, settleAs } from './coerce';
import { wrapTo } from './constants';

/** `T(x)`. */
export function checkCast(context: Context, node: Expression, to: Type, argument: Expression): Value {
  const value = castOperand(context, checkOperand(context, argument), to);
  const from = value.type;
  if (isLoose(to)) return looseValue(node, to);
  if (isLoose(from)) return castOfLoose(context, node, value, to);
  const isBuiltIn = !(value.elements && to.kind === 'structure') && isCastable(context, value, to);
  const mayBeOverloaded = !isBuiltIn || (from.kind === 'structure') !== (to.kind === 'structure');
  if (mayBeOverloaded && findCastOperator(context, value, to)) return new Value(node, to, Trait.InMemory);
  if (!isBuiltIn) {
    judgeOf(context, value).report(
      advised(expressions.illegalCast, conversionAdvice(value, to)),
      node,
      describeValue(value),
      typeName(to),
    );
    return looseValue(node);
  }
  const kept = keptTraits(context, value, to);
  const isStatic = value.is(Trait.Static | Trait.Type) || value.constant !== undefined || value.group !== undefined;
  const isProperty = value.is(Trait.Property) && !equalTypes(from, to);
  const traits = (value.traits & kept & ~(isProperty ? Trait.Assignable : 0)) | (isStatic ? Trait.Static : 0);
  return new Value(node, to, traits, castConstant(value, to));
}

/** An operand that is out of sight may well be a constant, and then so is its cast to an ordinal. */
function castOfLoose(context: Context, node: Expression, { type, gap }: Value, to: Type): Value {
  return isOrdinal(to) && (!context.scope.frame || gap)
    ? inDoubt(looseValue(node, type), gap)
    : new Value(node, to, Trait.Variable | Trait.Static);
}

function keptTraits(context: Context, value: Value, to: Type): Trait {
  if (keepsStorage(context, value, to)) return Trait.Variable;
  // An empty string's `PChar` is not its pointer, so it is computed.
  return value.type.kind === 'string' && isCharPointer(to) ? Trait.None : Trait.InMemory;
}

function castOperand(context: Context, value: Value, to: Type): Value {
  const switches = switchesAt(value.node);
  if (value.elements)
    return isDynamicArray(to) || to.kind === 'variant' || findCastOperator(context, value, to)
      ? settleAs(context, value, to)
      : asSet(context, value);
  if (value.is(Trait.Unsettled)) {
    const isAddress =
      to.kind === 'procedure' &&
      takesBareRoutines(switches) &&
      (value.type.kind === 'routine' || value.type.kind === 'void' || matchingRoutine(value.group!, to));
    return isAddress ? new Value(value.node, to, Trait.Static) : settle(context, value);
  }
  if (value.group && to.kind === 'procedure')
    context.bind(value.group.name, matchingRoutine(value.group, to) ?? value.group.routines[0]);
  const isCalled =
    value.type.kind === 'procedure' &&
    to.kind !== 'procedure' &&
    switches.features.classicprocvars &&
    !isMethodRecord(to);
  return (isCalled && callResult(value)) || settle(context, value);
}

const isMethodRecord = (type: Type): boolean =>
  type.kind === 'structure' && type.flavor === 'record' && type.fields().length === 2;

function castConstant({ constant, type: from }: Value, to: Type): Constant | undefined {
  if (typeof constant === 'bigint') return castOrdinal(constant, from, to);
  if (typeof constant === 'string' && isOrdinal(to))
    return [...constant].reduce((code, letter) => code * 256n + BigInt(letter.charCodeAt(0)), 0n);
  if (typeof constant === 'object' && isOrdinal(to))
    return wrapTo(
      [...constant].reduce((bits, member) => bits | (1n << member), 0n),
      to,
    );
  if (typeof constant === 'number' && to.kind !== 'real') return isOrdinal(to) ? 0n : undefined;
  return constant;
}

function castOrdinal(constant: bigint, from: Type, to: Type): Constant {
  switch (to.kind) {
    case 'boolean':
      // The C-like booleans have all bits set when true.
      if (to.low < 0n) return constant ? -1n : 0n;
      return from.kind === 'boolean' && constant ? 1n : constant;
    case 'string':
      return String.fromCharCode(Number(constant));
    case 'real':
      return Number(constant);
    case 'set':
      return bitsToSet(constant);
    default:
      return isOrdinal(to) ? wrapTo(constant, to) : constant;
  }
}

const bitsToSet = (bits: bigint): Set<bigint> =>
  new Set(Array.from({ length: 64 }, (_, bit) => BigInt(bit)).filter((bit) => (bits >> bit) & 1n));
