import type { Structure } from './structure';
import type { Type } from './types';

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
