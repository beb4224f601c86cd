import type { Dialect, Switches } from '../../syntax/dialect';
import type { NodeBase } from '../../syntax/tree';

export const switchesAt = (node: NodeBase): Switches => node.origin.switches;
export const dialectAt = (node: NodeBase): Dialect => node.origin.switches.dialect;

/** A routine's bare name is its address where one is wanted, and a procedural variable's is a call elsewhere. */
export const hasClassicProcedures = (switches: Switches): boolean =>
  switches.features.classicprocvars || switches.features.macprocvars;
/** A routine's bare name may be its address. */
export const takesBareRoutines = (switches: Switches): boolean =>
  hasClassicProcedures(switches) || switches.dialect.isUnion;
