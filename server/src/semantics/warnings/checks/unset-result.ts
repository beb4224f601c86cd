import { warning } from '../../../diagnostics/diagnostic';
import type { Warning } from '../warning';

const UNSET = warning(
  'unset-result',
  'The function `{0}` never sets its result',
  'Функция `{0}` нигде не задаёт свой результат',
);

export const unsetResult: Warning = {
  messages: [UNSET],
  compilerNames: '5033 NO_RETVAL',
  example: `
    function <!unset-result Half!>(N: Byte): Byte; begin WriteLn(N div 2) end;
    begin WriteLn(Half(4)) end.`,

  routine(summary, routine) {
    const { header, isFunction, result } = routine;
    if (!header || !isFunction || result!.isWritten || routine.hasAssembler || routine.alwaysRaises()) return;
    if (!summary.maySetResultInactively(routine)) summary.report(UNSET, header.name, header.name.text);
  },
};
