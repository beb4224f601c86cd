import { findDirective, type VariableSymbol } from '../../model/symbols';
import { isClass, isLoose } from '../../model/type-queries';
import type { Type } from '../../model/types';
import { isPlainVariable, unusedLocals } from '../unused-declarations';
import { dimmed, type Warning } from '../warning';

const UNREAD = dimmed(
  'unread-variable',
  'The variable `{0}` is set, but its value is never used',
  'Переменной `{0}` присваивается значение, но оно нигде не используется',
);

/** An interface or a record may be kept in a variable only to live until the routine ends. */
const mayGuard = (type: Type): boolean => isLoose(type) || (type.kind === 'structure' && !isClass(type));

/** What is written to an `absolute` variable is read under another name. */
const isAlias = ({ declaration }: VariableSymbol): boolean =>
  declaration?.kind === 'variables' && findDirective(declaration.directives, 'absolute') !== undefined;

export const unreadVariable: Warning = {
  messages: [UNREAD],
  compilerNames: '5027',
  example: `
    procedure Count; var <!unread-variable Total!>: Byte; begin Total := 1 end;
    begin Count end.`,

  routine(summary, routine) {
    for (const { symbol, isWritten } of unusedLocals(summary, routine))
      if (isPlainVariable(symbol) && isWritten && !mayGuard(symbol.type) && !isAlias(symbol))
        summary.report(UNREAD, symbol.name!, symbol.text);
  },
};
