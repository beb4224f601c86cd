import { declarations } from '../../diagnostics/catalogue/semantic-declarations';
import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import { notes, names } from '../../diagnostics/catalogue/semantic-names';
import { NOT_ASCII } from '../../syntax/lexer/spellings';
import { NO_NAME } from '../../syntax/names';
import type { Name } from '../../syntax/tree';
import { endOf, fileOf, type Span, startOf } from '../../text/span';
import type { Context } from '../model/context';
import { isDelphi, switchesAt } from '../model/modes';
import type { Scope } from '../model/scope';
import type { PascalSymbol } from '../model/symbols';
import { typeName } from '../model/type-names';
import type { Type } from '../model/types';
import { findHiddenMember, hasUnknownMembers } from './members';
import { ANY_NAME, lookup, mayHideNames } from './names';

function anyOfThatName(context: Context, name: Name): PascalSymbol | undefined {
  for (let scope: Scope | undefined = context.scope; scope; scope = scope.parent) {
    const symbol = scope.get(name.key);
    if (symbol) return symbol;
  }
  return context.stage.units.find(name.key)[0];
}

function hiddenInScope(context: Context, name: Name): PascalSymbol | undefined {
  for (let scope: Scope | undefined = context.scope; scope; scope = scope.parent) {
    const hidden = scope.subject && findHiddenMember(context, scope.subject.type, name.key);
    if (hidden) return hidden;
  }
  return context.scope.structure && findHiddenMember(context, context.scope.structure, name.key);
}

/** Says why a name was not found, unless another mistake may be the cause. */
export function reportUndeclared(context: Context, name: Name, arity = 0): void {
  context.bind(name, undefined);
  // The parser has reported a letter that the mode lacks.
  const isMisspelt = NOT_ASCII.test(name.text) && !isDelphi(switchesAt(name));
  if (name.key === NO_NAME || isMisspelt || mayHideNames(context)) return;
  const other = anyOfThatName(context, name);
  const hidden = hiddenInScope(context, name);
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
  } else if (other?.kind === 'constant' && other.isResolving) context.report(declarations.cycle, name, name.text);
  else if (other) context.reportAbout(other, notes.declaredHere, names.notAType, name, name.text);
  else if (context.stage.units.qualifier(name.key)?.unit) context.report(expressions.unitIsNoValue, name, name.text);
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

/** After a half-typed `Item.`, the first name of the next line reads as the member. */
function startsNextStatement(context: Context, base: Span, name: Name): boolean {
  const isOnLaterLine = base.origin === name.origin && fileOf(name).lineStartAt(startOf(name)) > endOf(base);
  return (
    isOnLaterLine &&
    fileOf(base).slice(endOf(base), endOf(base) + 1) === '.' &&
    lookup(context, name.key, ANY_NAME) !== undefined
  );
}

export function reportNoMember(context: Context, type: Type, name: Name, base?: Span): void {
  context.bind(name, undefined);
  if (name.key === NO_NAME || hasUnknownMembers(type)) return;
  const hasOwnMembers = type.kind === 'structure' || type.kind === 'classReference';
  // A unit that was not found may hold a helper.
  if (context.stage.units.hasMissing && !hasOwnMembers) return;
  const hidden = findHiddenMember(context, type, name.key);
  if (hidden) reportHidden(context, name, hidden);
  else if (base && startsNextStatement(context, base, name))
    context.report(names.memberMissing, { origin: base.origin, start: base.end, end: base.end + 1 });
  else if (type.declaration)
    context.reportAbout(type.declaration, notes.declaredHere, names.noMember, name, typeName(type), name.text);
  else context.report(names.noMember, name, typeName(type), name.text);
}
