import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import type { Message } from '../../diagnostics/diagnostic';
import type { Expression } from '../../syntax/tree';
import { symbolOf } from '../model/annotations';
import type { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import type { PascalSymbol } from '../model/symbols';
import { isLoose } from '../model/type-queries';
import { Trait, type Value } from '../model/value';

/** Demands that a value can be changed, by assignment or as a `var` argument. Says why when it cannot. */
export function requireVariable(context: Context, value: Value, use: Trait.Assignable | Trait.Referable): boolean {
  const { node } = value;
  const symbol = value.symbol ?? castVariable(node);
  if (!value.is(use)) {
    if (isLoose(value.type)) return true;
    context.report(whyNotVariable(value, use), node, symbol?.text ?? '');
    return false;
  }
  const isCounter =
    symbol !== undefined && context.scope.frame?.counters.includes(symbol) && (node.kind === 'name' || !symbol.owner);
  if (!isCounter || dialectAt(node).changesLoopCounters) return true;
  context.report(expressions.counterChanged, node, symbol.text);
  return false;
}

/** The `x` of `T(x)`. */
function castVariable(node: Expression): PascalSymbol | undefined {
  const [operand] =
    node.kind === 'call' && node.callee.kind === 'name' && symbolOf(node.callee)?.kind === 'type' ? node.args : [];
  const symbol = operand?.kind === 'name' ? symbolOf(operand) : undefined;
  return symbol?.owner ? undefined : symbol;
}

function whyNotVariable(value: Value, use: Trait): Message {
  const kind = value.symbol?.kind;
  if (value.is(Trait.Packed)) return expressions.packedByReference;
  if (kind === 'property')
    return use === Trait.Assignable ? expressions.readOnlyProperty : expressions.propertyByReference;
  if (kind === 'constant' || (kind === 'variable' && !value.symbol?.owner)) return expressions.constantChanged;
  return value.is(Trait.InMemory) && value.constant === undefined && !value.is(Trait.Call)
    ? expressions.notChangeable
    : expressions.variableExpected;
}
