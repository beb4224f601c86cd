import type { SourceFile } from '../../../text/source-file';
import type { Module } from '../../module';
import type { ModuleUses } from '../module-uses';
import type { UsedUnit } from '../used-units';
import { dimmed, type Warning } from '../warning';

const UNUSED = dimmed('unused-unit', 'Nothing from the unit `{0}` is used', 'Из модуля `{0}` ничего не используется');

/** These change how a program runs, but their shipped interfaces do not show it. */
const KNOWN_FOR_EFFECTS = /^(system\.)?(sysutils|crt|variants|cmem|cthreads|cwstring|heaptrc)$/i;
const SHOWS_EFFECTS =
  /^[ \t]*(initialization|finalization|class constructor)\b|\{\$(r|resource|l|link|linklib)\s+[^\s}]/im;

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
function hasEffects({ node, unit }: UsedUnit): boolean {
  if (KNOWN_FOR_EFFECTS.test(node.name.text)) return true;
  const { file } = unit;
  let known = effects.get(file);
  if (known?.version !== file.version) effects.set(file, (known = { version: file.version, has: findEffects(unit) }));
  return known.has;
}

function isUnused(uses: ModuleUses, used: UsedUnit): boolean {
  const { node, unit } = used;
  if (uses.partsUsing(unit) > 0 || uses.mayBeNamed(node.parts.at(-1)!.key)) return false;
  // A shipped interface that is not complete may declare any name that was not found.
  if (unit.options.partial && uses.mayName(() => true)) return false;
  const { scope } = unit.head();
  const ofHelpers = (scope.helpers ?? []).flatMap(({ type }) => (type.kind === 'structure' ? type.members : []));
  const levels = [scope, ...ofHelpers];
  return !uses.mayName((key) => levels.some((level) => level.get(key))) && !hasEffects(used);
}

export const unusedUnit: Warning = {
  messages: [UNUSED],
  compilerNames: '5023',
  example: `
    uses <!unused-unit Limits!>; begin end.
    //- limits.pas
    unit Limits; interface const Most = 9; implementation end.`,

  module: (uses) =>
    uses.units
      .filter((used) => isUnused(uses, used))
      .map(({ node: { name } }) => ({ message: UNUSED, span: name, args: [name.text] })),
};
