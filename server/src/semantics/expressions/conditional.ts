import type { Conditional } from '../../syntax/tree';
import { coerce } from './coerce';
import { UNFIT } from '../conversions/fit';
import { rank } from '../conversions/rank';
import { descendsFrom } from '../model/ancestry';
import { inferredType } from '../declarations/inference';
import type { Context } from '../model/context';
import { defaultString } from '../model/type-queries';
import type { Type } from '../model/types';
import { looseValue, Trait, Value } from '../model/value';
import { check, checkCondition } from './check';

/** `if c then a else b` has the type that both branches convert to. */
export function checkConditional(context: Context, node: Conditional): Value {
  const condition = checkCondition(context, node.condition);
  const [first, second] = [check(context, node.whenTrue), check(context, node.whenFalse)];
  const type = commonType(context, first, second);
  if (!coerce(context, second, type)) return looseValue(node);
  const chosen = condition.constant === undefined ? undefined : condition.constant ? first : second;
  return chosen?.constant === undefined
    ? new Value(node, type, Trait.InMemory)
    : new Value(node, chosen.type, chosen.traits, chosen.constant);
}

function commonType(context: Context, first: Value, second: Value): Type {
  const [a, b] = [inferredType(first), inferredType(second)];
  if (a.kind === 'structure' && b.kind === 'structure')
    return a.lineage().find((ancestor) => descendsFrom(b, ancestor)) ?? a;
  if (a.kind === 'char' && b.kind === 'string')
    return b.form === 'short' ? defaultString(first.node.origin.switches) : b;
  const [toFirst, toSecond] = [rank(context, second, a), rank(context, first, b)];
  return toSecond < toFirst && toSecond !== UNFIT ? b : a;
}
