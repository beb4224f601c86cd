import { notes } from '../../diagnostics/catalogue/semantic-names';
import { rules } from '../../diagnostics/catalogue/semantic-rules';
import type { Expression, Name } from '../../syntax/tree';
import { gapBeforeSymbol, gapInOverloads, includeGapAt } from '../lookup/doubt';
import { ANY_NAME, lookup, overloadsInScope, type Wanted } from '../lookup/names';
import { reportUndeclared } from '../lookup/report-name';
import { Context } from '../model/context';
import type { Gap } from '../model/gap';
import { dialectAt } from '../model/modes';
import type { Scope } from '../model/scope';
import type { PascalSymbol } from '../model/symbols';
import { inDoubt, looseValue, Trait, Value } from '../model/value';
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
  if (!symbol) return inDoubt(looseValue(whole), reportUndeclared(context, name, wanted));
  const scope = context.foundIn;
  const gap = scope === context.scope ? undefined : gapBeforeSymbol(context, symbol);
  if (gap && !isCallee && isLikelyHidden(context, symbol, gap)) {
    context.bind(name, symbol);
    return inDoubt(looseValue(whole), gap);
  }
  if (symbol.kind === 'variable' && symbol.role === 'functionName')
    return checkFunctionName(context, scope!, symbol, name, isCallee);
  context.bind(name, symbol);
  if (scope?.opensMembers)
    return memberValue(context, whole, name, symbol, implicitBase(context, scope, whole), undefined, gap);
  if (scope?.kind === 'implementation' && context.scope.isGeneric) checkReachOfGeneric(context, symbol, name);
  if (symbol.kind === 'routine') return plainRoutine(context, name, whole, gap);
  if (symbol.kind === 'constant' && symbol.mayBeScoped) return inDoubt(looseValue(whole), includeGapAt(name));
  const value = symbolValue(context, whole, symbol, isCallee);
  return gap && (isCallee || value.type.kind === 'structure') ? inDoubt(value, gap) : value;
}

function plainRoutine(context: Context, name: Name, whole: Expression, hiding: Gap | undefined): Value {
  const routines = overloadsInScope(context, name.key);
  const gap = hiding ?? gapInOverloads(context, name, routines);
  return routineValue(whole, {
    routines,
    name,
    through: 'nothing',
    receiver: undefined,
    typeArguments: undefined,
    gap,
  });
}

/** Free Pascal compiles a generic's bodies again in each unit that specialises it, where these cannot be linked. */
function checkReachOfGeneric(context: Context, symbol: PascalSymbol, name: Name): void {
  if ((symbol.kind !== 'variable' && symbol.kind !== 'routine') || dialectAt(name).genericsSeeImplementation) return;
  let { frame } = context.scope;
  while (frame?.outer) frame = frame.outer;
  let scope = frame?.routine?.scope;
  while (scope && scope.kind !== 'interface' && scope.kind !== 'implementation') scope = scope.parent;
  const isExported = symbol.kind === 'routine' && symbol.scope!.parent!.get(symbol.key) !== undefined;
  if (scope?.kind === 'interface' && !isExported)
    context.reportAbout(symbol, notes.declaredHere, rules.genericUsesPrivate, name, name.text);
}

/**
 * Whether a symbol, named where a value is wanted, is as likely as not hidden by the gap: in a form whose ancestor is
 * unknown, `Close` and `Text` are its members and not System's. A structure keeps its type, for the sake of its members.
 */
function isLikelyHidden(context: Context, symbol: PascalSymbol, gap: Gap): boolean {
  if (symbol.kind === 'unit' || (symbol.kind === 'type' && symbol.arity)) return false;
  if (symbol.kind !== 'routine' && symbol.type.kind === 'structure') return false;
  if (gap.kind === 'subject') return true;
  return !context.foundIn && symbol.kind !== 'constant' && symbol.kind !== 'variable';
}

/** Inside a function its name is the result or a new call, by the mode and by where it stands. */
function checkFunctionName(context: Context, scope: Scope, result: PascalSymbol, name: Name, isCallee: boolean): Value {
  const { readsFunctionNameAsResult, readsFunctionNameAsCall } = dialectAt(name);
  const frame = scope.frame!;
  const isTarget = context.scope.frame!.statementStart === name;
  const isResult = !isCallee && (isTarget || readsFunctionNameAsResult);
  const outside = new Context(scope.parent!, scope.parentLimit + 1);
  const routine = isResult && (isTarget || !readsFunctionNameAsCall) ? undefined : lookup(outside, name.key, ANY_NAME);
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
  return plainRoutine(outside, name, name, undefined);
}

/** What a member that is named alone belongs to: the subject of a `with`, `Self`, or the class. */
function implicitBase(context: Context, scope: Scope, node: Expression): Value {
  if (scope.subject) return scope.subject;
  const structure = scope.structure!;
  const { frame } = context.scope;
  const hasInstance = !frame || (frame.hasInstance && frame.owner === structure);
  return new Value(node, structure, hasInstance ? Trait.Variable : Trait.Type | Trait.Implicit);
}
