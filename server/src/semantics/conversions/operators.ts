import type { NameKey } from '../../syntax/names';
import { memberLevels } from '../lookup/members';
import { collectRoutines } from '../lookup/names';
import type { UsedUnits } from '../lookup/used-units';
import { SHORTSTRING } from '../model/builtin-types';
import type { Context } from '../model/context';
import { operatorKey } from '../model/routine-keys';
import { EVERYTHING, type Scope } from '../model/scope';
import type { RoutineSymbol } from '../model/symbols';
import { isShortString } from '../model/type-queries';
import type { Type } from '../model/types';
import { Value } from '../model/value';
import { equalTypes } from './equality';
import { BY_OPERATOR, UNFIT } from './fit';
import { distance } from './overloads';
import { rankBuiltIn } from './rank';

const mentionsVariant = ({ signature }: RoutineSymbol): boolean =>
  signature.result.kind === 'variant' || signature.parameters.some((parameter) => parameter.type.kind === 'variant');

/** The overloads of an operator in the operands' records, in the scopes here and in the used units. */
export function operatorOverloads(context: Context, operator: string, operands: readonly Type[]): RoutineSymbol[] {
  const key = operatorKey(operator);
  const routines: RoutineSymbol[] = [];
  for (const type of new Set(operands)) {
    const levels = type.kind === 'structure' ? memberLevels(context, type) : [];
    for (const level of levels) collectRoutines(level.members.get(key), EVERYTHING, routines);
  }
  let limit = context.limit;
  for (let scope: Scope | undefined = context.scope; scope; limit = scope.parentLimit, scope = scope.parent) {
    if (scope.kind !== 'members') collectRoutines(scope.get(key), limit, routines);
  }
  const { units } = context.stage;
  return [...usable(units, routines), ...operatorsOfUnits(units, key)];
}

/** What System declares for variants is built in here. */
const usable = (units: UsedUnits, routines: readonly RoutineSymbol[]): RoutineSymbol[] =>
  routines.filter((routine) => !routine.isResolving && !(units.isSystem(routine.module) && mentionsVariant(routine)));

function operatorsOfUnits(units: UsedUnits, key: NameKey): readonly RoutineSymbol[] {
  let operators = units.operators.get(key);
  if (!operators) {
    const routines: RoutineSymbol[] = [];
    for (const first of units.find(key)) collectRoutines(first, EVERYTHING, routines);
    units.operators.set(key, (operators = usable(units, routines)));
  }
  return operators;
}

const areRivalShortStrings = (results: readonly Type[]): boolean =>
  results.every((type) => isShortString(type) && !equalTypes(type, SHORTSTRING)) &&
  results.some((type) => !equalTypes(type, results[0]));

/** The `:=` operator, or for a cast also the `explicit` one, that best turns the value into the type. */
export function findConversionOperator(
  context: Context,
  value: Value,
  to: Type,
  use: 'assignment' | 'cast' = 'assignment',
): RoutineSymbol | undefined {
  const { dialect } = context;
  const isCast = use === 'cast';
  const best = (operator: string): RoutineSymbol | undefined => {
    const scored = operatorOverloads(context, operator, [value.type, to]).flatMap((routine) => {
      const {
        parameters: [parameter],
        result,
      } = routine.signature;

      const goesOn =
        dialect.convertsOperatorResults &&
        result.kind !== 'variant' &&
        to.kind !== 'untyped' &&
        rankBuiltIn(context, new Value(value.node, result), to) !== UNFIT;
      const givesIt = equalTypes(result, to) || (isShortString(result) && isShortString(to)) || goesOn;
      const fit = parameter && givesIt ? rankBuiltIn(context, value, parameter.type) : UNFIT;
      // One conversion takes at most one operator, and a variant's count among them.
      return fit >= BY_OPERATOR
        ? []
        : [{ routine, fit: fit + (result === to ? 0 : 0.5), gap: distance(value.type, parameter.type) }];
    });
    if (
      operator === ':=' &&
      !dialect.choosesAmongShortStrings &&
      areRivalShortStrings(scored.map(({ routine }) => routine.type))
    )
      return undefined;
    return scored.sort((a, b) => a.fit - b.fit || Number(a.gap - b.gap))[0]?.routine;
  };
  return (isCast ? best('explicit') : undefined) ?? best(':=');
}

export const findCastOperator = (context: Context, value: Value, to: Type): RoutineSymbol | undefined =>
  findConversionOperator(context, value, to, 'cast');
