import { rules } from '../../diagnostics/catalogue/semantic-rules';
import { keyOf, NO_NAME } from '../../syntax/names';
import type { Expression, Member, Name, Specialization } from '../../syntax/tree';
import { callResult } from '../conversions/procedural';
import { memberOfEnumeration } from '../declarations/enumerations';
import { checkSpecialized, specializeType } from '../declarations/generics';
import { resolveTypeArgument } from '../declarations/type-references';
import { gapBehind, gapInOwnFamily, unseenType } from '../lookup/doubt';
import { findInLevels, findMember, findTypeArgument, memberLevels } from '../lookup/members';
import { ANY_NAME, lookupQualifier, type Wanted } from '../lookup/names';
import { reportNoMember } from '../lookup/report-name';
import { findInUnit, overloadsInUnit } from '../lookup/unit-members';
import { invokedType } from '../model/ancestry';
import { DEPENDENT, POINTER, UNICODESTRING, VARIANT } from '../model/builtin-types';
import type { Context } from '../model/context';
import { dialectAt, switchesAt } from '../model/modes';
import type { PascalSymbol } from '../model/symbols';
import { defaultString, isLoose, isWideText } from '../model/type-queries';
import type { Type } from '../model/types';
import { inDoubt, looseValue, Trait, Value } from '../model/value';
import { arrayConstructor } from './array-constructors';
import { checkOperand, settle } from './check';
import { checkName, valueOfLookup } from './names';
import { memberValue, routineValue, symbolValue } from './symbol-values';

const INVOKE = keyOf('Invoke');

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
  const invoked = name.key === INVOKE ? invokedType(base.type) : undefined;
  if (invoked && !findMember(context, base.type, name.key, wanted)) return new Value(whole, invoked, Trait.InMemory);
  if (base.type.kind === 'procedure') base = callResult(base) ?? base;
  if (isLoose(base.type) || name.key === NO_NAME) {
    context.bindInDoubt(name, base.gap && unseenType('subject', target, base.gap));
    return inDoubt(looseValue(whole, name.key === NO_NAME ? undefined : base.type), base.gap);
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
  if (!member && type.kind === 'enum' && base.is(Trait.Type)) member = memberOfEnumeration(type, name.key);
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
  const added = context.extension?.absentMember(context, base, name, whole);
  if (added) return added;
  // The members of a variant are found when the program runs.
  if (base.type.kind === 'variant' && !base.is(Trait.Type))
    return new Value(whole, VARIANT, Trait.Variable | Trait.Call | Trait.LateBound);
  if (
    base.type.kind === 'structure' &&
    base.type.isTypeParameter &&
    dialectAt(name).constructsTypeParameters &&
    name.text.toLowerCase() === 'create'
  )
    return looseValue(whole, DEPENDENT);
  return (
    arrayConstructor(whole, base, name) ?? inDoubt(looseValue(whole), reportNoMember(context, base.type, name, base))
  );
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
  if (!symbol) return inDoubt(looseValue(whole), gapBehind(name));
  if (symbol.kind !== 'routine') return symbolValue(context, whole, symbol, isCallee);
  const overloads = overloadsInUnit(context, unit, name.key);
  const routines = overloads.length ? overloads : [symbol];
  return routineValue(whole, {
    routines,
    gap: gapInOwnFamily(routines),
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
  const args = node.args.map((argument) => resolveTypeArgument(context, argument));
  const { symbol, group } = generic;
  if (symbol?.kind === 'type') return new Value(node, specializeType(context, symbol, args, node), Trait.Type);
  if (!group) return generic;
  const routines = group.routines.filter((routine) => routine.arity === args.length);
  if (!routines.length) return looseValue(node);
  if (routines.length === 1) checkSpecialized(context, routines[0], args, node);
  return routineValue(node, { ...group, routines, typeArguments: args });
}
