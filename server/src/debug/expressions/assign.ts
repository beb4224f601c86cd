import { callLibrary } from '../control/calls';
import { DebugError, reading } from '../messages';
import { bytesOfInteger, bytesOfReal, unsignedIn } from '../values/numbers';
import { boundsOf, type DebugType, holdsAddress, isOrdinal, type StringType } from '../values/types';
import { bytesOf, type Value } from '../values/value';
import type { Context } from './context';
import { loaded, numberIn, ordinalIn, textIn } from './operators';

/** The bytes of a loaded value in a type that is not a long string; undefined when it does not fit. */
export function bytesIn(type: DebugType, value: Value): Buffer | undefined {
  const { datum } = value;
  if (isOrdinal(type)) {
    const ordinal = type.kind === value.type.kind ? ordinalIn(value) : undefined;
    const { low, high } = boundsOf(type);
    return ordinal !== undefined && ordinal >= low && ordinal <= high ? bytesOfInteger(ordinal, type.size) : undefined;
  }
  switch (type.kind) {
    case 'real':
      return numberIn(value) === undefined ? undefined : bytesOfReal(type, Number(datum));
    case 'set': {
      const bits = typeof datum === 'object' ? [...datum].map((member) => member - type.firstBit) : undefined;
      if (!bits?.every((bit) => bit >= 0n && bit < 8 * type.size)) return undefined;
      return bytesOfInteger(
        bits.reduce((mask, bit) => mask | (1n << bit), 0n),
        type.size,
      );
    }
    case 'string': {
      const content = type.form === 'short' ? textIn(value) : undefined;
      const bytes = content === undefined ? undefined : Buffer.from(content).subarray(0, type.size - 1);
      return bytes && Buffer.concat([Buffer.of(bytes.length), bytes]);
    }
    case 'pointer':
    case 'class':
    case 'classReference':
      return holdsAddress(value.type) ? bytesOfInteger(datum as bigint, type.size) : undefined;
    default:
      return undefined;
  }
}

export const isLongString = (type: DebugType): type is StringType =>
  type.kind === 'string' && (type.form === 'counted' || type.form === 'either');

/** The library gives the variable at `address` room of its own, and the text is copied there. */
export async function storeString(
  { target, frame }: Context,
  type: StringType,
  address: number,
  content: string,
): Promise<void> {
  const bytes = Buffer.from(content, type.charSize === 2 ? 'utf16le' : 'utf8');
  const setLength = type.charSize === 2 ? 'FPC_UNICODESTR_SETLENGTH' : 'FPC_ANSISTR_SETLENGTH';
  await callLibrary(target, frame?.thread ?? 1, setLength, address, bytes.length / type.charSize, 0);
  if (bytes.length > 0) await target.machine.write(await target.machine.pointerAt(address), bytes);
}

/** Changes a variable of the stopped program. */
export async function assign(context: Context, variable: Value, newValue: Value): Promise<void> {
  const { machine } = context.target;
  const { type, address, bits } = variable;
  const value = await loaded(machine, newValue);
  const content = textIn(value);
  if (address !== undefined && isLongString(type) && content !== undefined) {
    return storeString(context, type, address, content);
  }
  const bytes = bytesIn(type, value);
  if (address === undefined || !bytes) throw new DebugError(reading.cannotAssign, type.name);
  if (!bits) return machine.write(address, bytes);
  const size = Math.ceil((bits.offset + bits.size) / 8);
  const mask = ((1n << BigInt(bits.size)) - 1n) << BigInt(bits.offset);
  const others = unsignedIn(await bytesOf(machine, variable, size)) & ~mask;
  return machine.write(address, bytesOfInteger(others | ((unsignedIn(bytes) << BigInt(bits.offset)) & mask), size));
}
