import type { Machine } from '../machine';
import { DebugError, reading } from '../messages';
import { readString } from '../values/strings';
import { boundsOf, CHAR, holdsAddress, INT64, isOrdinal } from '../values/types';
import { elementsOf, type Value } from '../values/value';
import { integer, real, text, truth, wrongOperands } from './context';
import { integerIn, loaded, numberIn, ordinalIn, textIn } from './operators';

/** Gives undefined for arguments of the wrong types. A type that is an argument comes as a value with nothing in it. */
type Intrinsic = (machine: Machine, ...args: Value[]) => Promise<Value | undefined>;

const isType = ({ address, bytes, datum }: Value): boolean => (address ?? bytes ?? datum) === undefined;

/** A function of one argument, which `view` must be able to see. */
const on =
  <Seen>(view: (value: Value) => Seen | undefined, compute: (seen: Seen, value: Value) => Value): Intrinsic =>
  async (machine, argument) => {
    const value = await loaded(machine, argument);
    const seen = view(value);
    return seen === undefined ? undefined : compute(seen, value);
  };

function ofReal(compute: (x: number) => number, wrap: (result: number) => Value = real): Intrinsic {
  return on(numberIn, (x, value) => {
    const result = compute(Number(x));
    if (!Number.isFinite(result)) throw wrongOperands(compute.name, value);
    return wrap(result);
  });
}

/** Halves go to the even neighbour. */
function round(x: number): number {
  return Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x);
}

async function lengthOf(machine: Machine, value: Value): Promise<number | undefined> {
  const { type } = value;
  if (type.kind === 'char') return 1;
  if (type.kind === 'string') return (await readString(machine, { ...value, type }, 0)).length;
  return (await elementsOf(machine, value))?.type.count;
}

const bound =
  (end: 'low' | 'high'): Intrinsic =>
  async (machine, value) => {
    const { type } = value;
    if (isOrdinal(type)) return { type, datum: boundsOf(type)[end] };
    if (type.kind === 'set') return { type: type.element, datum: boundsOf(type.element)[end] };
    if (type.kind === 'string' && type.form === 'short') return integer(end === 'low' ? 0 : type.size - 1);
    const count = await lengthOf(machine, value);
    if (count === undefined) return undefined;
    const { index, low } = type.kind === 'array' ? type : { index: INT64, low: type.kind === 'string' ? 1n : 0n };
    return { type: index, datum: end === 'low' ? low : low + BigInt(count) - 1n };
  };

const upper = on(textIn, (each, { type }) => {
  const raised = each.replace(/[a-z]+/g, (letters) => letters.toUpperCase());
  return type.kind === 'char' ? { type, datum: BigInt(raised.charCodeAt(0)) } : text(raised);
});

const OF_ONE: Readonly<Record<string, Intrinsic>> = {
  ABS: on(numberIn, (x) => (typeof x === 'bigint' ? integer(x < 0n ? -x : x) : real(Math.abs(x)))),
  SQR: on(numberIn, (x) => (typeof x === 'bigint' ? integer(x * x) : real(x * x))),
  SQRT: ofReal(Math.sqrt),
  SIN: ofReal(Math.sin),
  COS: ofReal(Math.cos),
  ARCTAN: ofReal(Math.atan),
  EXP: ofReal(Math.exp),
  LN: ofReal(Math.log),
  INT: ofReal(Math.trunc),
  FRAC: ofReal((x) => x % 1),
  TRUNC: ofReal(Math.trunc, integer),
  ROUND: ofReal(round, integer),
  ODD: on(integerIn, (x) => truth(x % 2n !== 0n)),
  ORD: on(ordinalIn, integer),
  CHR: on(integerIn, (x) => ({ type: CHAR, datum: BigInt.asUintN(8, x) })),
  SUCC: on(ordinalIn, (x, { type }) => ({ type, datum: x + 1n })),
  PRED: on(ordinalIn, (x, { type }) => ({ type, datum: x - 1n })),
  UPCASE: upper,
  UPPERCASE: upper,
  LOWERCASE: on(textIn, (each) => text(each.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()))),
  TRIM: on(textIn, (each) => text(each.trim())),
  INTTOSTR: on(integerIn, (x) => text(String(x))),
  ASSIGNED: on(
    ({ type, datum }) => (holdsAddress(type) ? datum : undefined),
    (address) => truth(address !== 0n),
  ),
  LOW: bound('low'),
  HIGH: bound('high'),
  SIZEOF: async (_, { type }) => integer(type.size),
  LENGTH: async (machine, value) => {
    const length = isType(value) && value.type.kind !== 'array' ? undefined : await lengthOf(machine, value);
    return length === undefined ? undefined : integer(length);
  },
};

/** As Pascal counts positions: by bytes in a string of bytes. */
const encodingOf = ({ type }: Value): BufferEncoding =>
  type.kind === 'string' && type.charSize === 2 ? 'utf16le' : 'utf8';
const unitOf = (value: Value): number => (encodingOf(value) === 'utf8' ? 1 : 2);

const extreme =
  (pick: (a: bigint | number, b: bigint | number) => boolean): Intrinsic =>
  async (machine, left, right) => {
    const [a, b] = [numberIn(await loaded(machine, left)), numberIn(await loaded(machine, right))];
    if (a === undefined || b === undefined) return undefined;
    return pick(a, b) ? left : right;
  };

const OF_SEVERAL: Readonly<Record<string, Intrinsic>> = {
  MIN: extreme((a, b) => a < b),
  MAX: extreme((a, b) => a > b),
  POS: async (machine, part, whole) => {
    const [a, b] = [textIn(await loaded(machine, part)), textIn(await loaded(machine, whole))];
    if (a === undefined || b === undefined) return undefined;
    const index = a ? b.indexOf(a) : -1;
    return integer(index < 0 ? 0 : Buffer.byteLength(b.slice(0, index), encodingOf(whole)) / unitOf(whole) + 1);
  },
  COPY: async (machine, whole, index, count) => {
    const source = textIn(await loaded(machine, whole));
    const [from, length] = [integerIn(await loaded(machine, index)), integerIn(await loaded(machine, count))];
    if (source === undefined || from === undefined || length === undefined) return undefined;
    const start = Math.max(0, Number(from) - 1) * unitOf(whole);
    const end = start + Math.max(0, Number(length)) * unitOf(whole);
    return text(Buffer.from(source, encodingOf(whole)).toString(encodingOf(whole), start, end));
  },
};

const INTRINSICS = new Map(Object.entries({ ...OF_ONE, ...OF_SEVERAL }));

export const isIntrinsic = (name: string): boolean => INTRINSICS.has(name.toUpperCase());

/** The standard functions, which the debugger computes by itself. */
export async function applyIntrinsic(machine: Machine, name: string, args: readonly Value[]): Promise<Value> {
  const intrinsic = INTRINSICS.get(name.toUpperCase());
  const count = (intrinsic?.length ?? 1) - 1;
  if (args.length !== count) throw new DebugError(reading.wrongArguments, name, count);
  const result = await intrinsic?.(machine, ...args);
  if (!result) throw wrongOperands(name, ...args);
  return result;
}
