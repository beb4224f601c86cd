import { warning } from '../../../diagnostics/diagnostic';
import { startsUndefined } from '../flow';
import type { RoutineState } from '../routine-state';
import type { Summary } from '../summary';
import type { Warning } from '../warning';

const UNSET = warning(
  'unset-variable',
  '`{0}` is read here, but nothing has set it yet',
  'Переменная `{0}` читается здесь, но ей ещё не присвоено значение',
);

function checkResult(summary: Summary, routine: RoutineState): void {
  const { isWritten, unsetRead } = routine.result!;
  if (!isWritten || !unsetRead || !routine.symbol || summary.maySetResultInactively(routine)) return;
  // Unlike a string variable, a string result may start with the caller's old value.
  const { type } = routine.symbol;
  if (type.kind === 'string' || startsUndefined(type)) summary.report(UNSET, unsetRead, unsetRead.text);
}

export const unsetVariable: Warning = {
  messages: [UNSET],
  compilerNames: '5036 5037 5057 5058 5059 5060 5089 5090 5091 5092 5093 5094 USE_BEFORE_DEF',
  example: `
    var Sum: Byte;
    begin Sum := <!unset-variable Sum!> + 1; WriteLn(Sum) end.`,

  routine(summary, routine) {
    if (routine.hasAssembler || routine.hasLabels || routine.body.origin.switches.dialect.zeroesVariables) return;
    if (routine.isFunction) checkResult(summary, routine);
    for (const { symbol, unsetRead } of routine.locals) {
      if (!unsetRead || symbol?.kind !== 'variable' || !startsUndefined(symbol.type)) continue;
      const isGlobal = symbol.scope?.kind === 'implementation';
      if (!isGlobal && summary.isNamedInactively(routine, symbol.key)) continue;
      // Any routine that names a global may have set it.
      const unless = isGlobal ? { used: symbol.name!, parts: 1 } : undefined;
      summary.findings.push({ message: UNSET, span: unsetRead, args: [symbol.text], unless });
    }
  },
};
