import { classes } from '../../diagnostics/catalogue/semantic-classes';
import type { Expression, NodeBase } from '../../syntax/tree';
import { descendsFrom } from '../model/ancestry';
import { BOOLEAN, UNKNOWN } from '../model/builtin-types';
import type { Context } from '../model/context';
import type { Structure } from '../model/structure';
import { typeName } from '../model/type-names';
import { isClass, isInstance, isInterface, isLoose } from '../model/type-queries';
import { inDoubt, looseValue, Trait, Value } from '../model/value';
import { called, settle } from './check';
import { judgeOf, lacksGuid } from './coerce';

/** `x is T` and `x as T`. */
export function classTest(
  outer: Context,
  node: Expression,
  place: NodeBase,
  operator: 'is' | 'is not' | 'as',
  first: Value,
  second: Value,
): Value {
  const { type: from } = called(settle(outer, first));
  const named = second.is(Trait.Type) ? second : called(settle(outer, second));
  const context = judgeOf(outer, first, second);
  let to = named.type.kind === 'classReference' && !second.is(Trait.Type) ? named.type.target() : named.type;
  const isNamed = second.is(Trait.Type) || to !== named.type || isInterface(to);
  if (!isLoose(to) && !(isInstance(to) && isNamed)) {
    context.report(classes.classOrInterfaceExpected, second.node, typeName(to));
    to = UNKNOWN;
  } else if (!isLoose(from) && !isInstance(from) && from.kind !== 'nil')
    context.report(classes.instanceExpected, first.node, typeName(from));
  else if (isClass(from) && isClass(to) && !areRelated(from, to))
    context.report(classes.unrelated, place, typeName(from), typeName(to));
  else if (lacksGuid(to)) context.report(classes.lacksGuid, second.node, to.name);
  if (operator !== 'as') return new Value(node, BOOLEAN);
  return inDoubt(isLoose(to) ? looseValue(node, to) : new Value(node, to, Trait.InMemory), second.gap);
}

const areRelated = (a: Structure, b: Structure): boolean =>
  descendsFrom(a, b) ||
  descendsFrom(b, a) ||
  a.isIncomplete ||
  b.isIncomplete ||
  a.isTypeParameter ||
  b.isTypeParameter;
