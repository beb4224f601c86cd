import type { Switches } from '../../syntax/dialect';
import { takesBareRoutines } from '../model/modes';
import type { RoutineSymbol } from '../model/symbols';
import { isUntypedPointer } from '../model/type-queries';
import type { ProcedureType, RoutineSignature } from '../model/types';
import { type RoutineGroup, Trait, type Value } from '../model/value';
import { equalSignatures } from './equality';
import { EQUAL, type Fit, step, UNFIT } from './fit';

/** What a routine's address holds besides its code. */
export function formOf(routine: RoutineSymbol): ProcedureType['form'] {
  if (routine.owner) return routine.has('static') || routine.keyword === 'operator' ? 'plain' : 'method';
  return routine.scope?.frame ? 'nested' : 'plain';
}

export function signatureIn({ typeArguments }: RoutineGroup, routine: RoutineSymbol): RoutineSignature {
  return typeArguments && routine.arity
    ? routine.module!.resolver.specializeSignature(routine, typeArguments)
    : routine.signature;
}

function formSuits(from: ProcedureType['form'], to: ProcedureType['form']): boolean {
  return from === to || (to === 'reference' && from !== 'nested');
}

/** The overload whose address suits a procedural type. */
export function matchingRoutine(group: RoutineGroup, to: ProcedureType): RoutineSymbol | undefined {
  const wanted = to.signature();
  return group.routines.find((routine) => {
    const signature = signatureIn(group, routine);
    const isConstructor = routine.keyword === 'constructor';
    return (
      (formSuits(formOf(routine), to.form) || (to.form === 'nested' && formOf(routine) === 'plain')) &&
      equalSignatures(isConstructor ? { ...signature, result: wanted.result } : signature, wanted)
    );
  });
}

export function rankToProcedure(value: Value, to: ProcedureType, switches: Switches): Fit {
  const { type: from, group } = value;
  if (group) {
    const isBare = value.is(Trait.Unsettled);
    if (isBare && !takesBareRoutines(switches) && !(to.form === 'nested' && switches.features.isoio)) return UNFIT;
    const routine = matchingRoutine(group, to);
    // A method named through its class has no instance to go with its code.
    if (
      routine &&
      group.through === 'type' &&
      !routine.isClassMember &&
      routine.keyword !== 'constructor' &&
      !switches.dialect.takesMethodsThroughTheirClass
    )
      return UNFIT;
    if (routine) return formOf(routine) === to.form ? EQUAL : step(1);
    if (isBare || from.kind === 'procedure') return UNFIT;
  }
  if (from.kind === 'nil') return step(1);
  if (from.kind === 'procedure') {
    if (!formSuits(from.form, to.form) || !equalSignatures(from.signature(), to.signature())) return UNFIT;
    return from.form === to.form ? EQUAL : step(1);
  }

  return switches.features.pointertoprocvar && isUntypedPointer(from) && to.form === 'plain' ? step(1) : UNFIT;
}
