import { notes } from '../../diagnostics/catalogue/semantic-names';
import { rules } from '../../diagnostics/catalogue/semantic-rules';
import type { Expression, Name } from '../../syntax/tree';
import { hasUnknownMembers } from '../lookup/members';
import { ANY_NAME, lookup, mayHideNames, overloadsInScope, type Wanted } from '../lookup/names';
import { reportUndeclared } from '../lookup/report-name';
import { Context } from '../model/context';
import { isFreePascal, isJudgedByFpc, isLenient, switchesAt } from '../model/modes';
import type { Scope } from '../model/scope';
import type { PascalSymbol } from '../model/symbols';
import { looseValue, Trait, Value } from '../model/value';
import { memberValue, routineValue, symbolValue } from './symbol-values';

/** `whole` is the expression that the name stands for: itself, or the specialisation around it. */
export function checkName(
  context: Context,
  name: Name,
  whole: Expression,
  isCallee: boolean,
  wanted: Wanted = ANY_NAME,
): Value {
  return valueOfLookup(context, name, whole, isCallee, lookup(context, name.key, wanted), wanted);
}

export function valueOfLookup(
  context: Context,
  name: Name,
  whole: Expression,
  isCallee: boolean,
  symbol: PascalSymbol | undefined,
  wanted: Wanted,
): Value {
  if (!symbol) {
    reportUndeclared(context, name, wanted.arity);
    return looseValue(whole);
  }
  const scope = context.foundIn;
  if (symbol.kind === 'variable' && symbol.role === 'functionName')
    return checkFunctionName(context, scope!, symbol, name, isCallee);
  context.bind(name, symbol);
  if (scope && (scope.kind === 'self' || scope.kind === 'with' || scope.kind === 'members')) {
    if (liesBeyondUnknownSubject(context, scope)) return looseValue(whole);
    return memberValue(context, whole, name, symbol, implicitBase(context, scope, whole), undefined);
  }
  if (scope?.kind === 'implementation' && context.scope.isGeneric) checkReachOfGeneric(context, symbol, name);
  // In a form whose ancestor is unknown, `Close` and `Text` are likely its members, and not System's.
  if (
    !scope &&
    !isCallee &&
    symbol.kind !== 'constant' &&
    symbol.kind !== 'variable' &&
    isLikelyHidden(context, symbol)
  )
    return looseValue(whole);
  if (symbol.kind !== 'routine') return symbolValue(context, whole, symbol, isCallee);
  return routineValue(whole, {
    routines: overloadsInScope(context, name.key),
    name,
    through: 'nothing',
    receiver: undefined,
    typeArguments: undefined,
  });
}

/** Free Pascal compiles a generic's bodies again in each unit that specialises it, where these cannot be linked. */
function checkReachOfGeneric(context: Context, symbol: PascalSymbol, name: Name): void {
  if ((symbol.kind !== 'variable' && symbol.kind !== 'routine') || !isJudgedByFpc(switchesAt(name))) return;
  let { frame } = context.scope;
  while (frame?.outer) frame = frame.outer;
  let scope = frame?.routine?.scope;
  while (scope && scope.kind !== 'interface' && scope.kind !== 'implementation') scope = scope.parent;
  const isExported = symbol.kind === 'routine' && symbol.scope!.parent!.get(symbol.key) !== undefined;
  if (scope?.kind === 'interface' && !isExported)
    context.reportAbout(symbol, notes.declaredHere, rules.genericUsesPrivate, name, name.text);
}

/** Whether the way out to a scope passes a `with` whose subject may have any member. */
function liesBeyondUnknownSubject(context: Context, found: Scope): boolean {
  for (let scope: Scope | undefined = context.scope; scope && scope !== found; scope = scope.parent)
    if (scope.subject && hasUnknownMembers(scope.subject.type)) return true;
  return false;
}

/** Whether a unit's routine or simple type, named where a value is wanted, may be hidden by something unknown. */
function isLikelyHidden(context: Context, symbol: PascalSymbol): boolean {
  return mayHideNames(context) && !(symbol.kind === 'type' && (symbol.type.kind === 'structure' || symbol.arity));
}

/** Inside a function its name is the result or a new call, by the mode and by where it stands. */
function checkFunctionName(context: Context, scope: Scope, result: PascalSymbol, name: Name, isCallee: boolean): Value {
  const switches = switchesAt(name);
  const frame = scope.frame!;
  const isTarget = context.scope.frame!.statementStart === name;
  const isResult = !isCallee && (isTarget || isFreePascal(switches) || isLenient(switches));
  const outside = new Context(scope.parent!, scope.parentLimit + 1);
  const routine = isResult && (isTarget || !isLenient(switches)) ? undefined : lookup(outside, name.key, ANY_NAME);
  context.foundIn = outside.foundIn;
  const call = routine?.kind === 'routine' ? checkRoutineName(context, outside, name, routine) : undefined;
  if (call && !isResult) return call;
  context.bind(name, frame.routine);
  const value = new Value(name, result.type, Trait.Variable | (call ? Trait.Call : Trait.None));
  value.symbol = result;
  // With no dialect named, it may also be the routine itself, passed as a procedural value.
  value.group = call?.group;
  return value;
}

function checkRoutineName(context: Context, outside: Context, name: Name, routine: PascalSymbol): Value {
  context.bind(name, routine);
  const scope = outside.foundIn;
  if (scope?.kind === 'self')
    return memberValue(context, name, name, routine, implicitBase(context, scope, name), undefined);
  return routineValue(name, {
    routines: overloadsInScope(outside, name.key),
    name,
    through: 'nothing',
    receiver: undefined,
    typeArguments: undefined,
  });
}

/** What a member that is named alone belongs to: the subject of a `with`, `Self`, or the class. */
function implicitBase(context: Context, scope: Scope, node: Expression): Value {
  if (scope.subject) return scope.subject;
  const structure = scope.structure!;
  const { frame } = context.scope;
  const hasInstance = !frame || (frame.hasInstance && frame.owner === structure);
  return new Value(node, structure, hasInstance ? Trait.Variable : Trait.Type | Trait.Implicit);
}
