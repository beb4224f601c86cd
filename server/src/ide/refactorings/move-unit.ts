import { phrase } from '../../diagnostics/diagnostic';
import { symbolOf } from '../../semantics/annotations';
import type { Module } from '../../semantics/module';
import type { UnitName, UsesClause } from '../../syntax/tree';
import { writtenTokens } from '../../syntax/written-tokens';
import { fileOf, startOf, type TextEdit, textOf } from '../../text/span';
import { addUnit, addUnitFirst, removeUnit } from '../editing/uses-clauses';
import { reasons } from './reasons';
import { type Refactoring, refuse } from './refactoring';

const DOWN = phrase('Move `{0}` to the implementation', 'Перенести `{0}` в раздел implementation');
const UP = phrase('Move `{0}` to the interface', 'Перенести `{0}` в раздел interface');
const CYCLE = phrase(
  'The interface of `{0}` already depends on this unit.',
  'Интерфейс `{0}` уже зависит от этого модуля.',
);

function isInBranch(clause: UsesClause, unit: UnitName): boolean {
  const file = fileOf(clause);
  const words = writtenTokens(file, startOf(clause), startOf(unit)).map(({ start, end }) => file.slice(start, end));
  const count = (pattern: RegExp): number => words.filter((word) => pattern.test(word)).length;
  return fileOf(unit) !== file || count(/^\W+if(?!end)/i) !== count(/^\W+(endif|ifend)/i);
}

function interfaceReaches(unit: Module, wanted: Module): boolean {
  const reached = new Set([unit]);
  for (const each of reached) for (const used of each.head().stage.units.modules) reached.add(used);
  return reached.has(wanted);
}

function move(module: Module, clause: UsesClause, unit: UnitName): TextEdit[] {
  const removal = isInBranch(clause, unit) ? [] : removeUnit(clause, unit);
  if (removal.length === 0) refuse(reasons.amongDirectives);
  if (clause === module.syntax.head().uses) return [...removal, ...addUnitFirst(module, textOf(unit))];
  const symbol = symbolOf(unit.name);
  if (symbol?.kind === 'unit' && symbol.unit && interfaceReaches(symbol.unit, module)) refuse(CYCLE, unit.name.text);
  return addUnit(module, unit.name.text, true);
}

export const moveUnit: Refactoring = {
  kind: 'refactor.move.unit',
  reach: 'module',
  example: {
    before: 'unit Main; interface uses Types, <|>Math; implementation uses SysUtils; end.',
    after: 'unit Main; interface uses Types; implementation uses Math, SysUtils; end.',
  },

  offers({ path: [clause, unit], module, pointedAt }) {
    const head = module.syntax.head();
    if (!pointedAt || clause?.kind !== 'uses' || unit?.kind !== 'unitName' || head.moduleKind !== 'unit') return [];
    return [
      { title: clause === head.uses ? DOWN : UP, args: [unit.name.text], edits: () => move(module, clause, unit) },
    ];
  },
};
