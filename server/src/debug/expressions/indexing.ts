import type { Machine } from '../machine';
import { DebugError, reading } from '../messages';
import { ordinalText } from '../values/literals';
import { charactersOf } from '../values/strings';
import { arrayOf, type ArrayType, CHAR, type DebugType, UNTYPED, WIDE_CHAR } from '../values/types';
import { addressIn, elementOf, elementsOf, type Value } from '../values/value';
import { wrongOperands } from './context';

/** Nothing says how many elements a pointer points to. */
const UNBOUNDED = 2 ** 40;

const charOf = (size: number): DebugType => (size === 2 ? WIDE_CHAR : CHAR);

export async function dereference(machine: Machine, pointer: Value): Promise<Value> {
  const { type } = pointer;
  const isChars = type.kind === 'string' && type.form !== 'short';
  const target = isChars ? charOf(type.charSize) : type.kind === 'pointer' && (type.target() ?? UNTYPED);
  if (!target) throw wrongOperands('^', pointer);
  const address = await addressIn(machine, pointer);
  if (!address) throw new DebugError(reading.isNil);
  return { type: target, address };
}

/** A string, an array or a pointer as a row of elements. */
async function rowOf(machine: Machine, value: Value): Promise<Value<ArrayType>> {
  const { type, datum } = value;
  if (typeof datum === 'string') {
    return { type: { ...arrayOf(WIDE_CHAR, datum.length), low: 1n }, bytes: Buffer.from(datum, 'utf16le') };
  }
  if (type.kind === 'string' && type.form !== 'terminated') {
    const { first, length } = await charactersOf(machine, { ...value, type });
    return { ...first, type: { ...arrayOf(charOf(type.charSize), length), low: 1n } };
  }
  const elements = await elementsOf(machine, value);
  // An array of one element is the old way to declare one of any length.
  if (type.kind === 'array' && type.index.bounds && type.count === 1)
    return { ...value, type: { ...type, count: UNBOUNDED } };
  if (elements) return elements;
  if (type.kind !== 'pointer' && type.kind !== 'string') throw wrongOperands('[]', value);
  const first = await dereference(machine, value);
  return first.type.kind === 'array' ? rowOf(machine, first) : { ...first, type: arrayOf(first.type, UNBOUNDED) };
}

function positionIn({ low, count, index }: ArrayType, wanted: bigint): number {
  const high = low + BigInt(count) - 1n;
  if (wanted >= low && wanted <= high) return Number(wanted - low);
  throw new DebugError(reading.outOfBounds, ...[wanted, low, high].map((each) => ordinalText(index, each)));
}

export async function elementAt(machine: Machine, value: Value, index: bigint): Promise<Value> {
  const row = await rowOf(machine, value);
  return elementOf(row, positionIn(row.type, index));
}

/** `Items[100..120]` */
export async function slice(machine: Machine, value: Value, low: bigint, high: bigint): Promise<Value> {
  const row = await rowOf(machine, value);
  if (row.type.isBitpacked) throw wrongOperands('..', value);
  const first = positionIn(row.type, low);
  const count = Math.max(0, positionIn(row.type, high) - first + 1);
  return { ...elementOf(row, first), type: { ...row.type, low, count, size: (count * row.type.strideBits) / 8 } };
}
