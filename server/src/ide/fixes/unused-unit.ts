import { phrase } from '../../diagnostics/diagnostic';
import { removeUnit } from '../editing/uses-clauses';
import type { QuickFix } from './quick-fix';

const TITLE = phrase('Remove `{0}` from `uses`', 'Убрать `{0}` из `uses`');

export const removeUnusedUnit: QuickFix = {
  mends: ['unused-unit'],
  example: {
    before: 'uses <|>Types, Math; begin WriteLn(Max(1, 2)) end.',
    after: 'uses Math; begin WriteLn(Max(1, 2)) end.',
  },

  fixes({ cursor: { path } }) {
    const [clause, unit] = path;
    if (clause?.kind !== 'uses' || unit?.kind !== 'unitName') return [];
    return [{ title: TITLE, args: [unit.name.text], edits: removeUnit(clause, unit) }];
  },
};
