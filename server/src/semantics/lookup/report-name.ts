import { notes, names } from '../../diagnostics/catalogue/semantic-names';
import { NO_NAME } from '../../syntax/names';
import type { Name } from '../../syntax/tree';
import type { Context } from '../model/context';
import { switchesAt } from '../model/modes';
import type { Scope } from '../model/scope';
import type { PascalSymbol } from '../model/symbols';
import { typeName } from '../model/type-names';
import type { Type } from '../model/types';
import { findHiddenMember, hasUnknownMembers } from './members';
import { mayHideNames } from './names';

function anyOfThatName(context: Context, name: Name): PascalSymbol | undefined {
  for (let scope: Scope | undefined = context.scope; scope; scope = scope.parent) {
    const symbol = scope.get(name.key);
    if (symbol) return symbol;
  }
  return context.stage.units.find(name.key)[0];
}

/** Says why a name was not found, unless another mistake may be the cause. */
export function reportUndeclared(context: Context, name: Name, arity = 0): void {
  context.bind(name, undefined);
  if (name.key === NO_NAME || mayHideNames(context)) return;
  const other = anyOfThatName(context, name);
  const hidden = context.scope.structure && findHiddenMember(context, context.scope.structure, name.key);
  const word = name.text.toLowerCase();
  if (hidden) reportHidden(context, name, hidden);
  else if ((other?.kind === 'type' || (other?.kind === 'routine' && arity > 0)) && other.arity !== arity) {
    const message =
      arity === 0 ? names.needsTypeArguments : other.arity === 0 ? names.notGeneric : names.typeArgumentCount;
    context.reportAbout(other, notes.declaredHere, message, name, name.text, other.arity, arity);
  } else if (other && arity > 0) context.reportAbout(other, notes.declaredHere, names.notGeneric, name, name.text);
  else if (
    other?.name &&
    other.module === context.stage.module &&
    other.name.origin.base + other.name.start > name.origin.base + name.start
  ) {
    context.reportAbout(other, notes.declaredHere, names.declaredLater, name, name.text);
  } else if (other) context.reportAbout(other, notes.declaredHere, names.notAType, name, name.text);
  else if (word === 'result' && context.scope.frame?.result && !switchesAt(name).features.result)
    context.report(names.resultNotInMode, name);
  else context.report(names.undeclared, name, name.text);
}

function reportHidden(context: Context, name: Name, member: PascalSymbol): void {
  context.bind(name, member);
  context.reportAbout(
    member,
    notes.declaredHere,
    names.notVisible,
    name,
    name.text,
    member.visibility,
    member.owner?.name ?? '',
  );
}

export function reportNoMember(context: Context, type: Type, name: Name): void {
  context.bind(name, undefined);
  if (name.key === NO_NAME || hasUnknownMembers(type)) return;
  const hasOwnMembers = type.kind === 'structure' || type.kind === 'classReference';
  // A unit that was not found may hold a helper.
  if (context.stage.units.hasMissing && !hasOwnMembers) return;
  const hidden = findHiddenMember(context, type, name.key);
  if (hidden) reportHidden(context, name, hidden);
  else if (type.declaration)
    context.reportAbout(type.declaration, notes.declaredHere, names.noMember, name, typeName(type), name.text);
  else context.report(names.noMember, name, typeName(type), name.text);
}
