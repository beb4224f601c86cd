import type { Switches } from '../../syntax/dialect';
import { switchesAt, takesBareRoutines } from '../model/modes';
import type { Structure } from '../model/structure';
import type { RoutineSymbol } from '../model/symbols';
import { isUntypedPointer } from '../model/type-queries';
import type { ProcedureType, RoutineSignature } from '../model/types';
import { type RoutineGroup, Trait, type Value } from '../model/value';
import { formNeededBy } from './captures';
import { equalSignatures, equalTypes } from './equality';
import { type Fit, step, UNFIT } from './fit';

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

type Form = ProcedureType['form'];

/** The forms that can hold a routine of each form, the nearest first. */
const HOLDERS: Readonly<Record<Form, readonly Form[]>> = {
  plain: ['plain', 'reference', 'nested'],
  method: ['method', 'reference'],
  nested: ['nested'],
  reference: ['reference'],
};

/** The same for Free Pascal's anonymous routines, by what they capture. */
const HOLDERS_OF_ANONYMOUS = {
  plain: ['plain', 'method', 'reference', 'nested'],
  method: ['method', 'reference', 'nested'],
  nested: ['reference', 'nested'],
};

/** Free Pascal's references also capture a nested routine. */
function holdersOf(routine: RoutineSymbol): readonly Form[] {
  const form = formOf(routine);
  return form === 'nested' && switchesAt(routine.declaration).features.functionreferences
    ? [form, 'reference']
    : HOLDERS[form];
}

function holdersOfValue({ node }: Value, form: Form): readonly string[] {
  if (node.kind === 'anonymousRoutine' && switchesAt(node).features.anonymousfunctions)
    return HOLDERS_OF_ANONYMOUS[formNeededBy(node)];
  return form === 'plain' ? [form, 'reference'] : HOLDERS[form];
}

const fitAmong = (holders: readonly string[], to: Form): Fit =>
  holders.includes(to) ? step(holders.indexOf(to)) : UNFIT;

/** Whether a class or an interface lists the reference among its ancestors. */
const invokes = (structure: Structure, reference: ProcedureType): boolean =>
  structure
    .lineage()
    .some(
      ({ heritage }) =>
        heritage.invokes.some((listed) => equalTypes(listed, reference)) ||
        heritage.interfaces.some((listed) => invokes(listed, reference)),
    );

/** The overload whose address suits a procedural type. */
export function matchingRoutine(group: RoutineGroup, to: ProcedureType): RoutineSymbol | undefined {
  const wanted = to.signature();
  return group.routines.find((routine) => {
    const signature = signatureIn(group, routine);
    const isConstructor = routine.keyword === 'constructor';
    return (
      holdersOf(routine).includes(to.form) &&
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
    if (routine) return fitAmong(holdersOf(routine), to.form);
    if (isBare || from.kind === 'procedure') return UNFIT;
  }
  if (from.kind === 'nil') return step(1);
  if (from.kind === 'structure') return to.form === 'reference' && invokes(from, to) ? step(2) : UNFIT;
  if (from.kind === 'procedure')
    return equalSignatures(from.signature(), to.signature())
      ? fitAmong(holdersOfValue(value, from.form), to.form)
      : UNFIT;

  return switches.features.pointertoprocvar && isUntypedPointer(from) && to.form === 'plain' ? step(1) : UNFIT;
}
