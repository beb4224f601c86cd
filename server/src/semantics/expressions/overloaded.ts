import type { Bound, Expression } from '../../syntax/tree';
import { settleAs } from './coerce';
import { operatorOverloads } from '../conversions/operators';
import { chooseOverload } from '../conversions/overloads';
import type { Context } from '../model/context';
import { Trait, Value } from '../model/value';

/** The result of the overloaded operator that best takes the operands; undefined when none does. */
export function applyOverloadedOperator(
  context: Context,
  node: Expression,
  place: Bound | undefined,
  operator: string,
  operands: readonly Value[],
): Value | undefined {
  const candidates = operatorOverloads(
    context,
    operator,
    operands.map(({ type }) => type),
  )
    .map((routine) => ({ routine, signature: routine.signature }))
    .filter(({ signature }) => signature.parameters.length === operands.length);
  const chosen = chooseOverload(context, candidates, operands)?.candidate;
  if (!chosen) return undefined;
  if (place) context.bind(place, chosen.routine);
  operands.forEach((operand, index) => settleAs(context, operand, chosen.signature.parameters[index].type));
  return new Value(node, chosen.signature.result, Trait.InMemory | Trait.Call);
}
