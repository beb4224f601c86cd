import type { Dialect } from '../../syntax/dialects/row';
import type { BinaryOperator, Expression } from '../../syntax/tree';
import { equalTypes } from '../conversions/equality';
import { UNFIT } from '../conversions/fit';
import { rankBuiltIn } from '../conversions/rank';
import type { Context } from '../model/context';
import { dialectAt, switchesAt } from '../model/modes';
import {
  isCharArray,
  isCharPointer,
  isDynamicArray,
  isInstance,
  isNumeric,
  isOrdinal,
  isText,
  isUntypedPointer,
  sameOrdinalFamily,
} from '../model/type-queries';
import type { Type } from '../model/types';
import type { Value } from '../model/value';
import { areRelatedSets } from './arithmetic';
import { booleanValue, textOfConstant } from './constants';
import { foldComparison } from './folding';

export const COMPARISONS: ReadonlySet<BinaryOperator> = new Set(['=', '<>', '<', '<=', '>', '>=']);

/** The comparisons of the language itself; undefined when none takes these operands. */
export function comparison(
  context: Context,
  node: Expression,
  operator: BinaryOperator,
  left: Value,
  right: Value,
): Value | undefined {
  const a = left.type;
  const b = right.type;
  const areOrdered = (isOrdinal(a) && isOrdinal(b) && sameOrdinalFamily(a, b)) || (isNumeric(a) && isNumeric(b));
  if (areOrdered) return booleanValue(node, foldComparison(operator, truthOf(left), truthOf(right)));

  if (dialectAt(node).packsLettersInIntegers && a.kind === 'integer' && rankBuiltIn(context, right, a) !== UNFIT)
    return booleanValue(node, undefined);
  if (areTexts(left, right))
    return booleanValue(node, foldComparison(operator, textOfConstant(left), textOfConstant(right)));
  const isEquality = operator === '=' || operator === '<>';
  if (a.kind === 'set' && b.kind === 'set') {
    return areRelatedSets(a, b) && operator !== '<' && operator !== '>'
      ? booleanValue(node, foldComparison(operator, left.constant, right.constant))
      : undefined;
  }
  const areComparable = isEquality
    ? haveComparableAddresses(context, left, right)
    : areRelatedPointers(a, b) ||
      (dialectAt(node).ordersUnrelatedPointers &&
        [a, b].every((type) => type.kind === 'pointer' && (type.hasArithmetic || switchesAt(node).pointerMath)));
  return areComparable ? booleanValue(node, foldComparison(operator, left.constant, right.constant)) : undefined;
}

/** Whether both are read as strings. Two pointers to characters are, when they are compared. */
export function areTexts(left: Value, right: Value): boolean {
  if (!isText(left.type) || !isText(right.type)) return false;
  const types = [left.type, right.type];
  const dialect = dialectAt(left.node);
  if (types.some(isCharPointer)) return dialect.convertsPCharToString || types.every(isCharPointer);
  return true;
}

/** The C-like booleans have many true values. */
const truthOf = ({ type, constant }: Value): Value['constant'] => (type.kind === 'boolean' && constant ? 1n : constant);

function areRelatedPointers(a: Type, b: Type): boolean {
  const isPointer = (type: Type): boolean => type.kind === 'pointer' || type.kind === 'nil';
  const isAny = (type: Type): boolean => type.kind === 'nil' || isUntypedPointer(type);
  return isPointer(a) && isPointer(b) && (isAny(a) || isAny(b) || equalTypes(a, b) || equalTypes(b, a));
}

const holdsAddress = (type: Type): boolean =>
  type.kind === 'pointer' ||
  type.kind === 'nil' ||
  type.kind === 'classReference' ||
  type.kind === 'procedure' ||
  isInstance(type) ||
  isDynamicArray(type);

function haveComparableAddresses(context: Context, left: Value, right: Value): boolean {
  const a = left.type;
  const b = right.type;
  const dialect = dialectAt(left.node);
  const areBuffers = (isCharArray(a) && (isCharPointer(b) || b.kind === 'nil')) || (isCharPointer(a) && isCharArray(b));
  if (areBuffers || (a.kind === 'nil' && isCharArray(b) && dialect.comparesAnyAddresses)) return true;
  if (!holdsAddress(a) || !holdsAddress(b)) return false;
  // There a procedural variable's bare name is a call: `@` or `Assigned` asks for its address.
  const isVariable = ({ type, group }: Value): boolean => type.kind === 'procedure' && !group;
  const hasVariable = isVariable(left) || isVariable(right);
  if (hasVariable && switchesAt(left.node).features.classicprocvars && !dialect.leavesProceduralValuesUncalled)
    return false;
  if (b.kind === 'nil') return true;
  if (a.kind === 'nil') return dialect.comparesAnyAddresses || !isDynamicArray(b);
  if (hasVariable && (a.kind === 'pointer' || b.kind === 'pointer') && !dialect.comparesAnyAddresses) return false;
  if (isUntypedPointer(a) || isUntypedPointer(b)) return comparesWithPointer(isUntypedPointer(a) ? b : a, dialect);
  if (isInstance(a) && isInstance(b) && a.flavor !== 'class' && b.flavor !== 'class' && (a.isCorba || b.isCorba))
    return true;
  return rankBuiltIn(context, left, b) !== UNFIT || rankBuiltIn(context, right, a) !== UNFIT;
}

function comparesWithPointer(type: Type, dialect: Dialect): boolean {
  if (isInstance(type)) return dialect.comparesPointersWithInstances;
  return dialect.comparesAnyAddresses || !(isDynamicArray(type) || type.kind === 'classReference');
}

/** `x in s`. */
export function membership(node: Expression, left: Value, right: Value): Value | undefined {
  const [item, set] = [left.type, right.type];
  if (set.kind !== 'set') return undefined;
  if (
    !(item.kind === 'variant' && dialectAt(node).findsVariantsInSets) &&
    !(isOrdinal(item) && (!isOrdinal(set.element) || sameOrdinalFamily(item, set.element) || item.size === 8))
  )
    return undefined;
  return booleanValue(
    node,
    typeof left.constant === 'bigint' && typeof right.constant === 'object'
      ? right.constant.has(left.constant)
      : undefined,
  );
}
