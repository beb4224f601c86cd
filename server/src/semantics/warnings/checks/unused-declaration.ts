import { isPlainVariable, unusedLocals } from '../unused-declarations';
import { dimmed, type Warning } from '../warning';

const UNUSED = dimmed(
  'unused-declaration',
  '`{0}` is declared, but never used',
  'Имя `{0}` объявлено, но нигде не используется',
);

export const unusedDeclaration: Warning = {
  messages: [UNUSED],
  compilerNames: '5021 5028',
  example: `
    procedure <!unused-declaration Spare!>; const <!unused-declaration Limit!> = 3; begin WriteLn end;
    begin end.`,

  routine(summary, routine) {
    for (const { symbol } of unusedLocals(summary, routine))
      if (!isPlainVariable(symbol)) summary.report(UNUSED, symbol.name!, symbol.text);
  },

  module: (uses) =>
    uses
      .unused((symbol) => !symbol.owner && !isPlainVariable(symbol))
      .map(({ name, text }) => ({ message: UNUSED, span: name!, args: [text] })),
};
