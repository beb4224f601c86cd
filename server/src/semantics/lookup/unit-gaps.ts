import type { Name } from '../../syntax/tree';
import { type Gap, partialGap, wider } from '../model/gap';
import type { Unit } from '../model/unit';

/** A unit as `uses` names it; undefined when it was not found. */
export type UnitEntry = readonly [parts: readonly (Name | string)[], unit: Unit | undefined];

/** Where a list of used units has gaps. */
export interface UnitGaps {
  /** The units that were not found. */
  readonly missing: Gap | undefined;
  /** Those of them that are searched before a unit. */
  readonly before: ReadonlyMap<Unit, Gap | undefined>;
  /** The widest gap, those within the units that were found included. */
  readonly any: Gap | undefined;
}

/** What may make a unit export more than it seems to. */
export function gapInUnit(unit: Unit): Gap | undefined {
  if (unit.options.partial) return partialGap([unit]);
  // A declaration that could not be read may be the one.
  if (unit.options.vendorSource && unit.exports() && unit.syntax.diagnostics().length) return partialGap([unit]);
  const [include] = unit.exports() ? unit.syntax.missingIncludes('head') : [];
  return include && { kind: 'include', names: [include.name] };
}

export function findUnitGaps(entries: readonly UnitEntry[], user: Unit): UnitGaps {
  const before = new Map<Unit, Gap | undefined>();
  let missing: Gap | undefined;
  for (const [parts, unit] of entries.toReversed()) {
    const name = parts.map((part) => (typeof part === 'string' ? part : part.text)).join('.');
    if (!unit) missing = { kind: 'unit', names: [...(missing?.names ?? []), name] };
    else if (unit !== user && !before.has(unit)) before.set(unit, missing);
  }
  const found = [...before.keys()];
  const partial = found.filter((unit) => gapInUnit(unit)?.kind === 'partial');
  const any = found.map(gapInUnit).reduce(wider, missing);
  return { missing, before, any: any?.kind === 'partial' ? partialGap(partial) : any };
}
