import type { Structure } from './structure';
import type { ProcedureType, Type } from './types';

export function descendsFrom(structure: Structure, ancestor: Type): boolean {
  return generationsTo(structure, ancestor) >= 0;
}

/** How many steps up the ancestor is; -1 when it is none. */
export function generationsTo(structure: Structure, ancestor: Type): number {
  let steps = 0;
  for (let level: Structure | undefined = structure; level; level = level.parent, steps++) {
    if (level === ancestor || level.isSameSpecialization(ancestor)) return steps;
  }
  return -1;
}

/** The `reference to` type that a value can be called as, through `Invoke`. */
export function invokedType(type: Type): ProcedureType | undefined {
  if (type.kind === 'procedure') return type.form === 'reference' ? type : undefined;
  if (type.kind !== 'structure' || type.flavor !== 'interface') return undefined;
  return type.lineage().flatMap((level) => level.heritage.invokes)[0];
}
