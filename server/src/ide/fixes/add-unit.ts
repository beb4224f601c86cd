import { type Fix, phrase } from '../../diagnostics/diagnostic';
import { takenUnitNames } from '../completion/unit-candidates';
import { addUnit } from '../editing/uses-clauses';
import type { Work } from '../language';
import type { QuickFix } from './quick-fix';
import { UNKNOWN_NAMES, UnknownName } from './unknown-name';

const TITLE = phrase('Add `{0}` to `uses`', 'Добавить `{0}` в `uses`');
const MOST_UNITS = 5;

function* unitsDeclaring(unknown: UnknownName, extent: 'near' | 'all'): Work<Fix[]> {
  if (unknown.isMember) return [];
  const { workspace } = unknown;
  const { module, nesting } = unknown.site;
  yield* workspace.unitIndex.build(module.file.path, extent);
  const taken = takenUnitNames(module, nesting.isInHead);
  const folded = unknown.name.text.toLowerCase();
  return workspace.unitIndex
    .known(module.file.path)
    .units.filter(
      (unit) =>
        (unknown.admits('unit') && unit.name.toLowerCase() === folded) ||
        unit.names.some((it) => it.folded === folded && unknown.admits(it.kind)),
    )
    .filter((unit) => !taken.has(unit.name.toLowerCase()))
    .slice(0, MOST_UNITS)
    .map((unit) => ({ title: TITLE, args: [unit.name], edits: addUnit(module, unit.name, nesting.isInHead) }));
}

/** Searches the project and the everyday units. A name that is assigned to is more likely the user's own. */
export const addNearUnit: QuickFix = {
  mends: UNKNOWN_NAMES,
  example: {
    before: 'uses Math; begin WriteLn(<|>IntToStr(Max(1, 2))) end.',
    after: 'uses Math, SysUtils; begin WriteLn(IntToStr(Max(1, 2))) end.',
  },

  fixes(problem) {
    const unknown = UnknownName.of(problem);
    return unknown && !unknown.isAssigned ? unitsDeclaring(unknown, 'near') : [];
  },
};

/** Every unit is searched only when nothing else explains the name. */
export const addAnyUnit: QuickFix = {
  mends: UNKNOWN_NAMES,
  example: {
    before: "uses Math; begin <|>DecimalSeparator := ',' end.",
    after: "uses Math, SysUtils; begin DecimalSeparator := ',' end.",
  },

  fixes(problem) {
    const unknown = UnknownName.of(problem);
    if (!unknown || (problem.hasFix && !unknown.isAssigned)) return [];
    return unitsDeclaring(unknown, problem.hasFix ? 'near' : 'all');
  },
};
