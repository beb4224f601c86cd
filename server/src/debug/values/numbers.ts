import type { RealType } from './types';

const CURRENCY_SCALE = 10_000;

/** The little-endian integer in some bytes. */
export function unsignedIn(bytes: Buffer): bigint {
  return bytes.reduceRight((value, byte) => (value << 8n) | BigInt(byte), 0n);
}

export function bytesOfInteger(value: bigint, size: number): Buffer {
  return Buffer.from(Array.from({ length: size }, (_, index) => Number(BigInt.asUintN(8, value >> BigInt(8 * index)))));
}

/** The 80 bits of the x87, to the precision of a Double. */
function extendedIn(bytes: Buffer): number {
  const mantissa = bytes.readBigUInt64LE();
  const exponent = bytes.readUInt16LE(8) & 0x7fff;
  const sign = bytes[9] & 0x80 ? -1 : 1;
  if (exponent === 0x7fff) return BigInt.asUintN(63, mantissa) ? NaN : sign * Infinity;
  return mantissa ? sign * (Number(mantissa) / 2 ** 63) * 2 ** (exponent - 16383) : 0;
}

/** Turbo Pascal's real: a byte of exponent, 39 bits of fraction, and the sign. */
function real48In(bytes: Buffer): number {
  const fraction = (bytes.readUIntLE(1, 5) % 2 ** 39) / 2 ** 39;
  return bytes[0] ? (bytes[5] & 0x80 ? -1 : 1) * (1 + fraction) * 2 ** (bytes[0] - 129) : 0;
}

export function realIn({ format, size }: RealType, bytes: Buffer): number {
  if (format === 'currency') return Number(bytes.readBigInt64LE()) / CURRENCY_SCALE;
  if (format === 'comp') return Number(bytes.readBigInt64LE());
  if (format === 'real48') return real48In(bytes);
  if (size === 4) return bytes.readFloatLE();
  return size === 8 ? bytes.readDoubleLE() : extendedIn(bytes);
}

/** Undefined for a format that is only read. */
export function bytesOfReal({ format, size }: RealType, value: number): Buffer | undefined {
  if (format === 'currency') return bytesOfInteger(BigInt(Math.round(value * CURRENCY_SCALE)), size);
  if (format === 'comp' || (size !== 4 && size !== 8)) return undefined;
  return Buffer.from((size === 4 ? Float32Array : Float64Array).of(value).buffer);
}
