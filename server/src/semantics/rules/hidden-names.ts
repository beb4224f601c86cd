import { names, notes } from '../../diagnostics/catalogue/semantic-names';
import { keyOf, NO_NAME } from '../../syntax/names';
import { findInherited } from '../lookup/members';
import { ANY_NAME, pick } from '../lookup/names';
import { VOID } from '../model/builtin-types';
import { Context } from '../model/context';
import { dialectAt, switchesAt } from '../model/modes';
import { EVERYTHING, type Scope } from '../model/scope';
import type { Structure } from '../model/structure';
import type { PascalSymbol, RoutineSymbol } from '../model/symbols';
import { isInterface } from '../model/type-queries';

const RESULT = keyOf('Result');

// Outside Delphi's modes, and in Turbo objects always, a member's name cannot be given to a field of a descendant, nor
// to a local of a method. A parameter may have it where the mode has `duplicatelocals`.

function forbidsHiding(structure: Structure): boolean {
  if (!structure.node || structure.node.isExternal || structure.isHelper) return false;
  const dialect = dialectAt(structure.node);
  return structure.flavor === 'object' ? !dialect.hidesObjectMembers : !dialect.hidesClassMembers;
}

function reportHiding(context: Context, symbol: PascalSymbol, owner: Structure, limit: number): void {
  if (symbol.key === NO_NAME) return;
  const inside = new Context(owner.members);
  const member =
    pick(owner.members.get(symbol.key), limit, ANY_NAME) ?? findInherited(inside, owner, symbol.key, ANY_NAME);
  if (member)
    context.reportAbout(
      member,
      notes.firstDeclaredHere,
      names.hidesMember,
      symbol.name!,
      symbol.text,
      member.owner?.name ?? '',
    );
}

export function checkFieldNames(context: Context, structure: Structure): void {
  if (structure.parent && forbidsHiding(structure))
    for (const field of structure.fields()) reportHiding(context, field, structure, 0);
}

export function checkParameterNames(context: Context, method: RoutineSymbol): void {
  const { owner } = method;
  if (!owner || !forbidsHiding(owner) || switchesAt(method.declaration).features.duplicatelocals) return;
  // The first method of a name hides the inherited ones from its own parameters.
  const isFirst = owner.members.get(method.key) === method;
  for (const parameter of method.signature.parameters)
    if (!isFirst || parameter.key !== method.key) reportHiding(context, parameter, owner, method.order);
}

export function checkLocalNames(context: Context, scope: Scope): void {
  const { owner, outer } = scope.frame!;
  if (!owner || outer || !forbidsHiding(owner)) return;
  for (const local of scope.symbols) if (local.kind !== 'routine') reportHiding(context, local, owner, EVERYTHING);
}

/** A module's own name and those of its units are taken, except in Delphi's modes. */
export function checkModuleNames(context: Context, scope: Scope): void {
  const { units } = context.stage;
  if (units.switches.dialect.hidesUnitNames) return;
  for (const unit of units.allQualifiers()) {
    const symbol = unit.name && unit.unit && scope.get(unit.key);
    if (symbol && symbol.kind !== 'routine')
      context.reportAbout(unit, notes.firstDeclaredHere, names.namedAsModule, symbol.name!, symbol.text);
  }
}

/** A function's name, and `Result`, already mean its result. */
export function checkResultNames(context: Context, routine: RoutineSymbol): void {
  const switches = switchesAt(routine.declaration);
  if (
    routine.keyword !== 'function' ||
    switches.dialect.isUnion ||
    routine.has('external') ||
    isInterface(routine.owner ?? VOID)
  )
    return;
  for (const { key, text, name } of routine.signature.parameters) {
    const isTaken =
      key === routine.key
        ? switches.dialect.readsFunctionNameAsResult && !switches.features.duplicatelocals
        : switches.features.result && key === RESULT;
    if (isTaken) context.reportAbout(routine, notes.firstDeclaredHere, names.duplicate, name!, text);
  }
}
