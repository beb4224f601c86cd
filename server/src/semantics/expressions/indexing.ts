import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import type { Dereference, Expression, Index } from '../../syntax/tree';
import { callResult } from '../conversions/procedural';
import { accessorOverloads } from '../declarations/properties';
import { gapInMembers } from '../lookup/doubt';
import { defaultProperties, isMarkedDefault } from '../lookup/members';
import { EITHER_STRING, INT64, QWORD, UNKNOWN, UNTYPED, VARIANT } from '../model/builtin-types';
import type { Context } from '../model/context';
import { dialectAt, hasClassicProcedures, switchesAt } from '../model/modes';
import type { PropertySymbol } from '../model/symbols';
import { arrayType, ordinalType } from '../model/type-factory';
import { typeName } from '../model/type-names';
import { characterOf, isLoose, isOrdinal } from '../model/type-queries';
import type { ArrayType, PointerType, StringType, Type } from '../model/types';
import { inDoubt, looseValue, Trait, Value } from '../model/value';
import { passIndices } from './arguments';
import { check, checkLoosely, checkOperand, settle } from './check';
import { checkRange, coerce } from './coerce';
import { packedTraits, partTraits, propertyValue } from './symbol-values';

function asBase(context: Context, operand: Value): Value {
  const base = operand.is(Trait.NeedsIndex | Trait.NeedsInstance) ? operand : settle(context, operand);
  return base.is(Trait.NeedsIndex) ? base : (callResult(base) ?? base);
}

export function checkIndex(context: Context, node: Index): Value {
  let base = asBase(context, checkOperand(context, node.target));
  const { indices } = node;
  context.bind(node, undefined);
  for (let position = 0; position < indices.length; position++) {
    const properties =
      base.is(Trait.NeedsIndex) && base.symbol?.kind === 'property'
        ? namesakesOf(context, base.symbol)
        : propertiesOf(context, base.type);
    if (properties.length) return indexProperty(context, node, indices.slice(position), properties);
    base = indexOnce(context, node, base, indices[position]);
  }
  return base;
}

/** Default properties of one name are overloads, also where they are named. */
function namesakesOf(context: Context, property: PropertySymbol): PropertySymbol[] {
  const isOverloaded =
    property.owner && dialectAt(property.declaration).overloadsProperties && isMarkedDefault(property);
  const others = isOverloaded ? defaultProperties(context, property.owner) : [];
  return [property, ...others.filter((other) => other !== property && other.key === property.key)];
}

const propertiesOf = (context: Context, type: Type): PropertySymbol[] =>
  type.kind === 'structure' || type.kind === 'classReference' ? defaultProperties(context, type) : [];

function indexProperty(
  context: Context,
  node: Index,
  indices: readonly Expression[],
  properties: readonly PropertySymbol[],
): Value {
  const candidates = properties.map(({ shape: { parameters }, type }) => {
    const required = parameters.filter((parameter) => !parameter.defaultValue).length;
    return {
      routine: undefined,
      signature: { parameters, required, result: type, convention: '', takesExtraArguments: false, isDamaged: false },
    };
  });
  const readers = accessorOverloads(properties[0], 'read');
  const others = readers.length > 1 ? readers.map(({ signature }) => ({ routine: undefined, signature })) : [];
  const chosen = passIndices(context, node, indices, [...candidates, ...others], properties[0].text);
  const property =
    properties[
      Math.max(
        0,
        candidates.findIndex((candidate) => candidate === chosen),
      )
    ];
  context.bind(node, property);
  return propertyValue(node, property, false);
}

function indexOnce(context: Context, node: Index, base: Value, index: Expression): Value {
  const { type } = base;
  if (type.kind === 'array') return indexArray(context, node, base, type, index);
  if (type.kind === 'string') return indexString(context, node, base, type, index);
  if (type.kind === 'pointer') return indexPointer(context, node, type, index);
  if (type.kind === 'char' && base.constant !== undefined)
    return indexString(context, node, base, EITHER_STRING, index);
  checkLoosely(context, [index]);
  if (type.kind === 'variant') return new Value(node, VARIANT, Trait.Variable | (base.traits & Trait.LateBound));
  if (isLoose(type)) return inDoubt(looseValue(node, type), base.gap);
  const gap = base.gap ?? gapInMembers(type);
  if (!gap)
    context.report(
      type.kind === 'structure' ? expressions.noDefaultProperty : expressions.notIndexable,
      index,
      typeName(type),
    );
  return inDoubt(looseValue(node), gap);
}

/** `a[i..j]` is a slice, for an open array parameter. */
function slice(
  context: Context,
  node: Index,
  index: Expression & { kind: 'range' },
  indexType: Type,
  element: Type,
): Value {
  const [low, high] = [index.low, index.high].map(
    (bound) => coerce(context, check(context, bound), indexType)?.constant,
  );
  if (typeof low === 'bigint' && typeof high === 'bigint' && high < low - 1n)
    context.report(expressions.sliceReversed, index);
  return new Value(node, arrayType(undefined, 'open', INT64, element), Trait.Referable | Trait.InMemory);
}

function indexArray(context: Context, node: Index, base: Value, array: ArrayType, index: Expression): Value {
  const indexType = array.index.kind === 'integer' ? INT64 : array.index;
  if (index.kind === 'range') return slice(context, node, index, indexType, array.element);
  const position = coerce(context, check(context, index), indexType);
  if (position && array.form === 'static' && indexType === INT64 && isOrdinal(array.index)) {
    checkRange(context, position, array.index);
  }
  if (position && array.form !== 'static' && switchesAt(node).rangeChecks) checkRange(context, position, QWORD);
  const traits = array.form === 'dynamic' ? Trait.Variable : partTraits(base);
  return new Value(node, array.element, array.packing === 'bitpacked' ? packedTraits(traits, array.element) : traits);
}

function indexString(context: Context, node: Index, base: Value, type: StringType, index: Expression): Value {
  const element = characterOf(type);
  if (index.kind === 'range') return slice(context, node, index, INT64, element);
  const position = coerce(context, check(context, index), INT64)?.constant;
  if (type.form === 'short' && type.capacity)
    checkRange(
      context,
      new Value(index, INT64, Trait.None, position),
      ordinalType('integer', undefined, 0n, BigInt(type.capacity), 1),
    );
  else if (switchesAt(node).rangeChecks) checkRange(context, new Value(index, INT64, Trait.None, position), QWORD);
  const hasLengthByte = type.form === 'short' || type.form === 'literal' || type === EITHER_STRING;
  if (position === 0n && !hasLengthByte && !dialectAt(node).indexesStringsFromZero)
    context.report(expressions.elementZero, index);
  const letter =
    typeof base.constant === 'string' && typeof position === 'bigint' ? base.constant[Number(position) - 1] : undefined;
  if (letter !== undefined) return new Value(node, element, Trait.ReadOnlyVariable, BigInt(letter.charCodeAt(0)));
  // The characters of a counted string lie apart from the value, so even a temporary one's have addresses.
  return new Value(node, element, partTraits(base) | (type.form === 'short' ? 0 : Trait.ReadOnlyVariable));
}

function indexPointer(context: Context, node: Index, pointer: PointerType, index: Expression): Value {
  const target = pointer.target();
  const switches = switchesAt(node);
  const mayBeDereferenced = switches.features.autoderef && !switches.dialect.isUnion;
  if (target.kind === 'array' && mayBeDereferenced)
    return indexOnce(context, node, new Value(node, target, Trait.Variable), index);
  if (index.kind === 'range') return slice(context, node, index, INT64, target);
  coerce(context, check(context, index), INT64);
  const hasArithmetic = pointer.hasArithmetic || switches.pointerMath || target.kind === 'char';
  if (isLoose(target) || (hasArithmetic && target.kind !== 'untyped')) return new Value(node, target, Trait.Variable);
  context.report(expressions.notIndexable, index, typeName(pointer));
  return looseValue(node);
}

export function checkDereference(context: Context, node: Dereference): Value {
  const operand = checkOperand(context, node.target);
  // In Turbo Pascal `@Routine^` is the routine's code.
  if (operand.is(Trait.Unsettled) && operand.type.kind === 'void' && hasClassicProcedures(switchesAt(node)))
    return new Value(node, UNTYPED, Trait.Variable);
  // `SizeOf(PItem^)` names the type that a pointer type points at.
  if (operand.is(Trait.Type) && operand.type.kind === 'pointer')
    return new Value(node, operand.type.target(), Trait.Type);
  const { type, gap } = asBase(context, operand);
  if (type.kind === 'pointer') return new Value(node, type.target(), Trait.Variable);
  if (type.kind === 'nil') return new Value(node, UNTYPED, Trait.Variable);
  if (isLoose(type) || gap) return inDoubt(looseValue(node, isLoose(type) ? type : UNKNOWN), gap);
  // Standard Pascal's buffer variable.
  if (type.kind === 'file' && switchesAt(node).features.isoio) return new Value(node, type.element, Trait.Variable);
  context.report(expressions.notAPointer, { origin: node.origin, start: node.end - 1, end: node.end }, typeName(type));
  return looseValue(node);
}
