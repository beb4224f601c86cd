import type { Switches } from '../../syntax/dialect';
import { descendsFrom } from '../model/ancestry';
import type { Context } from '../model/context';
import type { Structure } from '../model/structure';
import { isDynamicArray, isInstance, isInterface, isLoose, isUntypedPointer, isZeroBased } from '../model/type-queries';
import type { ClassReferenceType, PointerType, Type } from '../model/types';
import type { Value } from '../model/value';
import { equalTypes, mayBeEither } from './equality';
import { EQUAL, type Fit, step, UNFIT } from './fit';
import { isCalledInVain } from './procedural';

/** Whether the class or an ancestor lists the interface itself, or where that will do, one that descends from it. */
export function implementsInterface(
  structure: Structure,
  wanted: Structure,
  how: 'itself' | 'orDescendant' = 'itself',
): boolean {
  return structure
    .lineage()
    .some((level) =>
      level.heritage.interfaces.some((listed) =>
        how === 'orDescendant' || level.isTypeParameter ? descendsFrom(listed, wanted) : equalTypes(listed, wanted),
      ),
    );
}

export function rankToStructure(context: Context, { type: from }: Value, to: Structure, switches: Switches): Fit {
  if (from.kind !== 'structure') {
    if (!isInstance(to)) return UNFIT;
    if (from.kind === 'nil') return step(1);
    // A reference to a routine is an interface.
    if (from.kind === 'procedure' && from.form === 'reference')
      return to.flavor === 'interface' && !to.parent && !to.isCorba ? step(3) : UNFIT;
    return switches.dialect.convertsPointersLoosely && isUntypedPointer(from) ? step(2) : UNFIT;
  }
  if (equalTypes(from, to)) return EQUAL;
  if (to.flavor === 'record') {
    if (isInterface(from)) return !from.isCorba && to === context.stage.units.systemType('TGuid') ? step(1) : UNFIT;
    return (from.original ?? from) === (to.original ?? to) ? EQUAL : UNFIT;
  }
  if (descendsFrom(from, to) || (from.isIncomplete && from.flavor !== 'record')) return step(3);
  return isInterface(to) && implementsInterface(from, to) ? step(2) : UNFIT;
}

export function rankToClassReference({ type: from }: Value, to: ClassReferenceType, switches: Switches): Fit {
  if (from.kind === 'nil') return step(1);
  if (from.kind !== 'classReference')
    return switches.dialect.convertsPointersLoosely && isUntypedPointer(from) ? step(2) : UNFIT;
  const [source, target] = [from.target(), to.target()];
  if (equalTypes(source, target)) return EQUAL;
  return source.kind === 'structure' && (descendsFrom(source, target) || source.isIncomplete) ? step(1) : UNFIT;
}

export function rankToPointer(value: Value, to: PointerType, switches: Switches): Fit {
  const { type: from, constant, group } = value;
  const target = to.target();
  const isUntyped = target.kind === 'untyped';
  const isWide = target.kind === 'char' && target.size === 2;
  const literalPenalty = isWide === switches.features.unicodestrings ? 0 : 1;
  switch (from.kind) {
    case 'nil':
      return isUntyped ? EQUAL : step(isWide ? 2 : 1);
    case 'pointer':
      return rankBetweenPointers(from.target(), target);
    case 'string':
      return constant !== undefined && (target.kind === 'char' || isLoose(target)) ? step(2 + literalPenalty) : UNFIT;
    case 'char':
      return constant !== undefined && target.kind === 'char' ? step(1 + literalPenalty) : UNFIT;

    case 'integer':
      return constant === 0n && switches.dialect.convertsPointersLoosely ? step(5) : UNFIT;
    case 'array':
      if (isZeroBased(from) && equalTypes(from.element, target)) return step(1);
      return isDynamicArray(from) && isUntyped && switches.dialect.convertsPointersLoosely ? EQUAL : UNFIT;
    case 'procedure':
      return !isCalledInVain(value) &&
        (isUntyped || switches.features.macprocvars) &&
        (from.form === 'plain' || (from.form === 'nested' && group && !switches.features.nestedprocvars))
        ? step(1)
        : UNFIT;
    default:
      return isUntyped && (from.kind === 'classReference' || isInstance(from)) ? step(2) : UNFIT;
  }
}

function rankBetweenPointers(source: Type, target: Type): Fit {
  if (equalTypes(source, target) || mayBeEither(source, target)) return EQUAL;
  if (target.kind === 'untyped') return step(source.kind === 'char' ? 2 : 1);
  if (source.kind === 'untyped') return step(target.kind === 'char' && target.size === 2 ? 2 : 1);
  return source.kind === 'structure' &&
    source.flavor !== 'record' &&
    (descendsFrom(source, target) || source.isIncomplete)
    ? step(1)
    : UNFIT;
}
