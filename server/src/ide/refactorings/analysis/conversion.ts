import { typeOf } from '../../../semantics/annotations';
import { equalTypes } from '../../../semantics/conversions/equality';
import { isInstance, isOrdinal, isSigned, liesWithin } from '../../../semantics/model/type-queries';
import type { OrdinalType, Type } from '../../../semantics/model/types';
import type { Value } from '../../../semantics/model/value';
import { namedBy, parametersOf } from '../../../semantics/warnings/argument-access';
import type { Expression, Node } from '../../../syntax/tree';
import { operandsOf } from '../../editing/expressions';

/** What it takes for a value to act as it did after being stored in a variable of another type. */
export type Conversion = 'none' | 'cast' | 'impossible';

/** Sums and quotients of small operands are taken not to overflow; products and shifts often do so on purpose. */
function staysWithin(node: Expression, type: OrdinalType): boolean {
  const own = typeOf(node);
  if (node.kind === 'integer') return node.value <= type.high;
  if (own && isOrdinal(own) && liesWithin(own, type)) return true;
  if (node.kind === 'parenthesized') return staysWithin(node.inner, type);
  if (!isSigned(type) || type.size < 2) return false;
  if (node.kind === 'unary') return staysWithin(node.operand, type);
  const isTame =
    node.kind === 'chain' && node.links.every(({ operator }) => ['+', '-', 'div', 'mod'].includes(operator));
  return isTame && operandsOf(node).every((operand) => staysWithin(operand, type));
}

/** Whether what takes an integer may act otherwise on one of another size. */
function dependsOnSize(user: Node): boolean {
  if (user.kind === 'unary') return user.operator === 'not';
  if (user.kind === 'chain') return user.links.some(({ operator }) => operator === 'shl' || operator === 'shr');
  const callee = user.kind === 'call' ? namedBy(user.callee) : undefined;
  if (callee?.kind === 'routine') return callee.has('overload') || callee.scope?.get(callee.key)?.next !== undefined;
  return callee?.kind === 'intrinsic' && /^(SizeOf|Low|High)$/.test(callee.text);
}

function integerConversion({ node, constant }: Value, type: OrdinalType, user: Node): Conversion {
  const fits = typeof constant === 'bigint' ? constant >= type.low && constant <= type.high : staysWithin(node, type);
  return fits && !dependsOnSize(user) ? 'none' : 'cast';
}

/** A variant and an `array of const` keep the type of what they are given. */
function recordsType(user: Node): boolean {
  if (user.kind === 'assignment') return typeOf(user.target)?.kind === 'variant';
  if (user.kind === 'call') return parametersOf(user)?.some(({ type }) => type.kind === 'variant') ?? false;
  return user.kind === 'brackets' && typeOf(user)?.kind !== 'set';
}

/** `user` is the node that holds the variable's use. */
export function conversionOf(value: Value, type: Type, user: Node): Conversion {
  const from = value.type;
  const target = user.kind === 'assignment' && user.operator === ':=' ? typeOf(user.target) : undefined;
  if (from === type || (target && equalTypes(target, type))) return 'none';
  if (recordsType(user)) return type.kind === 'integer' ? 'cast' : 'impossible';
  if (type.kind === 'integer' && from.kind === 'integer') return integerConversion(value, type, user);
  if (type.kind === 'string') {
    const length = typeof value.constant === 'string' ? value.constant.length : Infinity;
    const isLiteral =
      value.constant !== undefined && (type.form !== 'short' || from.kind === 'char' || length <= type.capacity);
    const isAlike = from.kind === 'string' && from.form === type.form && from.capacity <= type.capacity;
    return isLiteral || isAlike ? 'none' : 'impossible';
  }
  if (type.kind === 'real')
    return from.kind === 'real' && from.form === type.form && value.constant === undefined ? 'none' : 'impossible';
  const isSameValue =
    equalTypes(from, type) || (isOrdinal(from) && from.kind === type.kind) || (isInstance(from) && isInstance(type));
  return isSameValue || (from.kind === 'brackets' && type.kind === 'set') ? 'none' : 'impossible';
}
