import type { RoutineSymbol } from '../model/symbols';
import type { RoutineSignature, Type } from '../model/types';

/** The same for signatures whose parameters have identical types, unless one of these is unknown. */
function fingerprintOf({ parameters }: RoutineSignature): string {
  const keyOfType = (type: Type): number =>
    (type.kind === 'array' && !type.name ? type.element : type).declaration?.key ?? 0;
  return parameters.map(({ type }) => keyOfType(type)).join();
}

/** Routines of one name, grouped so that one with given parameters is found without trying them all. */
export class OverloadIndex {
  private readonly all = new Set<RoutineSymbol>();
  private readonly groups = new Map<string, Set<RoutineSymbol>>();
  private readonly ungrouped: RoutineSymbol[] = [];

  get size(): number {
    return this.all.size;
  }

  add(routine: RoutineSymbol): void {
    this.all.add(routine);
    this.ungrouped.push(routine);
  }

  delete(routine: RoutineSymbol): void {
    if (this.all.delete(routine) && this.groups.size)
      this.groups.get(fingerprintOf(routine.signature))?.delete(routine);
  }

  /** In the order of adding. */
  routines(): RoutineSymbol[] {
    return [...this.all];
  }

  /** A few of them, among which are all whose parameters have the very types of these. */
  like(signature: RoutineSignature): RoutineSymbol[] {
    for (const routine of this.ungrouped.splice(0)) {
      if (!this.all.has(routine)) continue;
      const fingerprint = fingerprintOf(routine.signature);
      this.groups.set(fingerprint, (this.groups.get(fingerprint) ?? new Set<RoutineSymbol>()).add(routine));
    }
    return [...(this.groups.get(fingerprintOf(signature)) ?? [])];
  }
}
