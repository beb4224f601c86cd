import type { Dialect, Switches } from '../../syntax/dialect';
import type { NodeBase } from '../../syntax/tree';

export const switchesAt = (node: NodeBase): Switches => node.origin.switches;
export const dialectAt = (node: NodeBase): Dialect => node.origin.switches.dialect;

export const isLenient = (switches: Switches): boolean => switches.mode === 'lenient';
export const isDelphi = (switches: Switches): boolean =>
  switches.mode === 'delphi' || switches.mode === 'delphiunicode';
export const isTurboOrDelphi = (switches: Switches): boolean => switches.mode === 'tp' || isDelphi(switches);
export const isFreePascal = (switches: Switches): boolean => switches.mode === 'fpc' || switches.mode === 'objfpc';
export const isStandardPascal = (switches: Switches): boolean =>
  switches.mode === 'iso' || switches.mode === 'extendedpascal';

export const mayBeDelphi = (switches: Switches): boolean => isDelphi(switches) || isLenient(switches);
export const mayBeTurbo = (switches: Switches): boolean => switches.mode === 'tp' || isLenient(switches);

/** A routine's bare name is its address where one is wanted, and a procedural variable's is a call elsewhere. */
export const hasClassicProcedures = (switches: Switches): boolean =>
  switches.features.classicprocvars || switches.features.macprocvars;
/** A routine's bare name may be its address. */
export const takesBareRoutines = (switches: Switches): boolean =>
  hasClassicProcedures(switches) || switches.dialect.isUnion;

/** Free Pascal's finer refusals do not hold for Delphi, nor for a file that may be Delphi's or Turbo Pascal's. */
export const isJudgedByFpc = (switches: Switches): boolean => !switches.modernDelphi && !isLenient(switches);
