import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import type { Expression } from '../../syntax/tree';
import { findConversionOperator } from '../conversions/operators';
import { check } from '../expressions/check';
import type { Context } from '../model/context';
import { typeName } from '../model/type-names';
import { isInterface, isOrdinal } from '../model/type-queries';
import type { Type } from '../model/types';
import { looseValue, Trait, Value } from '../model/value';
import { costOf, costOfType, IMPOSSIBLE } from './conversions';
import { isNumber } from './library';

const isScalar = (type: Type): boolean => isOrdinal(type) || isNumber(type) || type.kind === 'pointer';

/** A cast goes between any simple values, and either way along a conversion. */
export function checkAbcCast(context: Context, node: Expression, to: Type, argument: Expression): Value {
  const value = check(context, argument);
  const { type: from, constant } = value;
  const isAllowed =
    (isScalar(from) && isScalar(to)) ||
    [from, to].some(isInterface) ||
    Math.min(costOf(value, to), costOfType(to, from)) < IMPOSSIBLE ||
    findConversionOperator(context, value, to, 'cast');
  if (isAllowed || value.gap)
    return new Value(node, to, Trait.InMemory, isOrdinal(from) && isOrdinal(to) ? constant : undefined);
  context.report(expressions.illegalCast, node, typeName(from), typeName(to));
  return looseValue(node);
}
