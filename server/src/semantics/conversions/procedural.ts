import type { Switches } from '../../syntax/dialect';
import { switchesAt } from '../model/modes';
import { Trait, Value } from '../model/value';

/** The result of calling a procedural value with no arguments; undefined when that gives nothing or cannot be done. */
export function callResult({ node, type, group }: Value): Value | undefined {
  if (type.kind !== 'procedure' || group || node.kind === 'anonymousRoutine') return undefined;
  const { required, result } = type.signature();
  return required === 0 && result.kind !== 'void' ? new Value(node, result, Trait.Call | Trait.InMemory) : undefined;
}

/** A procedural variable's bare name may be a call in any expression. */
export const callsBareVariables = ({ features, dialect }: Switches): boolean =>
  features.classicprocvars || dialect.isUnion;

/** Whether the value is a variable whose bare name Free Pascal takes for a call, even where that gives nothing. */
export function isCalledInVain({ node, type, group }: Value): boolean {
  if (type.kind !== 'procedure' || group || node.kind === 'anonymousRoutine') return false;
  const { features, dialect } = switchesAt(node);
  return features.classicprocvars && !dialect.leavesProceduralValuesUncalled && type.signature().required === 0;
}
