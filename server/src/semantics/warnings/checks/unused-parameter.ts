import { CONVENTIONS } from '../../declarations/signatures';
import type { RoutineSymbol } from '../../model/symbols';
import { mayBePublished, mayServeInterface } from '../classes';
import { isQuieted } from '../quiet-marks';
import type { RoutineState } from '../routine-state';
import { MEANT_UNUSED } from '../unused-declarations';
import { dimmed, type Warning } from '../warning';

const UNUSED = dimmed('unused-parameter', 'The parameter `{0}` is never used', 'Параметр `{0}` нигде не используется');

const FIXED_HEADER = ['virtual', 'dynamic', 'override', 'message', 'far', 'export', 'public', 'interrupt', 'alias'];

/** Whether something other than the routine's own needs decides its parameters. */
function hasImposedHeader(routine: RoutineSymbol): boolean {
  const { directives } = routine.declaration.signature;
  if (directives.some(({ word }) => FIXED_HEADER.includes(word) || CONVENTIONS.has(word))) return true;
  const isHandler = mayBePublished(routine) || /^a?sender$/i.test(routine.signature.parameters[0]?.text);
  return isHandler || routine.keyword === 'operator' || mayServeInterface(routine);
}

function isStub(routine: RoutineState): boolean {
  const { block } = routine.body;
  const length = block.kind === 'block' ? block.statements.length : 0;
  return length === 0 || (length === 1 && routine.alwaysRaises());
}

export const unusedParameter: Warning = {
  messages: [UNUSED],
  compilerNames: '5024 5026',
  example: `
    procedure Greet(<!unused-parameter Times!>: Byte); begin WriteLn('Hello') end;
    begin Greet(2) end.`,

  routine(summary, routine) {
    const { symbol: owner, locals } = routine;
    if (!owner || routine.hasAssembler || routine.hasBareInherited) return;
    for (const { symbol, isUsed, isWritten } of locals) {
      if (isUsed || isWritten || symbol?.kind !== 'variable' || symbol.role !== 'parameter') continue;
      const { name, declaredAs } = symbol;
      if (!name || MEANT_UNUSED.test(name.text) || hasImposedHeader(owner) || isStub(routine)) continue;
      if ((declaredAs?.name && isQuieted(declaredAs.name)) || summary.isNamedInactively(routine, name.key)) continue;
      // A routine that is taken as a value must fit a procedural type.
      const unless = { used: owner.declaration, parts: 0 };
      summary.findings.push({ message: UNUSED, span: name, args: [name.text], unless });
    }
  },
};
