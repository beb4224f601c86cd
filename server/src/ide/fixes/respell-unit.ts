import type { QuickFix } from './quick-fix';
import { respell } from './spelling';

export const respellUnit: QuickFix = {
  mends: ['unit-not-found'],
  uncoversErrors: true,
  example: { before: 'uses <|>SysUtls; begin end.', after: 'uses SysUtils; begin end.' },

  fixes({ workspace, cursor: { module, path } }) {
    const [, unit] = path;
    if (unit?.kind !== 'unitName' || unit.path) return [];
    const names = workspace.unitIndex.available(module.file.path).map(({ name }) => name);
    return respell(unit.name.text, [unit.name], names);
  },
};
