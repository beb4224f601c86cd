import type { Expression } from '../../syntax/tree';
import type { IntrinsicSymbol } from '../model/symbols';
import { namedBy } from './argument-access';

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
