/** What `Bsf…` and `Bsr…` give for zero. */
const NO_BIT = 255n;
const BIT_FUNCTION = /^(?:(popcnt)|(bs[fr]|ro[lr]|sar)(?:byte|[dq]?word|shortint|smallint|longint|int64))$/;

/** The value of one of System's functions on bits, such as `PopCnt` or `RolByte`, whose operand is `width` bits wide. */
export function foldBitFunction(name: string, width: number, operand: bigint, distance: bigint): bigint | undefined {
  const [, whole, stem] = BIT_FUNCTION.exec(name) ?? [];
  const bits = BigInt.asUintN(width, operand);
  const digits = bits.toString(2);
  const shift = distance & BigInt(width - 1);
  const rotated = (left: bigint): bigint => BigInt.asUintN(width, (bits << left) | (bits >> (BigInt(width) - left)));
  switch (whole ?? stem) {
    case 'popcnt':
      return BigInt(digits.replaceAll('0', '').length);
    case 'bsf':
      return bits ? BigInt(digits.length - 1 - digits.lastIndexOf('1')) : NO_BIT;
    case 'bsr':
      return bits ? BigInt(digits.length - 1) : NO_BIT;
    case 'rol':
      return rotated(shift);
    case 'ror':
      return rotated(BigInt(width) - shift);
    case 'sar':
      return BigInt.asIntN(width, operand) >> shift;
    default:
      return undefined;
  }
}
