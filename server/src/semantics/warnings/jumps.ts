import { warnings } from '../../diagnostics/catalogue/warnings';
import type { Expression, Statement } from '../../syntax/tree';
import { writtenTokens } from '../../syntax/written-tokens';
import { fileOf, spanOver, startOf } from '../../text/span';
import type { IntrinsicSymbol } from '../model/symbols';
import { namedBy } from './argument-access';
import type { RoutineState } from './routine-state';
import type { Summary } from './summary';

const JUMPS: ReadonlySet<string> = new Set(['Exit', 'Break', 'Continue', 'Leave', 'Cycle', 'Fail']);
const ENDS_PROGRAM = /^(halt|runerror)$/i;

export const isJump = ({ text }: IntrinsicSymbol): boolean => JUMPS.has(text);

/** The name of the routine that a statement calls, if that never comes back. */
export function jumpOf(call: Expression): string | undefined {
  const symbol = namedBy(call.kind === 'call' ? call.callee : call);
  if (symbol?.kind === 'intrinsic') return isJump(symbol) ? symbol.text : undefined;
  if (symbol?.kind !== 'routine' || symbol.scope?.kind !== 'interface') return undefined;
  const isSystems = symbol.scope.stage.units.isSystem(symbol.module);
  return isSystems && ENDS_PROGRAM.test(symbol.text) ? symbol.text : undefined;
}

/** A second jump, or a result set after `raise`, is there to quiet a compiler. */
function isPrecaution(statement: Statement): boolean {
  if (statement.kind === 'expressionStatement') return jumpOf(statement.expression) !== undefined;
  if (statement.kind !== 'assignment') return false;
  const target = namedBy(statement.target);
  return target?.kind === 'routine' || (target?.kind === 'variable' && target.role === 'result');
}

/** Whether other defines, or a jump to a label, may lead from before `stop` to the statements after it. */
function mayBeReached(routine: RoutineState, stop: Statement, rest: readonly Statement[]): boolean {
  const file = fileOf(stop);
  if (routine.hasLabels || fileOf(rest[0]) !== file) return true;
  return writtenTokens(file, startOf(stop), startOf(rest[0])).some(({ kind }) => kind === 'directive');
}

/** Reports the statements that follow one that never ends normally. True when they may be reached after all. */
export function reportUnreachable(
  summary: Summary,
  routine: RoutineState,
  stop: Statement,
  rest: readonly Statement[],
): boolean {
  if (mayBeReached(routine, stop, rest)) return true;
  if (!rest.every(isPrecaution)) summary.report(warnings.unreachableCode, spanOver(rest[0], rest.at(-1)!));
  return false;
}
