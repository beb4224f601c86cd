import type { BinaryOperator } from '../../syntax/tree';
import type { Machine } from '../machine';
import { DebugError, reading } from '../messages';
import { decode } from '../values/strings';
import { holdsAddress, INT64, isOrdinal } from '../values/types';
import { bytesOf, type Datum, datumOf, type Value } from '../values/value';
import { contentOfVariant } from '../values/variants';
import { integer, real, text, truth, wrongOperands } from './context';

type Table<Operand, Result> = Partial<Record<BinaryOperator, (left: Operand, right: Operand) => Result>>;
type Members = ReadonlySet<bigint>;

function nonZero<Divisor extends bigint | number>(divisor: Divisor): Divisor {
  if (!divisor) throw new DebugError(reading.divisionByZero);
  return divisor;
}

const COMPARISONS: Table<bigint | number | string, boolean> = {
  '=': (a, b) => a <= b && a >= b,
  '<>': (a, b) => a < b || a > b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

const LOGIC: Table<bigint, bigint> = { and: (a, b) => a & b, or: (a, b) => a | b, xor: (a, b) => a ^ b };

const ON_INTEGERS: Table<bigint, bigint> = {
  ...LOGIC,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  div: (a, b) => a / nonZero(b),
  mod: (a, b) => a % nonZero(b),
  shl: (a, b) => BigInt.asIntN(64, a << (b & 63n)),
  shr: (a, b) => BigInt.asUintN(64, a) >> (b & 63n),
};

const ON_REALS: Table<number, number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / nonZero(b),
  '**': (a, b) => a ** b,
};

const without = (a: Members, b: Members): bigint[] => [...a].filter((member) => !b.has(member));
const isWithin = (a: Members, b: Members): boolean => without(a, b).length === 0;

const ON_SETS: Table<Members, bigint[] | boolean> = {
  '+': (a, b) => [...a, ...b],
  '-': without,
  '*': (a, b) => [...a].filter((member) => b.has(member)),
  '><': (a, b) => [...without(a, b), ...without(b, a)],
  '=': (a, b) => a.size === b.size && isWithin(a, b),
  '<>': (a, b) => a.size !== b.size || !isWithin(a, b),
  '<=': isWithin,
  '>=': (a, b) => isWithin(b, a),
};

/** A value with its datum read, if it has one. A Variant is what it holds, and an array of characters a string. */
export async function loaded(machine: Machine, value: Value): Promise<Value> {
  const { type } = value;
  const content = type.kind === 'variant' ? await contentOfVariant(machine, value) : undefined;
  if (typeof content === 'object') return loaded(machine, content);
  if (type.kind === 'array' && type.element.kind === 'char') {
    return text(decode(await bytesOf(machine, value), type.element.size).replace(/\0+$/, ''));
  }
  return { ...value, datum: await datumOf(machine, value) };
}

/** These take loaded values. */
export function textIn({ type, datum }: Value): string | undefined {
  if (type.kind === 'char') return String.fromCharCode(Number(datum));
  return typeof datum === 'string' ? datum : undefined;
}

export const numberIn = ({ type, datum }: Value): bigint | number | undefined =>
  type.kind === 'integer' || type.kind === 'real' ? (datum as bigint | number) : undefined;

export const integerIn = ({ type, datum }: Value): bigint | undefined =>
  type.kind === 'integer' ? (datum as bigint) : undefined;

export const ordinalIn = ({ type, datum }: Value): bigint | undefined =>
  isOrdinal(type) ? (datum as bigint) : undefined;

const membersIn = (datum: Datum | undefined): Members | undefined => (typeof datum === 'object' ? datum : undefined);

const truthIn = ({ type, datum }: Value): bigint | undefined =>
  type.kind === 'boolean' ? BigInt(datum !== 0n) : undefined;

const enumerationIn = ({ type, datum }: Value): bigint | undefined =>
  type.kind === 'enum' ? (datum as bigint) : undefined;
const addressHeld = ({ type, datum }: Value): bigint | undefined =>
  holdsAddress(type) ? (datum as bigint) : undefined;

type Rule = (operator: BinaryOperator, left: Value, right: Value) => Value | undefined;

/** Applies when both operands can be seen through `view`, and the table has the operator. */
function rule<Operand, Result>(
  view: (value: Value) => Operand | undefined,
  table: Table<Operand, Result>,
  wrap: (result: Result, left: Value, right: Value) => Value,
): Rule {
  return (operator, left, right) => {
    const [a, b, operation] = [view(left), view(right), table[operator]];
    return a !== undefined && b !== undefined && operation ? wrap(operation(a, b), left, right) : undefined;
  };
}

function setResult(result: bigint[] | boolean, left: Value, right: Value): Value {
  if (typeof result === 'boolean') return truth(result);
  // `[]` has no element type of its own.
  const isEmpty = left.type.kind === 'set' && left.type.element === INT64;
  return { type: (isEmpty ? right : left).type, datum: new Set(result) };
}

const membership: Rule = (operator, left, right) => {
  const [member, set] = [ordinalIn(left), membersIn(right.datum)];
  const isTest = operator === 'in' || operator === 'not in';
  return isTest && set && member !== undefined ? truth(set.has(member) === (operator === 'in')) : undefined;
};

const pointerArithmetic: Rule = (operator, { type, datum }, right) => {
  const count = integerIn(right);
  if (type.kind !== 'pointer' || count === undefined || (operator !== '+' && operator !== '-')) return undefined;
  return { type, datum: (datum as bigint) + (operator === '+' ? count : -count) * BigInt(type.target()?.size || 1) };
};

const realIn = (value: Value): number | undefined => (numberIn(value) === undefined ? undefined : Number(value.datum));

const RULES: readonly Rule[] = [
  ...[numberIn, textIn, truthIn, enumerationIn, addressHeld].map((view) =>
    rule<bigint | number | string, boolean>(view, COMPARISONS, truth),
  ),
  rule(integerIn, ON_INTEGERS, integer),
  rule(realIn, ON_REALS, real),
  rule(truthIn, LOGIC, (result) => truth(result !== 0n)),
  rule(textIn, { '+': (a, b) => a + b }, text),
  rule(({ datum }) => membersIn(datum), ON_SETS, setResult),
  membership,
  pointerArithmetic,
];

/** `0.1` is no Single, so a Single is compared with the nearest one, as it is shown. */
function asPrecise(value: Value, other: Value): Value {
  const isNarrower = other.type.kind === 'real' && other.type.size === 4;
  return isNarrower && typeof value.datum === 'number' ? { ...value, datum: Math.fround(value.datum) } : value;
}

export async function binary(machine: Machine, operator: BinaryOperator, left: Value, right: Value): Promise<Value> {
  const isPointerTest = [left, right].some(({ type }) => type.kind === 'pointer');
  const load = (value: Value): Promise<Value> =>
    loaded(
      machine,
      isPointerTest && value.type.kind === 'string'
        ? { ...value, type: (left.type.kind === 'pointer' ? left : right).type }
        : value,
    );
  const [a, b] = [await load(left), await load(right)];
  const operands = operator in COMPARISONS ? [asPrecise(a, b), asPrecise(b, a)] : [a, b];
  for (const each of RULES) {
    const result = each(operator, operands[0], operands[1]);
    if (result) return result;
  }
  throw wrongOperands(operator, left, right);
}

export function unary(operator: '+' | '-' | 'not', operand: Value): Value {
  const [number, isTrue] = [numberIn(operand), truthIn(operand)];
  if (operator === 'not' && isTrue !== undefined) return truth(!isTrue);
  if (operator === 'not' && typeof number === 'bigint') return integer(~number);
  if (operator === 'not' || number === undefined) throw wrongOperands(operator, operand);
  if (operator === '+') return operand;
  return typeof number === 'bigint' ? integer(-number) : real(-number);
}
