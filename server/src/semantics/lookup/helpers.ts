import {
  ANSISTRING,
  CHAR,
  DELPHI_CHAR,
  DELPHI_STRING,
  EITHER_INTEGER,
  EITHER_STRING,
  LONGINT,
} from '../model/builtin-types';
import type { Context } from '../model/context';
import { EVERYTHING, type Scope } from '../model/scope';
import type { Structure } from '../model/structure';
import type { TypeSymbol } from '../model/symbols';
import type { Type } from '../model/types';
import type { UsedUnits } from './used-units';

const NONE: readonly Structure[] = [];

const canonical = (type: Type): Type =>
  type === EITHER_INTEGER
    ? LONGINT
    : type === EITHER_STRING || type === DELPHI_STRING
      ? ANSISTRING
      : type === DELPHI_CHAR
        ? CHAR
        : type;

function extendedBy(helper: TypeSymbol): Type | undefined {
  if (helper.isResolving) return undefined;
  const { type } = helper;
  const extended = type.kind === 'structure' ? type.heritage.extended : undefined;
  return extended && canonical(extended);
}

/** The helpers that a scope declares before `limit`, those in the public parts of its types included; the latest first. */
function helpersIn(scope: Scope | undefined, limit: number): TypeSymbol[] {
  return (scope?.helpers ?? [])
    .filter((symbol) => symbol.order < limit)
    .toReversed()
    .flatMap((symbol) => {
      const type = symbol.isResolving ? undefined : symbol.type;
      if (type?.kind !== 'structure' || type.isHelper) return [symbol];
      return helpersIn(type.members, EVERYTHING).filter(
        ({ visibility }) => visibility === 'public' || visibility === 'published',
      );
    });
}

function helpersOfUnits(units: UsedUnits): Map<Type, Structure[]> {
  if (units.helpers) return units.helpers;
  const table = new Map<Type, Structure[]>();
  for (const unit of units.modules) {
    for (const helper of helpersIn(unit.exports(), EVERYTHING)) {
      const extended = extendedBy(helper);
      if (extended) table.set(extended, [...(table.get(extended) ?? []), helper.type as Structure]);
    }
  }
  return (units.helpers = table);
}

/** The helpers in force for exactly this type, the latest first. Without `multihelpers` only that one counts. */
export function helpersFor(context: Context, helped: Type): readonly Structure[] {
  const type = canonical(helped);
  let helpers = helpersOfUnits(context.stage.units).get(type) ?? NONE;
  const { module, units } = context.stage;
  if (module.declaresHelpers) helpers = [...localHelpers(context, type), ...helpers];
  return helpers.length > 1 && !units.switches.features.multihelpers ? helpers.slice(0, 1) : helpers;
}

function localHelpers(context: Context, type: Type): Structure[] {
  const helpers: Structure[] = [];
  let limit = context.limit;
  for (let scope: Scope | undefined = context.scope; scope; limit = scope.parentLimit, scope = scope.parent) {
    for (const helper of helpersIn(scope, limit)) {
      if (extendedBy(helper) === type) helpers.push(helper.type as Structure);
    }
  }
  return helpers;
}
