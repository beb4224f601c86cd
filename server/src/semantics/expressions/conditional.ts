import type { Conditional } from '../../syntax/tree';
import { UNFIT } from '../conversions/fit';
import { rank } from '../conversions/rank';
import { inferredType } from '../declarations/inference';
import { descendsFrom } from '../model/ancestry';
import type { Context } from '../model/context';
import type { Structure } from '../model/structure';
import { defaultString } from '../model/type-queries';
import type { Type } from '../model/types';
import { looseValue, Trait, Value } from '../model/value';
import { check, checkCondition } from './check';
import { coerce } from './coerce';

/** `if c then a else b` has the type that both branches convert to. */
export function checkConditional(context: Context, node: Conditional): Value {
  const condition = checkCondition(context, node.condition);
  const [first, second] = [check(context, node.whenTrue), check(context, node.whenFalse)];
  const type = commonTypeOf(context, [first, second]);
  if (!coerce(context, second, type)) return looseValue(node);
  const chosen = condition.constant === undefined ? undefined : [second, first][Number(condition.constant !== 0n)];
  return chosen?.constant === undefined
    ? new Value(node, type, Trait.InMemory)
    : new Value(node, chosen.type, chosen.traits, chosen.constant);
}

/** The type that all of these values convert to; the first one's when there is none. */
export function commonTypeOf(context: Context, [first, ...others]: readonly Value[]): Type {
  let type = inferredType(first);
  for (const other of others)
    type = commonType(context, type === inferredType(first) ? first : new Value(first.node, type), other);
  return type;
}

const commonAncestor = (a: Structure, b: Structure): Structure =>
  a.lineage().find((ancestor) => descendsFrom(b, ancestor)) ?? a;

function commonType(context: Context, first: Value, second: Value): Type {
  const [a, b] = [inferredType(first), inferredType(second)];
  if (a.kind === 'structure' && b.kind === 'structure') return commonAncestor(a, b);
  const [x, y] = [a, b].map((type) => (type.kind === 'classReference' ? type.target() : type));
  if (x.kind === 'structure' && y.kind === 'structure' && a.kind === b.kind) return commonAncestor(x, y).classReference;
  if (a.kind === 'char' && b.kind === 'string')
    return b.form === 'short' ? defaultString(first.node.origin.switches) : b;
  const [toFirst, toSecond] = [rank(context, second, a), rank(context, first, b)];
  return toSecond < toFirst && toSecond !== UNFIT ? b : a;
}
