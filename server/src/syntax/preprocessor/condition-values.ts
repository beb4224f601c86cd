import { Token } from '../lexer/token';
import type { ConditionValue } from '../parsed-module';

/** fpc reads the integers 0 and 1 as truth values. */
export function truthOf(value: ConditionValue): boolean | undefined {
  if (value === 0n || value === 1n) return value === 1n;
  return typeof value === 'boolean' ? value : undefined;
}

const isNumber = (value: ConditionValue): value is bigint | number =>
  typeof value === 'bigint' || typeof value === 'number';

function compare<T>(operator: Token, left: T, right: T): boolean | undefined {
  switch (operator) {
    case Token.Equal:
      return left <= right && left >= right;
    case Token.NotEqual:
      return left < right || left > right;
    case Token.Less:
      return left < right;
    case Token.LessEqual:
      return left <= right;
    case Token.Greater:
      return left > right;
    case Token.GreaterEqual:
      return left >= right;
    default:
      return undefined;
  }
}

const ON_INTEGERS: Partial<Record<Token, (a: bigint, b: bigint) => bigint | undefined>> = {
  [Token.Plus]: (a, b) => a + b,
  [Token.Minus]: (a, b) => a - b,
  [Token.Star]: (a, b) => BigInt.asIntN(128, a * b),
  [Token.Div]: (a, b) => (b === 0n ? undefined : a / b),
  [Token.Mod]: (a, b) => (b === 0n ? undefined : a % b),
  [Token.Shl]: (a, b) => BigInt.asIntN(128, a << (b & 63n)),
  [Token.Shr]: (a, b) => a >> (b & 63n),
  [Token.And]: (a, b) => a & b,
  [Token.Or]: (a, b) => a | b,
  [Token.Xor]: (a, b) => a ^ b,
};

const ON_REALS: Partial<Record<Token, (a: number, b: number) => number>> = {
  [Token.Plus]: (a, b) => a + b,
  [Token.Minus]: (a, b) => a - b,
  [Token.Star]: (a, b) => a * b,
  [Token.Slash]: (a, b) => a / b,
};

const ON_TRUTHS: Partial<Record<Token, (a: boolean, b: boolean) => boolean>> = {
  [Token.And]: (a, b) => a && b,
  [Token.Or]: (a, b) => a || b,
  [Token.Xor]: (a, b) => a !== b,
};

/** Undefined when the operator does not apply to these values. */
export function applyOperator(
  operator: Token,
  left: ConditionValue,
  right: ConditionValue,
): ConditionValue | undefined {
  if (operator === Token.In) return typeof left === 'bigint' && typeof right === 'object' ? right.has(left) : undefined;
  if (isNumber(left) && isNumber(right)) {
    const onIntegers = ON_INTEGERS[operator];
    if (onIntegers && typeof left === 'bigint' && typeof right === 'bigint') return onIntegers(left, right);
    return ON_REALS[operator]?.(Number(left), Number(right)) ?? compare(operator, left, right);
  }
  if (typeof left === 'string' && typeof right === 'string') {
    return operator === Token.Plus ? left + right : compare(operator, left, right);
  }
  const [a, b] = [truthOf(left), truthOf(right)];
  if (a === undefined || b === undefined) return undefined;
  return ON_TRUTHS[operator]?.(a, b) ?? compare(operator, a, b);
}
