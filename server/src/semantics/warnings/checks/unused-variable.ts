import { isPlainVariable, unusedLocals } from '../unused-declarations';
import { dimmed, type Warning } from '../warning';

const UNUSED = dimmed('unused-variable', 'The variable `{0}` is never used', 'Переменная `{0}` нигде не используется');

export const unusedVariable: Warning = {
  messages: [UNUSED],
  compilerNames: '5025',
  example: `
    var <!unused-variable Spare!>: Byte;
    procedure Greet; var <!unused-variable Idle!>: Char; begin WriteLn('Hello') end;
    begin Greet end.`,

  routine(summary, routine) {
    for (const { symbol, isWritten } of unusedLocals(summary, routine))
      if (isPlainVariable(symbol) && !isWritten) summary.report(UNUSED, symbol.name!, symbol.text);
  },

  module: (uses) =>
    uses
      .unused((symbol) => !symbol.owner && isPlainVariable(symbol))
      .map(({ name, text }) => ({ message: UNUSED, span: name!, args: [text] })),
};
