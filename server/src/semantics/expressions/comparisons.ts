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
  if (isText(a) && isText(b))
    return booleanValue(node, foldComparison(operator, textOfConstant(left), textOfConstant(right)));
  const isEquality = operator === '=' || operator === '<>';
  if (a.kind === 'set' && b.kind === 'set') {
    return areRelatedSets(a, b) && operator !== '<' && operator !== '>'
      ? booleanValue(node, foldComparison(operator, left.constant, right.constant))
      : undefined;
  }
  const areComparable = isEquality ? haveComparableAddresses(context, left, right) : areRelatedPointers(a, b);
  return areComparable ? booleanValue(node, foldComparison(operator, left.constant, right.constant)) : undefined;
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
  const [a, b] = [left.type, right.type];
  if (
    (a.kind === 'nil' && isCharArray(b)) ||
    (b.kind === 'nil' && isCharArray(a)) ||
    (isCharPointer(a) && isCharArray(b))
  )
    return true;
  if (!holdsAddress(a) || !holdsAddress(b)) return false;
  // There a procedural variable's bare name is a call: `@` or `Assigned` asks for its address.
  const switches = switchesAt(left.node);
  const isCall = ({ type, group }: Value): boolean => type.kind === 'procedure' && !group;
  if ([left, right].some(isCall) && !switches.dialect.comparesProceduralValues && switches.features.classicprocvars)
    return false;
  if (a.kind === 'nil' || b.kind === 'nil') return true;
  if (isUntypedPointer(a) || isUntypedPointer(b))
    return switches.dialect.comparesPointersWithInstances || (!isInstance(a) && !isInstance(b));
  if (isInstance(a) && isInstance(b) && a.flavor !== 'class' && b.flavor !== 'class' && (a.isCorba || b.isCorba))
    return true;
  return rankBuiltIn(context, left, b) !== UNFIT || rankBuiltIn(context, right, a) !== UNFIT;
}

/** `x in s`. */
export function membership(node: Expression, left: Value, right: Value): Value | undefined {
  const [item, set] = [left.type, right.type];
  if (set.kind !== 'set') return undefined;
  if (
    item.kind !== 'variant' &&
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
