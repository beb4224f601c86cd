import type { UnitName } from '../../syntax/tree';
import type { SourceFile } from '../../text/source-file';
import { symbolOf } from '../annotations';
import type { Module } from '../module';

export interface UsedUnit {
  readonly node: UnitName;
  readonly unit: Module;
}

/** These change how a program runs, but their shipped interfaces do not show it. */
const KNOWN_FOR_EFFECTS = /^(system\.)?(sysutils|crt|variants|cmem|cthreads|cwstring|heaptrc)$/i;
const SHOWS_EFFECTS =
  /^[ \t]*(initialization|finalization|class constructor)\b|\{\$(r|resource|l|link|linklib)\s+[^\s}]/im;
const PROJECT_FILE = /\.(lpr|dpr|dpk)$/i;

const effects = new WeakMap<SourceFile, { readonly version: number; readonly has: boolean }>();

function findEffects(unit: Module): boolean {
  const { symbols } = unit.head().scope;
  // Conversion operators are used without a name, and a unit that declares nothing is there for what it uses.
  if (symbols.length === 0 || symbols.some((symbol) => symbol.kind === 'routine' && symbol.keyword === 'operator'))
    return true;
  // The search spares most large units a parse.
  if (SHOWS_EFFECTS.test(unit.file.text)) return true;
  return unit.syntax
    .tail()
    .blocks.some(({ current: { block } }) => block.kind === 'asm' || block.statements.length > 0);
}

/** Whether merely using the unit may do something. */
export function hasEffects({ node, unit }: UsedUnit): boolean {
  if (KNOWN_FOR_EFFECTS.test(node.name.text)) return true;
  const { file } = unit;
  let known = effects.get(file);
  if (known?.version !== file.version) effects.set(file, (known = { version: file.version, has: findEffects(unit) }));
  return known.has;
}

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
