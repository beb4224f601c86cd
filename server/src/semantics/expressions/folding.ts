import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import type { Message } from '../../diagnostics/diagnostic';
import type { BinaryOperator, Expression, NodeBase } from '../../syntax/tree';
import { INT64, QWORD } from '../model/builtin-types';
import type { Context } from '../model/context';
import { switchesAt } from '../model/modes';
import type { RoutineSymbol } from '../model/symbols';
import type { Constant, Type } from '../model/types';
import { looseValue, Trait, Value } from '../model/value';
import { foldBitFunction } from './bit-functions';
import { booleanValue, integerValue } from './constants';

/** The compiler lets a real become infinite or undefined unless `{$ieeeerrors on}` forbids it. */
function reportRealFault(context: Context, message: Message, place: NodeBase): void {
  const { refusesInfinities } = switchesAt(place);
  context.add({ message, span: place, args: [], severity: refusesInfinities ? 'error' : 'warning' });
}

export function foldIntegers(
  context: Context,
  node: Expression,
  place: NodeBase,
  operator: BinaryOperator,
  left: Value,
  right: bigint,
): Value {
  const result = integerResult(operator, left.constant as bigint, right, left.type);
  if (result >= INT64.low && result <= QWORD.high) return integerValue(node, result);
  context.report(expressions.overflow, place);
  return looseValue(node);
}

function integerResult(operator: BinaryOperator, a: bigint, b: bigint, leftType: Type): bigint {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case 'div':
      return a / b;
    case 'mod':
      return a % b;
    case 'and':
      return a & b;
    case 'or':
      return a | b;
    case 'xor':
      return a ^ b;
    case 'shl':
      return leftType === QWORD ? BigInt.asUintN(64, a << (b & 63n)) : BigInt.asIntN(64, a << (b & 63n));
    default:
      return b === 0n ? a : BigInt.asUintN(64, a) >> (b & 63n);
  }
}

export function foldReals(
  context: Context,
  place: NodeBase,
  operator: BinaryOperator,
  left: Value,
  right: Value,
): number {
  const [a, b] = [Number(left.constant), Number(right.constant)];
  if (operator === '+') return a + b;
  if (operator === '-') return a - b;
  if (operator === '*') return a * b;
  // `0.0 / 0.0` and `1.0 / 0.0` are how NaN and the infinities are written.
  const isIdiom = Math.abs(a) <= 1 && (right.type.kind === 'real' || !context.scope.frame);
  if (b === 0 && (!isIdiom || switchesAt(place).refusesInfinities))
    reportRealFault(context, expressions.divisionByZero, place);
  return a / b;
}

export function foldComparison(
  operator: BinaryOperator,
  a: Constant | undefined,
  b: Constant | undefined,
): boolean | undefined {
  if (a === undefined || b === undefined) return undefined;
  const isBelow = (x: Constant, y: Constant): boolean =>
    typeof x === 'object' && typeof y === 'object' ? [...x].every((member) => y.has(member)) : x <= y;
  const [atMost, atLeast] = [isBelow(a, b), isBelow(b, a)];
  switch (operator) {
    case '=':
      return atMost && atLeast;
    case '<>':
      return !(atMost && atLeast);
    case '<':
      return atMost && !atLeast;
    case '>':
      return atLeast && !atMost;
    default:
      return operator === '<=' ? atMost : atLeast;
  }
}

export function foldSets(operator: BinaryOperator, a: ReadonlySet<bigint>, b: ReadonlySet<bigint>): Set<bigint> {
  const keeps = (member: bigint): boolean => {
    const [inA, inB] = [a.has(member), b.has(member)];
    if (operator === '-') return !inB;
    return operator === '+' || (operator === '*' ? inA && inB : inA !== inB);
  };
  return new Set([...a, ...b].filter(keeps));
}

const roundToEven = (x: number): number => (Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x));

const REAL_FUNCTIONS: ReadonlyMap<string, (x: number) => number> = new Map(
  Object.entries({
    abs: Math.abs,
    sqr: (x: number) => x * x,
    sqrt: Math.sqrt,
    sin: Math.sin,
    cos: Math.cos,
    arctan: Math.atan,
    exp: Math.exp,
    ln: Math.log,
    int: Math.trunc,
    frac: (x: number) => x - Math.trunc(x),
    trunc: Math.trunc,
    round: roundToEven,
  }),
);

/** The value of a System function of constants; undefined when the compiler leaves the call to the running program. */
export function foldCall(
  context: Context,
  node: Expression,
  routine: RoutineSymbol,
  args: readonly Value[],
): Value | undefined {
  const name = routine.text.toLowerCase();
  const { result, parameters } = routine.signature;
  if (name === 'pi') return new Value(node, result, Trait.None, Math.PI);
  const operand = args[0]?.constant;
  if (name === 'ptr')
    return args.every(({ constant }) => constant !== undefined) ? new Value(node, result, Trait.Static, 0n) : undefined;
  const distance = args.length > 1 ? args[1].constant : 1n;
  if (typeof operand === 'bigint' && typeof distance === 'bigint' && parameters[0]?.type.kind === 'integer') {
    const bits = foldBitFunction(name, parameters[0].type.size * 8, operand, distance);
    if (bits !== undefined) return new Value(node, result, Trait.None, bits);
  }
  if (args.length !== 1 || (typeof operand !== 'bigint' && typeof operand !== 'number')) return undefined;
  const { type } = parameters[0];
  if (typeof operand === 'bigint' && type.kind === 'integer')
    return foldIntegerCall(node, name, operand, BigInt(type.size * 4), result);
  const compute = REAL_FUNCTIONS.get(name);
  if (!compute) return undefined;
  const x = Number(operand);
  if (name === 'sqrt' && x < 0) reportRealFault(context, expressions.rootOfNegative, node);
  if (name === 'ln' && x <= 0) reportRealFault(context, expressions.logarithmOfNonPositive, node);
  const y = compute(x);
  if (result.kind !== 'integer') return new Value(node, result, Trait.None, y);
  if (Math.abs(y) <= 2 ** 63) return integerValue(node, BigInt(y));
  context.report(expressions.overflow, node);
  return looseValue(node);
}

function foldIntegerCall(node: Expression, name: string, x: bigint, halfBits: bigint, result: Type): Value | undefined {
  const mask = (1n << halfBits) - 1n;
  const [high, low] = [(x >> halfBits) & mask, x & mask];
  switch (name) {
    case 'chr':
      return new Value(node, result, Trait.None, x & (result.kind === 'char' ? result.high : 255n));
    case 'odd':
      return booleanValue(node, (x & 1n) === 1n);
    case 'abs':
      return integerValue(node, x < 0n ? -x : x);
    case 'sqr':
      return integerValue(node, BigInt.asIntN(64, x * x));
    case 'hi':
      return integerValue(node, high);
    case 'lo':
      return integerValue(node, low);
    case 'swap':
      return integerValue(node, (low << halfBits) | high);
    default:
      return undefined;
  }
}
