import { notes } from '../../diagnostics/catalogue/semantic-names';
import { rules } from '../../diagnostics/catalogue/semantic-rules';
import { NO_NAME } from '../../syntax/names';
import type { Expression, Member, Name, Specialization } from '../../syntax/tree';
import { checkConstraints } from '../declarations/constraints';
import { specializeType } from '../declarations/generics';
import { resolveType } from '../declarations/resolve-type';
import { findInLevels, findTypeArgument, hasUnknownMembers, memberLevels } from '../lookup/members';
import { ANY_NAME, lookup, lookupQualifier, mayHideNames, overloadsInScope, type Wanted } from '../lookup/names';
import { reportNoMember, reportUndeclared } from '../lookup/report-name';
import { findInUnit, overloadsInUnit } from '../lookup/unit-members';
import { DEPENDENT, POINTER, UNICODESTRING, VARIANT } from '../model/builtin-types';
import { Context } from '../model/context';
import { isFreePascal, isJudgedByFpc, isLenient, switchesAt } from '../model/modes';
import type { Scope } from '../model/scope';
import type { PascalSymbol } from '../model/symbols';
import { defaultString, hostOf, isLoose, isWideText } from '../model/type-queries';
import type { Type } from '../model/types';
import { looseValue, Trait, Value } from '../model/value';
import { arrayConstructor } from './array-constructors';
import { checkOperand, settle } from './check';
import { callResult } from './procedural';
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

function valueOfLookup(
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

/** Checks what stands before a dot, where a type or a unit may stand too. */
export function checkQualifier(context: Context, node: Expression): Value {
  if (node.kind !== 'name') return checkOperand(context, node);
  const symbol = lookupQualifier(context, node.key, ANY_NAME);
  const value = valueOfLookup(context, node, node, false, symbol, ANY_NAME);
  context.annotate(node, value.type);
  return value;
}

export function checkMember(
  context: Context,
  { target, name }: Member,
  whole: Expression,
  isCallee: boolean,
  wanted: Wanted = ANY_NAME,
): Value {
  let base = checkQualifier(context, target);
  if (base.symbol?.kind === 'unit') return checkUnitMember(context, base.symbol, name, whole, isCallee, wanted);
  if (base.is(Trait.Type) && isClosedHelper(context, base.type, name)) {
    context.report(rules.helperAsType, target, base.type.name);
    return looseValue(whole);
  }

  if (!base.is(Trait.Type | Trait.NeedsInstance)) base = settle(context, base);
  if (base.type.kind === 'procedure') base = callResult(base) ?? base;
  if (isLoose(base.type) || name.key === NO_NAME) {
    context.bind(name, undefined);
    return looseValue(whole, name.key === NO_NAME ? undefined : base.type);
  }
  const type = typeOfBase(base);
  let levels = memberLevels(context, type);
  let member = findInLevels(context, levels, type, name.key, wanted);
  if (
    !member &&
    type.kind === 'pointer' &&
    switchesAt(name).features.autoderef &&
    (type.target().kind === 'structure' || isLoose(type.target()))
  ) {
    base = new Value(target, type.target(), Trait.Variable);
    if (isLoose(base.type)) return looseValue(whole, base.type);
    levels = memberLevels(context, base.type);
    member = findInLevels(context, levels, base.type, name.key, wanted);
  }
  if (!member && type.kind === 'enum' && base.is(Trait.Type))
    member = hostOf(type).members.find(({ key }) => key === name.key);
  if (!member && base.is(Trait.Type)) member = findTypeArgument(context, type, name.key);
  if (!member) return checkAbsentMember(context, base, name, whole);
  context.bind(name, member);
  return memberValue(context, whole, name, member, base, levels);
}

/** Outside helpers, only a helper's constants and types can be named through it. */
function isClosedHelper(context: Context, type: Type, member: Name): boolean {
  if (type.kind !== 'structure' || !type.isHelper || context.scope.structure?.isHelper) return false;
  const kind = type.members.get(member.key)?.kind;
  return kind !== 'constant' && kind !== 'type';
}

/** A literal has the helpers of the type that it would be stored as. */
export function typeOfBase({ type, node }: Value): Type {
  if (type.kind === 'nil' || (type.kind === 'pointer' && node.kind === 'parenthesized' && !type.name)) return POINTER;
  return type.kind === 'string' && type.form === 'literal' ? literalHolder(type, node) : type;
}

function literalHolder(type: Type, node: Expression): Type {
  return isWideText(type) ? UNICODESTRING : defaultString(switchesAt(node));
}

function checkAbsentMember(context: Context, base: Value, name: Name, whole: Expression): Value {
  // The members of a variant are found when the program runs.
  if (base.type.kind === 'variant' && !base.is(Trait.Type))
    return new Value(whole, VARIANT, Trait.Variable | Trait.Call | Trait.LateBound);
  if (
    base.type.kind === 'structure' &&
    base.type.isTypeParameter &&
    switchesAt(name).modernDelphi &&
    name.text.toLowerCase() === 'create'
  )
    return looseValue(whole, DEPENDENT);
  const constructor = arrayConstructor(whole, base, name);
  if (!constructor) reportNoMember(context, base.type, name, base.node);
  return constructor ?? looseValue(whole);
}

function checkUnitMember(
  context: Context,
  unit: PascalSymbol & { kind: 'unit' },
  name: Name,
  whole: Expression,
  isCallee: boolean,
  wanted: Wanted,
): Value {
  if (name.text.toLowerCase() === 'string') return new Value(whole, defaultString(switchesAt(name)), Trait.Type);
  const symbol = findInUnit(context, unit, name, wanted);
  if (!symbol) return looseValue(whole);
  if (symbol.kind !== 'routine') return symbolValue(context, whole, symbol, isCallee);
  return routineValue(whole, {
    routines: overloadsInUnit(context, unit, name.key),
    name,
    through: 'nothing',
    receiver: undefined,
    typeArguments: undefined,
  });
}

export function checkSpecialization(context: Context, node: Specialization, isCallee: boolean): Value {
  const { target } = node;
  const wanted = { ...ANY_NAME, arity: node.args.length };
  const generic =
    target.kind === 'name'
      ? checkName(context, target, node, isCallee, wanted)
      : checkMember(context, target, node, isCallee, wanted);
  const args = node.args.map((argument) => resolveType(context, argument));
  const { symbol, group } = generic;
  if (symbol?.kind === 'type') return new Value(node, specializeType(context, symbol, args, node), Trait.Type);
  if (!group) return generic;
  const routines = group.routines.filter((routine) => routine.arity === args.length);
  if (!routines.length) return looseValue(node);
  if (routines.length === 1 && routines[0].signature) checkConstraints(context, routines[0].genericScope, args, node);
  return routineValue(node, { ...group, routines, typeArguments: args });
}
