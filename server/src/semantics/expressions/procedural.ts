import { Trait, Value } from '../model/value';

/** The result of calling a procedural value with no arguments; undefined when that gives nothing or cannot be done. */
export function callResult({ node, type, group }: Value): Value | undefined {
  if (type.kind !== 'procedure' || group || node.kind === 'anonymousRoutine') return undefined;
  const { required, result } = type.signature();
  return required === 0 && result.kind !== 'void' ? new Value(node, result, Trait.Call | Trait.InMemory) : undefined;
}
