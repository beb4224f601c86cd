import type { Switches } from '../../syntax/dialect';
import type { BinaryOperator, Expression } from '../../syntax/tree';
import { equalTypes } from '../conversions/equality';
import { INT64 } from '../model/builtin-types';
import { switchesAt } from '../model/modes';
import { pointerType } from '../model/type-factory';
import { isCharArray, isCharPointer, isUntypedPointer, isZeroBased } from '../model/type-queries';
import type { Type } from '../model/types';
import { Value } from '../model/value';
import { fixedIfBoth } from './arithmetic';

/** An array of characters takes part in pointer arithmetic as a pointer to its first. */
function asPointer(value: Value): Type {
  const { type } = value;
  return type.kind === 'array' && isCharArray(type) && isZeroBased(type)
    ? pointerType(undefined, () => type.element, true)
    : type;
}

function pointsAtNarrowText(type: Type): boolean {
  const target = type.kind === 'pointer' ? type.target() : undefined;
  return target?.kind === 'char' && target.size === 1;
}

export function pointers(node: Expression, operator: BinaryOperator, left: Value, right: Value): Value | undefined {
  const type = pointerResultType(operator, left, right, switchesAt(node));
  if (!type) return undefined;
  const [a, b] = [left.constant, right.constant];
  const constant = typeof a === 'bigint' && typeof b === 'bigint' ? a + (operator === '+' ? b : -b) : undefined;
  return new Value(node, type, fixedIfBoth(left, right), constant);
}

function pointerResultType(
  operator: BinaryOperator,
  left: Value,
  right: Value,
  { pointerMath, dialect }: Switches,
): Type | undefined {
  const [a, b] = [asPointer(left), asPointer(right)];
  const allowsArithmetic = (type: Type): boolean => type.kind === 'pointer' && (pointerMath || type.hasArithmetic);
  if (b.kind === 'integer') return allowsArithmetic(a) || pointsAtNarrowText(a) ? a : undefined;
  if (operator === '+') {
    const isAllowed = dialect.addsPointersToIntegers
      ? allowsArithmetic(b)
      : pointerMath && right.type.kind === 'pointer';
    return a.kind === 'integer' && isAllowed ? b : undefined;
  }
  const types = [left.type, right.type];
  if (types.some(isCharArray) && !types.some(isCharPointer)) return undefined;
  const isAny = (type: Type): boolean => type.kind === 'nil' || isUntypedPointer(type);
  const areAddresses = [a, b].every(({ kind }) => kind === 'pointer' || kind === 'nil');
  return areAddresses && (isAny(a) || isAny(b) || equalTypes(a, b)) ? INT64 : undefined;
}
