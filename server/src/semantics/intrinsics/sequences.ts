import { expressions, wanted } from '../../diagnostics/catalogue/semantic-expressions';
import { UNFIT } from '../conversions/fit';
import { findConversionOperator } from '../conversions/operators';
import { callResult } from '../conversions/procedural';
import { rank } from '../conversions/rank';
import { endOfCall } from '../expressions/arguments';
import { concatenation } from '../expressions/arithmetic';
import { checkRange, coerce } from '../expressions/coerce';
import { integerValue, textOfConstant } from '../expressions/constants';
import { ANSISTRING, BYTE, INT64, POINTER, SHORTSTRING, UNICODESTRING, UNKNOWN } from '../model/builtin-types';
import { switchesAt } from '../model/modes';
import { arrayType } from '../model/type-factory';
import {
  defaultString,
  isDynamicArray,
  isLoose,
  isOrdinal,
  isShortString,
  isText,
  isWideText,
} from '../model/type-queries';
import type { Type } from '../model/types';
import { looseValue, Trait, Value } from '../model/value';
import type { IntrinsicCall } from './call';
import { lacksLength } from './ordinals';

export function length(call: IntrinsicCall): Value {
  const operand = call.valueOrType(0);
  const value = callResult(operand) ?? operand;
  const { type, elements } = value;
  const text = type.kind === 'pointer' ? undefined : textOfConstant(value);
  if (text !== undefined || elements) return integerValue(call.node, BigInt((text ?? elements!).length));
  if (type.kind === 'char') return integerValue(call.node, 1n);
  if (type.kind === 'array' && type.form === 'static') {
    return isOrdinal(type.index)
      ? integerValue(call.node, type.index.high - type.index.low + 1n)
      : looseValue(call.node, type.index);
  }
  const isCounted = isText(type) || type.kind === 'array' || type.kind === 'variant';
  return isCounted && !value.is(Trait.Type) && !lacksLength(call, value)
    ? call.gives(isShortString(type) ? BYTE : INT64)
    : call.refuse(value, wanted.stringOrArray);
}

export function setLength(call: IntrinsicCall): Value {
  const target = call.variable(0);
  call.integers(1);
  let dimensions = 0;
  for (
    let level = target.type;
    dimensions < call.args.length && (level.kind === 'string' || isDynamicArray(level) || isLoose(level));
    dimensions++
  ) {
    if (level.kind === 'array') level = level.element;
    else if (level.kind === 'string') level = BYTE;
  }
  if (!dimensions) call.refuse(target, wanted.resizable);
  else if (call.args.length > dimensions + 1)
    call.context.report(
      expressions.tooManyArguments,
      call.args[dimensions + 1],
      call.name,
      dimensions + 1,
      call.args.length,
    );
  return call.nothing;
}

export function setString(call: IntrinsicCall): Value {
  const target = call.variable(0);
  if (target.type.kind !== 'string') call.refuse(target, wanted.stringVariable);
  const source = call.value(1);
  if (!isText(source.type)) coerce(call.context, source, POINTER);
  call.integers(2);
  return call.nothing;
}

/** The string type that a piece of some text has. */
function stringFor(call: IntrinsicCall, { type }: Value): Type {
  if (type.kind === 'string' && type.form !== 'literal') return type.form === 'short' ? SHORTSTRING : type;
  if (isWideText(type)) return UNICODESTRING;
  return type.kind === 'pointer' ? ANSISTRING : defaultString(switchesAt(call.node));
}

export function copy(call: IntrinsicCall): Value {
  const source = call.value(0);
  call.integers(1);
  const { type } = source;
  if (isDynamicArray(type)) return call.gives(type, undefined, Trait.InMemory);
  if (isLoose(type)) return looseValue(call.node, type);
  if (!isText(type) && type.kind !== 'variant' && !findConversionOperator(call.context, source, SHORTSTRING))
    return call.refuse(source, wanted.stringOrArray);
  if (call.args.length < 2) call.context.report(expressions.atLeastArguments, endOfCall(call.node), call.name, 3);
  return call.gives(stringFor(call, source), undefined, Trait.InMemory);
}

export function concat(call: IntrinsicCall): Value {
  const values = call.args.map((_, index) => call.value(index));
  const loose = values.find(({ type }) => isLoose(type));
  if (loose) return looseValue(call.node, loose.type);
  const array = values.find(({ type }) => isDynamicArray(type));
  if (array) {
    for (const value of values) coerce(call.context, value, array.type);
    return call.gives(array.type, undefined, Trait.InMemory);
  }
  if (values.every(({ elements }) => elements)) {
    const joined = call.gives(values[0].type, undefined, Trait.InMemory);
    joined.elements = values.flatMap(({ elements }) => elements!);
    return joined;
  }
  const odd = values.find(({ type }) => !isText(type) && type.kind !== 'variant');
  return odd
    ? call.refuse(odd, wanted.stringOrArray)
    : values.reduce((left, right) => concatenation(call.node, left, right));
}

export function insert(call: IntrinsicCall): Value {
  const [source, target] = [call.value(0), call.variable(1)];
  call.integers(2);
  const { type } = target;
  if (type.kind === 'array' && type.form === 'dynamic') {
    const isArray = rank(call.context, source, arrayType(undefined, 'open', INT64, type.element)) !== UNFIT;
    if (!isArray) coerce(call.context, source, type.element);
  } else if (type.kind === 'string') coerce(call.context, source, type);
  else call.refuse(target, wanted.resizable);
  return call.nothing;
}

export function remove(call: IntrinsicCall): Value {
  const target = call.variable(0);
  call.integers(1);
  if (target.type.kind !== 'string' && !isDynamicArray(target.type)) call.refuse(target, wanted.resizable);
  return call.nothing;
}

export function slice(call: IntrinsicCall): Value {
  const source = call.value(0);
  call.integers(1);
  if (source.type.kind !== 'array') return call.refuse(source, wanted.array);
  return call.gives(
    arrayType(undefined, 'open', INT64, source.type.element),
    undefined,
    Trait.Referable | Trait.InMemory,
  );
}

/** The last index of the loose array that is touched, if the first is constant. */
function lastPacked(first: Value, packed: Type): Value {
  if (
    typeof first.constant !== 'bigint' ||
    packed.kind !== 'array' ||
    packed.form !== 'static' ||
    !isOrdinal(packed.index)
  )
    return first;
  return new Value(first.node, first.type, Trait.None, first.constant + packed.index.high - packed.index.low);
}

/** `Pack(a, i, z)` and `Unpack(z, a, i)`. */
export function repack(call: IntrinsicCall): Value {
  const [source, target] = [call.value(0), call.variable(call.name === 'Pack' ? 2 : 1)];
  const [loose, packed] = call.name === 'Pack' ? [source, target] : [target, source];
  const odd = [source, target].find(({ type }) => type.kind !== 'array');
  const index = loose.type.kind === 'array' ? loose.type.index : UNKNOWN;
  const first = call.convert(call.name === 'Pack' ? 1 : 2, index.kind === 'integer' ? INT64 : index);
  if (first) checkRange(call.context, lastPacked(first, packed.type), index);
  if (odd) call.refuse(odd, wanted.array);
  else if (packed.type.kind === 'array' && packed.type.packing === 'none') call.refuse(packed, wanted.packedArray);
  return call.nothing;
}
