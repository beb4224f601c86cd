import type { UnitName } from '../../syntax/tree';
import { symbolOf } from '../annotations';
import type { Module } from '../module';

export interface UsedUnit {
  readonly node: UnitName;
  readonly unit: Module;
}

const PROJECT_FILE = /\.(lpr|dpr|dpk)$/i;

/** The units that a module lists for their names. A project's main file lists units to have them built. */
export function listedUnits(module: Module): UsedUnit[] {
  const head = module.syntax.head();
  if (head.moduleKind === 'package' || PROJECT_FILE.test(module.file.path)) return [];
  return [head.uses, module.syntax.tail().uses]
    .flatMap((clause) => clause?.units ?? [])
    .flatMap((node) => {
      const symbol = symbolOf(node.name);
      const unit = symbol?.kind === 'unit' && !node.path ? symbol.unit : undefined;
      return unit && unit !== module ? [{ node, unit }] : [];
    });
}
