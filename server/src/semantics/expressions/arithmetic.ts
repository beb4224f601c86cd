import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import type { BinaryOperator, Expression, NodeBase } from '../../syntax/tree';
import { UNFIT } from '../conversions/fit';
import { rank } from '../conversions/rank';
import {
  ANSISTRING,
  BOOLEAN,
  CURRENCY,
  DOUBLE,
  EXTENDED,
  INT64,
  LONGINT,
  LONGWORD,
  QWORD,
  SHORTSTRING,
  STRING_LITERAL,
  UNICODESTRING,
  WIDE_LITERAL,
} from '../model/builtin-types';
import type { Context } from '../model/context';
import { dialectAt, switchesAt } from '../model/modes';
import {
  defaultString,
  hostOf,
  isCharPointer,
  isDynamicArray,
  isNumeric,
  isOrdinal,
  isShortString,
  isSigned,
  isWideText,
  sameOrdinalFamily,
} from '../model/type-queries';
import type { OrdinalType, RealType, SetType, Type } from '../model/types';
import { looseValue, Trait, Value } from '../model/value';
import { coerce } from './coerce';
import { areTexts } from './comparisons';
import { realValue, textOfConstant } from './constants';
import { foldIntegers, foldReals, foldSets } from './folding';
import { pointers } from './pointer-arithmetic';

const isAdditive = (operator: BinaryOperator): boolean => operator === '+' || operator === '-';
const isLogical = (operator: BinaryOperator): boolean => operator === 'and' || operator === 'or' || operator === 'xor';
const isRational = (operator: BinaryOperator): boolean => isAdditive(operator) || operator === '*' || operator === '/';

/** The operators of the language itself that compute a value; undefined when none takes these operands. */
export function arithmetic(
  context: Context,
  node: Expression,
  place: NodeBase,
  operator: BinaryOperator,
  left: Value,
  right: Value,
): Value | undefined {
  const [a, b] = [left.type, right.type];
  if (a.kind === 'boolean' && b.kind === 'boolean')
    return isLogical(operator) ? logic(node, operator, left, right) : undefined;
  if (a.kind === 'integer' && b.kind === 'integer' && operator !== '/')
    return operator === '**' || operator === '><' ? undefined : integers(context, node, place, operator, left, right);
  if (isNumeric(a) && isNumeric(b))
    return isRational(operator) ? reals(context, node, place, operator, left, right) : undefined;
  if (a.kind === 'set' && b.kind === 'set') return sets(node, operator, left, right);
  if (operator === '+' && areTexts(left, right) && !areBuffers(a, b)) return concatenation(node, left, right);
  if (operator === '+' && (isDynamicArray(a) || isDynamicArray(b) || (left.elements && right.elements)))
    return joinedArrays(context, node, left, right);
  return isAdditive(operator) ? pointers(node, operator, left, right) : undefined;
}

/** A pointer to characters is no string beside another pointer, or beside an array. */
const areBuffers = (a: Type, b: Type): boolean =>
  (a.kind === 'pointer' && (b.kind === 'pointer' || b.kind === 'array')) ||
  (a.kind === 'array' && b.kind === 'pointer');

function logic(node: Expression, operator: BinaryOperator, left: Value, right: Value): Value {
  const [a, b] = [left.constant, right.constant];
  const type = hostOf(left.type as OrdinalType);
  if (a === undefined || b === undefined) return new Value(node, type);
  const trues = [a, b].filter(Boolean).length;
  const isTrue = operator === 'or' ? trues > 0 : trues === (operator === 'and' ? 2 : 1);
  return new Value(node, type, Trait.None, isTrue ? 1n : 0n);
}

function integers(
  context: Context,
  node: Expression,
  place: NodeBase,
  operator: BinaryOperator,
  left: Value,
  right: Value,
): Value {
  if (right.constant === 0n && (operator === 'div' || operator === 'mod')) {
    if (!context.scope.isGeneric) context.report(expressions.divisionByZero, place);
    return looseValue(node);
  }
  if (
    operator === 'mod' &&
    switchesAt(place).features.isomod &&
    typeof right.constant === 'bigint' &&
    right.constant < 0n
  )
    context.report(expressions.modulusNotPositive, place);
  // `&` and `|` stop early, so they join only conditions.
  if (isLogical(operator) && place.end - place.start === 1 && dialectAt(place).hasLogicalSymbols)
    coerce(context, left, BOOLEAN);
  if (typeof left.constant === 'bigint' && typeof right.constant === 'bigint')
    return foldIntegers(context, node, place, operator, left, right.constant);
  const type = integerResultType(
    operator,
    hostOf(left.type as OrdinalType),
    hostOf(right.type as OrdinalType),
    right,
    context.stage.module.options.pointerSize,
  );
  return new Value(node, type, fixedIfBoth(left, right));
}

export const fixedIfBoth = (left: Value, right: Value): Trait =>
  (left.is(Trait.Static) || left.constant !== undefined) && (right.is(Trait.Static) || right.constant !== undefined)
    ? Trait.Static
    : Trait.None;

/** Integers are widened to the machine's word, except by the bitwise operators. */
function integerResultType(
  operator: BinaryOperator,
  a: OrdinalType,
  b: OrdinalType,
  right: Value,
  pointerSize: number,
): Type {
  const widened = isSigned(a) ? LONGINT : LONGWORD;
  if (operator === 'shl' || operator === 'shr') return a.size >= 4 ? a : widened;
  const isNatural = (type: OrdinalType): boolean =>
    !isSigned(type) || (type === b && typeof right.constant === 'bigint' && right.constant >= 0n);
  if (isLogical(operator) && (isSigned(a) === isSigned(b) || (isNatural(b) && b.size <= a.size)))
    return b.size > a.size ? b : a;
  if (a === INT64 || b === INT64) return a === QWORD && isNatural(b) ? QWORD : INT64;
  if (a === QWORD || b === QWORD) return QWORD;
  const isUnsigned = !isSigned(a) && !isSigned(b) && operator !== '-';
  if (pointerSize === 8) return isUnsigned ? QWORD : INT64;
  if (isUnsigned) return LONGWORD;
  return a === LONGWORD || b === LONGWORD ? INT64 : LONGINT;
}

function reals(
  context: Context,
  node: Expression,
  place: NodeBase,
  operator: BinaryOperator,
  left: Value,
  right: Value,
): Value {
  const types = [left.type, right.type].filter((type): type is RealType => type.kind === 'real');
  const hasCurrency = types.some(({ form }) => form === 'currency');
  if (left.constant !== undefined && right.constant !== undefined) {
    const result = foldReals(context, place, operator, left, right);
    return hasCurrency ? new Value(node, CURRENCY, Trait.None, result) : realValue(node, result);
  }
  if (hasCurrency) return new Value(node, CURRENCY);
  const widest = types.reduce((a, b) => (b.size > a.size ? b : a), types[0] ?? DOUBLE);
  return new Value(node, widest.form === 'comp' ? EXTENDED : widest);
}

export function areRelatedSets(a: SetType, b: SetType): boolean {
  return !isOrdinal(a.element) || !isOrdinal(b.element) || sameOrdinalFamily(a.element, b.element);
}

function sets(node: Expression, operator: BinaryOperator, left: Value, right: Value): Value | undefined {
  const [a, b] = [left.type as SetType, right.type as SetType];
  if (!(isAdditive(operator) || operator === '*' || operator === '><') || !areRelatedSets(a, b)) return undefined;
  const constant =
    typeof left.constant === 'object' && typeof right.constant === 'object'
      ? foldSets(operator, left.constant, right.constant)
      : undefined;
  return new Value(
    node,
    a.element.kind === 'void' || (!a.name && b.name && b.element.kind !== 'void') ? b : a,
    Trait.InMemory,
    constant,
  );
}

export function concatenation(node: Expression, left: Value, right: Value): Value {
  const [a, b] = [left.type, right.type];
  const isWide = isWideText(a) || isWideText(b);
  const [first, second] = [textOfConstant(left), textOfConstant(right)];
  if (first !== undefined && second !== undefined && a.kind !== 'pointer' && b.kind !== 'pointer')
    return new Value(node, isWide ? WIDE_LITERAL : STRING_LITERAL, Trait.InMemory, first + second);
  const counted = [a, b].find(
    (type) => type.kind === 'string' && type.form !== 'short' && type.form !== 'literal' && isWideText(type) === isWide,
  );
  if (counted || isWide) return new Value(node, counted ?? UNICODESTRING, Trait.InMemory);
  const switches = switchesAt(node);
  const isShort =
    !switches.longStrings ||
    ([a, b].some(isShortString) && [a, b].every((type) => isShortString(type) || type.kind === 'char'));
  if (isCharPointer(a) || isCharPointer(b)) return new Value(node, ANSISTRING, Trait.InMemory);
  return new Value(node, isShort ? SHORTSTRING : defaultString(switches), Trait.InMemory);
}

function joinedArrays(context: Context, node: Expression, left: Value, right: Value): Value | undefined {
  if (!switchesAt(node).features.arrayoperators) return undefined;
  if (left.elements && right.elements) {
    const value = new Value(node, left.type, Trait.InMemory);
    value.elements = [...left.elements, ...right.elements];
    return value;
  }
  const [array, other] = isDynamicArray(left.type) ? [left, right] : [right, left];
  const isArray =
    (other === right || other.type.kind === 'array' || other.elements) && rank(context, other, array.type) !== UNFIT;
  return !isArray ? undefined : new Value(node, array.type, Trait.InMemory);
}
