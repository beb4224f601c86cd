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

/** The types that stand for several, and the one whose helpers they have. */
const HELPED_AS = new Map<Type, Type>([
  [EITHER_INTEGER, LONGINT],
  [EITHER_STRING, ANSISTRING],
  [DELPHI_STRING, ANSISTRING],
  [DELPHI_CHAR, CHAR],
]);

const canonical = (type: Type): Type => HELPED_AS.get(type) ?? type;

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
    .flatMap(helpersOf);
}

/** A helper itself, or the public ones in a type. */
function helpersOf(symbol: TypeSymbol): TypeSymbol[] {
  const type = symbol.isResolving ? undefined : symbol.type;
  if (type?.kind !== 'structure' || type.isHelper) return [symbol];
  return helpersIn(type.members, EVERYTHING).filter(
    ({ visibility }) => visibility === 'public' || visibility === 'published',
  );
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

interface LocalHelper {
  readonly helper: Structure;
  /** Of the helper, or of the type that it is nested in. */
  readonly order: number;
}

const tables = new WeakMap<readonly TypeSymbol[], Map<Type | undefined, LocalHelper[]>>();

/** A scope's helpers by the type that they extend, the latest first. For use once all of them can be resolved. */
function tableOf(declared: readonly TypeSymbol[]): ReadonlyMap<Type | undefined, readonly LocalHelper[]> {
  let table = tables.get(declared);
  if (table) return table;
  tables.set(declared, (table = new Map()));
  for (const symbol of declared.toReversed()) {
    for (const helper of helpersOf(symbol)) {
      const [extended, entry] = [extendedBy(helper), { helper: helper.type as Structure, order: symbol.order }];
      if (!table.get(extended)?.push(entry)) table.set(extended, [entry]);
    }
  }
  return table;
}

function localHelpers(context: Context, type: Type): Structure[] {
  const helpers: Structure[] = [];
  let limit = context.limit;
  for (let scope: Scope | undefined = context.scope; scope; limit = scope.parentLimit, scope = scope.parent) {
    if (!scope.helpers) continue;
    // By the time of the bodies, all that lies outside them is resolved.
    if (context.scope.frame && !scope.frame) {
      for (const { helper, order } of tableOf(scope.helpers).get(type) ?? []) if (order < limit) helpers.push(helper);
    } else {
      for (const helper of helpersIn(scope, limit))
        if (extendedBy(helper) === type) helpers.push(helper.type as Structure);
    }
  }
  return helpers;
}
