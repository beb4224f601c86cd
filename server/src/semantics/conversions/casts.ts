import { advised } from '../../diagnostics/catalogue/advice';
import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import type { Expression } from '../../syntax/tree';
import { descendsFrom } from '../declarations/heritage';
import { asSet } from '../expressions/brackets';
import { checkOperand, settle } from '../expressions/check';
import { wrapTo } from '../expressions/constants';
import { callResult } from '../expressions/procedural';
import { DELPHI_CHAR, EITHER_INTEGER, EITHER_STRING } from '../model/builtin-types';
import type { Context } from '../model/context';
import { dialectAt, hasClassicProcedures, switchesAt, takesBareRoutines } from '../model/modes';
import { sizeOf } from '../model/sizes';
import { typeName } from '../model/type-names';
import {
  isCharPointer,
  isClass,
  isDynamicArray,
  isInstance,
  isInterface,
  isLoose,
  isOpenArray,
  isOrdinal,
  isWideText,
} from '../model/type-queries';
import type { Constant, Type } from '../model/types';
import { looseValue, Trait, Value } from '../model/value';
import { conversionAdvice } from './advice';
import { describeValue, settleAs } from './coerce';
import { equalTypes } from './equality';
import { UNFIT } from './fit';
import { findConversionOperator } from './operators';
import { matchingRoutine } from './procedures';
import { rankBuiltIn } from './rank';

/** `T(x)`. */
export function checkCast(context: Context, node: Expression, to: Type, argument: Expression): Value {
  const value = castOperand(context, checkOperand(context, argument), to);
  const from = value.type;
  if (isLoose(to)) return looseValue(node, to);
  if (isLoose(from))
    return isOrdinal(to) && !context.scope.frame
      ? looseValue(node, from)
      : new Value(node, to, Trait.Variable | Trait.Static);
  const isBuiltIn = !(value.elements && to.kind === 'structure') && isCastable(context, value, to);
  const mayBeOverloaded = !isBuiltIn || (from.kind === 'structure') !== (to.kind === 'structure');
  if (mayBeOverloaded && findConversionOperator(context, value, to, true)) return new Value(node, to, Trait.InMemory);
  if (!isBuiltIn) {
    context.reportOnTypes(
      [from],
      advised(expressions.illegalCast, conversionAdvice(value, to)),
      node,
      describeValue(value),
      typeName(to),
    );
    return looseValue(node);
  }
  // An empty string's `PChar` is not its pointer, so Free Pascal computes this cast.
  const isComputed = from.kind === 'string' && isCharPointer(to) && !dialectAt(node).castsStringsInPlace;
  const kept = isComputed
    ? Trait.None
    : keepsStorage(context, from, to, dialectAt(node).castsVariablesToAnySize)
      ? Trait.Variable
      : Trait.InMemory;
  const isStatic = value.is(Trait.Static | Trait.Type) || value.constant !== undefined || value.group !== undefined;
  const isProperty = value.is(Trait.Property) && !equalTypes(from, to);
  const traits = (value.traits & kept & ~(isProperty ? Trait.Assignable : 0)) | (isStatic ? Trait.Static : 0);
  return new Value(node, to, traits, castConstant(value, to));
}

function castOperand(context: Context, value: Value, to: Type): Value {
  const switches = switchesAt(value.node);
  if (value.elements)
    return isDynamicArray(to) || to.kind === 'variant' || findConversionOperator(context, value, to, true)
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
    value.type.kind === 'procedure' && to.kind !== 'procedure' && hasClassicProcedures(switches) && !isMethodRecord(to);
  return (isCalled && callResult(value)) || settle(context, value);
}

const isMethodRecord = (type: Type): boolean =>
  type.kind === 'structure' && type.flavor === 'record' && type.fields().length === 2;

/** Whether its values are one address. */
const isAddress = (type: Type): boolean =>
  type.kind === 'pointer' || type.kind === 'nil' || type.kind === 'classReference' || type.kind === 'procedure';

function isCastable(context: Context, value: Value, to: Type): boolean {
  const from = value.type;
  const switches = switchesAt(value.node);
  if (from.kind === 'void' || from.kind === 'routine') return false;
  if (from.kind === 'untyped' || (isOrdinal(from) && isOrdinal(to))) return true;
  const { dialect } = switches;
  if (
    !dialect.castsBetweenRealSizes &&
    from.kind === 'real' &&
    to.kind === 'real' &&
    value.constant === undefined &&
    from.size !== to.size
  )
    return false;
  // Turbo Pascal and Delphi only reinterpret between integers and reals.
  const isReinterpreted = from.kind === 'integer' && to.kind === 'real' && !dialect.castsIntegersToReals;
  if (!isReinterpreted && rankBuiltIn(context, value, to) !== UNFIT) return true;
  if (
    isOrdinal(to) &&
    (dialect.castsOrdinalsToInstances ? isAddress(from) || isInstance(from) : isAddress(from) && to.kind !== 'enum')
  )
    return true;
  if (isOrdinal(from) && to.kind === 'real' && value.constant !== undefined) return true;
  if (isOrdinal(from) && to.kind === 'pointer' && (from.kind === 'integer' || dialect.castsOrdinalsToInstances))
    return true;
  if (isOrdinal(from) && isInstance(to) && dialect.castsOrdinalsToInstances) return true;
  if (from.kind === 'string' && isCharPointer(to) && from.form !== 'short')
    return isWideText(from) === isWideText(to) || from.form !== 'literal';

  if (isInterface(from) && isClass(to)) return true;
  if (from.kind === 'procedure' && to.kind === 'pointer' && (value.group || takesBareRoutines(switches))) return true;
  if (
    from.kind === 'structure' &&
    to.kind === 'structure' &&
    to.flavor === 'object' &&
    (descendsFrom(from, to) || (descendsFrom(to, from) && dialect.castsObjectsDown))
  )
    return true;
  if (isOpenArray(from) || isOpenArray(to) || (isWordOfTarget(context, from) && isWordOfTarget(context, to)))
    return true;
  // The record behind a file differs from one system to the next.
  if (
    [from, to].some(({ kind }) => kind === 'file') &&
    [from, to].every(({ kind }) => kind === 'file' || kind === 'structure')
  )
    return ![from, to].some(isInstance);
  // A small set is its bits.
  if (typeof value.constant === 'object' && isOrdinal(to) && (to.size === 4 || to.size === switches.packSet))
    return true;
  if (value.constant === '' && to.kind === 'char') return true;
  if (isClass(from) && isInterface(to) && !to.isCorba && !dialect.castsClassesToInterfaces) return false;
  if (typeof value.constant === 'bigint' && from.kind === 'integer' && to.kind === 'structure' && !isInstance(to))
    return false;
  const [fromSize, toSize] = sizesOf(context, value, to);
  if (fromSize === undefined || toSize === undefined || fromSize === toSize || context.scope.isGeneric) return true;
  const mayShrink = dialect.castsConstantsToAnySize;
  // An integer constant takes any size that holds it.
  if (
    typeof value.constant === 'bigint' &&
    to.kind !== 'real' &&
    to.kind !== 'string' &&
    (mayShrink || isAddress(to) || isInstance(to))
  )
    return true;
  return (
    (from === EITHER_INTEGER && toSize === 2n) ||
    (to === EITHER_INTEGER && fromSize === 2n) ||
    from === EITHER_STRING ||
    to === EITHER_STRING
  );
}

/** 32-bit Delphi code is read with this machine's System unit, so an address or a `NativeInt` may have either size. */
function isWordOfTarget(context: Context, type: Type): boolean {
  const { defines } = context.stage.module.options;
  const isWord =
    type.kind === 'integer'
      ? type.size >= 4
      : type.kind === 'pointer' ||
        isInstance(type) ||
        isDynamicArray(type) ||
        (type.kind === 'string' && type.form !== 'short');
  return context.stage.units.switches.dialect.usesDelphiLibrary && isWord && defines.has('CPU32BITS');
}

function sizesOf(context: Context, { type, constant }: Value, to: Type): (bigint | undefined)[] {
  const { options } = context.stage.module;
  const isLiteral = typeof constant === 'string' && type.kind === 'string' && type.form === 'literal';
  return [isLiteral ? BigInt(constant.length) : sizeOf(type, options), sizeOf(to, options)];
}

/** Whether the cast only looks at a variable in another way, so that it is still a variable. */
function keepsStorage(context: Context, from: Type, to: Type, isTurbo: boolean): boolean {
  if (
    from.kind === 'untyped' ||
    isOpenArray(from) ||
    equalTypes(from, to) ||
    from === EITHER_INTEGER ||
    to === EITHER_INTEGER
  )
    return true;
  if (from.kind === 'structure' && to.kind === 'structure' && from.flavor === 'object' && to.flavor === 'object')
    return true;
  if (from.kind === 'string' && to.kind === 'string') return from.form === to.form;
  // Before Delphi 2009 a `Char` was one byte.
  if ([from, to].includes(DELPHI_CHAR) && [from, to].every((type) => isOrdinal(type) && type.size <= 2)) return true;
  if (isWordOfTarget(context, from) && isWordOfTarget(context, to)) return true;
  if (
    from.kind === 'variant'
      ? to.kind !== 'structure' && to.kind !== 'variant'
      : to.kind === 'variant' && from.kind !== 'structure'
  )
    return false;
  const { options } = context.stage.module;
  const [fromSize, toSize] = [sizeOf(from, options), sizeOf(to, options)];
  return (
    fromSize === undefined ||
    toSize === undefined ||
    (isOrdinal(to) ? fromSize === toSize : fromSize >= toSize) ||
    isTurbo ||
    context.scope.isGeneric
  );
}

function castConstant({ constant, type: from }: Value, to: Type): Constant | undefined {
  if (typeof constant === 'bigint') {
    if (to.kind === 'boolean')
      return from.kind === 'boolean' || to.low < 0n ? (constant === 0n ? 0n : to.low < 0n ? -1n : 1n) : constant;
    if (isOrdinal(to)) return wrapTo(constant, to);
    if (to.kind === 'string') return String.fromCharCode(Number(constant));
    return to.kind === 'real' ? Number(constant) : to.kind === 'set' ? bitsToSet(constant) : constant;
  }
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

const bitsToSet = (bits: bigint): Set<bigint> =>
  new Set(Array.from({ length: 64 }, (_, bit) => BigInt(bit)).filter((bit) => (bits >> bit) & 1n));
