import { type Message, warning } from '../../../diagnostics/diagnostic';
import type { Statement } from '../../../syntax/tree';
import { spanOver } from '../../../text/span';
import { namedBy } from '../argument-access';
import { jumpOf } from '../jumps';
import type { Warning } from '../warning';

const UNREACHABLE: Message = {
  ...warning('unreachable-code', 'This code can never run', 'Этот код никогда не выполняется'),
  tag: 'unnecessary',
};

/** A second jump, or a result set after `raise`, is there to quiet a compiler. */
function isPrecaution(statement: Statement): boolean {
  if (statement.kind === 'expressionStatement') return jumpOf(statement.expression) !== undefined;
  if (statement.kind !== 'assignment') return false;
  const target = namedBy(statement.target);
  return target?.kind === 'routine' || (target?.kind === 'variable' && target.role === 'result');
}

export const unreachableCode: Warning = {
  messages: [UNREACHABLE],
  compilerNames: '6018',
  example: `begin Halt; <!unreachable-code WriteLn('Bye')!> end.`,

  unreached(summary, statements) {
    if (!statements.every(isPrecaution)) summary.report(UNREACHABLE, spanOver(statements[0], statements.at(-1)!));
  },
};
