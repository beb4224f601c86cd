import { DebugError, reading } from '../messages';
import type { Machine } from '../machine';
import { realIn, unsignedIn } from './numbers';
import { readString } from './strings';
import { type ArrayType, arrayOf, type DebugType, type Field, holdsAddress, isOrdinal } from './types';

/** An ordinal or an address, a real, a string or a set. */
export type Datum = bigint | number | string | ReadonlySet<bigint>;

/** A variable or a part of one (`address`), a constant or a register (`bytes`), or the result of an operation. */
export interface Value<Type extends DebugType = DebugType> {
  readonly type: Type;
  readonly address?: number;
  readonly bytes?: Buffer;
  readonly datum?: Datum;
  /** Which bits of it hold a bitpacked value. */
  readonly bits?: Field['bits'];
}

/** More elements than any memory holds: the variable is garbage. */
const ABSURD_COUNT = 2n ** 40n;

export async function bytesOf(machine: Machine, { type, address, bytes }: Value, size = type.size): Promise<Buffer> {
  if (bytes) return Buffer.concat([bytes], size);
  if (address === undefined) throw new DebugError(reading.unavailable);
  return machine.read(address, size);
}

/** An ordinal's number, or the address that a pointer, an object or a long string holds. */
export async function wordOf(machine: Machine, value: Value): Promise<bigint> {
  const { type, datum, bits } = value;
  if (typeof datum === 'bigint') return datum;
  if (!isOrdinal(type)) return unsignedIn(await bytesOf(machine, value, machine.pointerSize));
  const { offset, size } = bits ?? { offset: 0, size: 8 * type.size };
  const word = unsignedIn(await bytesOf(machine, value, Math.ceil((offset + size) / 8))) >> BigInt(offset);
  const isSigned = bits && type.bounds ? type.bounds.low < 0n : type.isSigned;
  return isSigned ? BigInt.asIntN(size, word) : BigInt.asUintN(size, word);
}

export const addressIn = async (machine: Machine, value: Value): Promise<number> =>
  Number(await wordOf(machine, value));

/** Undefined for a value that has parts. */
export async function datumOf(machine: Machine, value: Value): Promise<Datum | undefined> {
  const { type, datum } = value;
  if (datum !== undefined && !(type.kind === 'string' && typeof datum === 'bigint')) return datum;
  if (isOrdinal(type) || holdsAddress(type)) return wordOf(machine, value);
  if (type.kind === 'real') return realIn(type, await bytesOf(machine, value));
  if (type.kind === 'string') return (await readString(machine, { ...value, type })).text;
  if (type.kind !== 'set') return undefined;
  const mask = unsignedIn(await bytesOf(machine, value));
  const bits = Array.from({ length: 8 * type.size }, (_, bit) => BigInt(bit));
  return new Set(bits.filter((bit) => (mask >> bit) & 1n).map((bit) => bit + type.firstBit));
}

export function partOf({ address, bytes }: Value, type: DebugType, offset: number, bits?: Field['bits']): Value {
  return { type, bits, address: address === undefined ? undefined : address + offset, bytes: bytes?.subarray(offset) };
}

export const fieldOf = (record: Value, { type, offset, bits }: Field): Value => partOf(record, type, offset, bits);

/** `position` counts from 0, whatever the array's bounds. */
export function elementOf(array: Value<ArrayType>, position: number): Value {
  const { element, strideBits, isBitpacked } = array.type;
  const bit = position * strideBits;
  return partOf(array, element, Math.floor(bit / 8), isBitpacked ? { offset: bit % 8, size: strideBits } : undefined);
}

/** The elements of an array of either kind. A dynamic one keeps its highest index just before them. */
export async function elementsOf(machine: Machine, value: Value): Promise<Value<ArrayType> | undefined> {
  const { type } = value;
  if (type.kind === 'array') return { ...value, type };
  if (type.kind !== 'dynamicArray') return undefined;
  const address = await addressIn(machine, value);
  const count = address ? (await machine.integerAt(address - machine.pointerSize)) + 1n : 0n;
  if (count < 0n || count > ABSURD_COUNT) throw new DebugError(reading.notSet);
  return { type: arrayOf(type.element(), Number(count), type.stride), address };
}
