import { names } from '../../diagnostics/catalogue/semantic-names';
import { keyOf, type NameKey, NO_NAME } from '../../syntax/names';
import type { Name } from '../../syntax/tree';
import { Context } from '../model/context';
import type { Gap } from '../model/gap';
import { EVERYTHING, type Scope } from '../model/scope';
import type { PascalSymbol, RoutineSymbol, UnitSymbol } from '../model/symbols';
import { eitherIntegerSymbol } from './dialect-symbols';
import { includeGapAt } from './doubt';
import { collectOwnRoutines, collectRoutines, lookupLocally, pick, type Wanted } from './names';
import { gapInUnit } from './unit-gaps';

/** The same place as seen from the module's top level. */
function topLevel(context: Context): Context {
  let { scope, limit }: { scope: Scope; limit: number } = context;
  while (scope.parent && scope.kind !== 'implementation') [scope, limit] = [scope.parent, scope.parentLimit];
  return new Context(scope, limit);
}

/** `ZLib`, used by its short name and not found, may be `System.ZLib`. */
function unseenUnitInScope({ stage }: Context, { key }: UnitSymbol, unitKey: NameKey): UnitSymbol | undefined {
  const used = stage.units.qualifier(unitKey);
  return used?.isMissing && stage.module.options.unitScopes.some((scope) => keyOf(scope) === key) ? used : undefined;
}

/** What `Unit.Name` means: a symbol of the unit, or a further part of a dotted unit name. Reports what is not found. */
export function findInUnit(
  context: Context,
  qualifier: UnitSymbol,
  name: Name,
  wanted: Wanted,
): PascalSymbol | undefined {
  const { unit } = qualifier;
  const { module, units } = context.stage;
  const symbol =
    qualifier.children.get(name.key) ??
    (unit === module ? lookupLocally(topLevel(context), name.key, wanted) : undefined) ??
    (unit && (unit !== module || units.isSystem(unit))
      ? pick(units.findIn(unit, name.key), EVERYTHING, wanted)
      : undefined) ??
    unseenUnitInScope(context, qualifier, name.key);
  // In Delphi, and in a file that may be Delphi's, `System.Integer` is the ordinary `Integer`.
  const isInteger =
    units.isSystem(unit) && name.key === eitherIntegerSymbol().key && context.dialect.systemIntegerIsInteger;
  const meant = isInteger
    ? units
        .find(name.key)
        .map((first) => pick(first, EVERYTHING, wanted))
        .find(Boolean)
    : symbol;
  if (meant) context.bind(name, meant);
  else reportNotInUnit(context, qualifier, name);
  return meant;
}

function reportNotInUnit(context: Context, { unit, isMissing, text }: UnitSymbol, name: Name): void {
  let gap: Gap | undefined;
  if (isMissing) gap = { kind: 'unit', names: [text] };
  else if (unit) gap = unit === context.stage.module ? includeGapAt(name) : gapInUnit(unit);
  // The first part of a dotted name may also be a scope of a unit that was not found, or a name that one declares.
  else gap = context.stage.units.gapBefore(undefined);
  context.bindInDoubt(name, gap);
  if (!gap && name.key !== NO_NAME) context.report(names.notInUnit, name, text, name.text);
}

export function overloadsInUnit(context: Context, { unit }: UnitSymbol, key: NameKey): RoutineSymbol[] {
  const routines: RoutineSymbol[] = [];
  if (unit === context.stage.module) collectOwnRoutines(topLevel(context), key, routines);
  else collectRoutines(unit?.exports()?.get(key), EVERYTHING, routines);
  return routines;
}
