import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import { notes } from '../../diagnostics/catalogue/semantic-names';
import { keyOf } from '../../syntax/names';
import type { Call, Expression } from '../../syntax/tree';
import { type Candidate, chooseOverload, takes } from '../conversions/overloads';
import { signatureIn } from '../conversions/procedures';
import { findBreaches } from '../declarations/constraints';
import { checkSpecialized, specializeSignature } from '../declarations/generics';
import { inferTypeArguments } from '../declarations/inference';
import { callIntrinsic } from '../intrinsics/table';
import { memberLevels, methodOverloads } from '../lookup/members';
import { invokedType } from '../model/ancestry';
import { DEPENDENT, UNKNOWN, VARIANT } from '../model/builtin-types';
import type { Context } from '../model/context';
import { dialectAt, switchesAt } from '../model/modes';
import type { RoutineSymbol } from '../model/symbols';
import { describeSignature, typeName } from '../model/type-names';
import { isLoose } from '../model/type-queries';
import type { Type } from '../model/types';
import { inDoubt, looseValue, type RoutineGroup, Trait, Value } from '../model/value';
import { checkArguments, nearestCandidate, passArguments, passIndices, reportArgumentCount } from './arguments';
import { constructArray } from './array-constructors';
import { checkCast } from './casts';
import { checkLoosely, checkCallee, settle } from './check';
import { foldCall } from './folding';
import { reportNotCallable } from './operand-mistakes';
import { resultOf } from './symbol-values';

/** Checks a call whose callee a gap may hide or overload. If it does not hold, only its arguments are checked. */
function callInDoubt(
  context: Context,
  node: Expression,
  args: readonly Expression[],
  call: (tentative: Context) => Value,
): Value {
  if (context.withheld !== undefined) return call(context);
  const tentative = context.tentative();
  const value = call(tentative);
  if (tentative.withheld === 0) return value;
  checkLoosely(context, args);
  return looseValue(node);
}

export function checkCall(context: Context, node: Call): Value {
  const callee = checkCallee(context, node.callee);
  if (callee.is(Trait.Unsettled)) return callRoutines(context, node, callee.group!, node.args);
  if (!callee.gap || isLoose(callee.type)) return callValue(context, node, callee);
  return callInDoubt(context, node, node.args, (tentative) => callValue(tentative, node, callee));
}

function callValue(context: Context, node: Call, operand: Value): Value {
  const { args } = node;
  let callee = operand;
  if (callee.is(Trait.ArrayConstructor) && callee.type.kind === 'array')
    return constructArray(context, node, callee.type);
  if (callee.symbol?.kind === 'intrinsic') return callIntrinsic(context, node, callee.symbol, args);
  if (callee.is(Trait.Type) && args.length === 1) return checkCast(context, node, callee.type, args[0]);
  if (!callee.is(Trait.Type)) callee = settle(context, callee);
  const { type } = callee;
  if (type.kind === 'procedure' && !callee.is(Trait.Type)) return callProcedural(context, node, callee, args);
  if (!callee.is(Trait.Type) && invokedType(type)) return invoke(context, node, type);
  const mayBeLateBound = callee.is(Trait.LateBound) || isLoose(type);
  checkLoosely(context, mayBeLateBound ? args.filter(({ kind }) => kind !== 'missing') : args);
  if (callee.is(Trait.LateBound)) return new Value(node, VARIANT, callee.traits);
  if (isLoose(type)) return inDoubt(looseValue(node, type), callee.gap);
  if (args.some((argument) => argument.kind === 'missing')) return looseValue(node);
  if (callee.is(Trait.Type)) context.report(expressions.castTakesOne, node, typeName(type));
  else reportNotCallable(context, node, type);
  return looseValue(node);
}

/** An interface that descends from a `reference to` type is called as that, or by an `Invoke` of its own. */
function invoke(context: Context, node: Call, receiver: Type): Value {
  const own = methodOverloads(context, memberLevels(context, receiver), receiver, INVOKE);
  const candidates = [
    ...own.map((routine) => ({ routine, signature: routine.signature })),
    { routine: undefined, signature: invokedType(receiver)!.signature() },
  ];
  const chosen = passIndices(context, node, node.args, candidates, 'Invoke');
  return chosen ? resultValue(node, chosen.signature.result) : looseValue(node);
}

const INVOKE = keyOf('Invoke');

export function callProcedural(context: Context, node: Expression, callee: Value, args: readonly Expression[]): Value {
  if (callee.type.kind !== 'procedure') return looseValue(node);
  const candidate = { routine: undefined, signature: callee.type.signature(), isProcedural: true };
  const name = callee.symbol?.text ?? typeName(callee.type);
  const values = checkArguments(context, args, [candidate]);
  if (takes(candidate.signature, args.length)) passArguments(context, values, candidate, name);
  else reportArgumentCount(context, node, args, [candidate], name);
  return resultValue(node, candidate.signature.result);
}

const resultValue = (node: Expression, type: Type): Value => new Value(node, type, Trait.Call | Trait.InMemory);

/** Calls the best of a name's overloads. */
export function callRoutines(
  context: Context,
  node: Expression,
  group: RoutineGroup,
  args: readonly Expression[],
): Value {
  if (!group.gap) return callBest(context, node, group, args);
  return callInDoubt(context, node, args, (tentative) => callBest(tentative, node, group, args));
}

interface GenericCandidate extends Candidate {
  readonly typeArguments?: readonly Type[];
}

const isGeneric = ({ routine }: Candidate): boolean => routine!.arity > 0;
const hasLooseType = ({ type }: Value): boolean => isLoose(type);

/** Those that take that many arguments; with no number, all. */
function candidatesOf(group: RoutineGroup, count: number | undefined): GenericCandidate[] {
  const { routines, typeArguments } = group;
  const candidates: GenericCandidate[] = [];
  for (let index = 0; index < routines.length; index++) {
    const signature = signatureIn(group, routines[index]);
    if (count === undefined || takes(signature, count))
      candidates.push({ routine: routines[index], signature, typeArguments });
  }
  return candidates;
}

function bestOf(
  context: Context,
  { name }: RoutineGroup,
  candidates: readonly Candidate[],
  values: readonly Value[],
): Candidate {
  const choice = chooseOverload(context, candidates, values);
  if (!choice) return nearestCandidate(context, candidates, values);
  const { candidate, rival } = choice;
  if (rival) {
    const both = [candidate, rival].map(({ signature }) => describeSignature(candidate.routine!.text, signature));
    context.reportAbout(rival.routine!, notes.declaredHere, expressions.ambiguousCall, name, ...both);
  }
  return candidate;
}

function callBest(context: Context, node: Expression, group: RoutineGroup, args: readonly Expression[]): Value {
  if (context.extension) return context.extension.call(context, node, group, args);
  let candidates: Candidate[] = candidatesOf(group, args.length);
  const values = checkArguments(context, args, candidates);
  if (group.typeArguments) candidates = meetingConstraints(candidates, node, []);
  else if (candidates.some(isGeneric)) candidates = withoutTypeArguments(context, node, candidates, values);
  if (!candidates.length) {
    const all = candidatesOf(group, undefined);
    reportArgumentCount(context, node, args, all, group.routines[0].text);
    return uncertainResult(node, group, all, UNKNOWN);
  }
  const candidate: GenericCandidate =
    candidates.length > 1 ? bestOf(context, group, candidates, values) : candidates[0];
  const routine = candidate.routine!;
  context.bind(group.name, routine);
  const isPassed = passArguments(context, values, candidate, routine.text);
  checkRoute(context, group, routine);
  // The only routine of a name with written type arguments has been held to them where it was named.
  const isHeld = group.typeArguments && group.routines.length === 1;
  if (candidate.typeArguments && isPassed && !isHeld)
    checkSpecialized(context, routine, candidate.typeArguments, group.name);
  const loose = values.find(hasLooseType)?.type;
  if (!isPassed || loose) return uncertainResult(node, group, candidates, loose ?? UNKNOWN, !context.scope.frame);
  const isFoldable =
    group.through === 'nothing' && (context.stage.units.isSystem(routine.module) || routine.has('internconst'));
  const folded = isFoldable && foldCall(context, node, routine, values);
  if (folded) return folded;
  // A function that the compiler computes itself cannot stand as a statement.
  if (isFoldable && routine.keyword === 'function' && routine.has('internproc')) return new Value(node, routine.type);
  return resultValue(node, resultOf(group, routine, candidate.signature));
}

/** With no overload certain, the result has a type only when all of them agree. */
function uncertainResult(
  node: Expression,
  group: RoutineGroup,
  candidates: readonly Candidate[],
  otherwise: Type,
  mustBeConstant = false,
): Value {
  const types = new Set(candidates.map(({ routine, signature }) => resultOf(group, routine!, signature)));
  const [type] = types;
  const isCertain = types.size === 1 && !mustBeConstant && otherwise !== UNKNOWN;
  return isCertain ? resultValue(node, type) : looseValue(node, otherwise === DEPENDENT ? DEPENDENT : UNKNOWN);
}

/** Delphi infers a generic routine's type arguments; Free Pascal does not consider the routine. */
function withoutTypeArguments(
  context: Context,
  node: Expression,
  candidates: readonly Candidate[],
  values: readonly Value[],
): Candidate[] {
  const { dialect, features } = switchesAt(node);
  const infers = dialect.infersTypeArguments || features.implicitfunctionspecialization;
  const plain = candidates.filter(({ routine }) => !routine!.arity);
  const isInside = ({ routine }: Candidate): boolean => context.scope.frame?.routine === routine;
  if (!infers && context.stage.module.options.strict && !candidates.some(isInside)) {
    if (!plain.length) context.report(expressions.needsSpecialize, node, candidates[0].routine!.text);
    return plain.length ? plain : [...candidates];
  }
  const inferred = candidates
    .filter(({ routine }) => routine!.arity)
    .map(({ routine }) => {
      const typeArguments = inferTypeArguments(routine!, values);
      return { routine, signature: specializeSignature(routine!, typeArguments), typeArguments };
    });
  return [...plain, ...meetingConstraints(inferred, node, plain)];
}

/** A generic overload whose constraints the arguments break is no candidate, unless there is no other. */
function meetingConstraints(generics: GenericCandidate[], node: Expression, others: readonly Candidate[]): Candidate[] {
  if (generics.length + others.length < 2) return generics;
  const met = generics.filter(({ routine, typeArguments }) => !findBreaches(routine!, typeArguments!, node).length);
  return met.length + others.length > 0 ? met : generics;
}

/** An instance method needs an instance. */
function checkRoute(context: Context, { through, name, receiver }: RoutineGroup, routine: RoutineSymbol): void {
  if (through === 'inherited' && routine.has('abstract') && !dialectAt(name).callsAbstractAncestors)
    context.report(expressions.abstractCalled, name, routine.text);
  const lacksInstance = through === 'type' || through === 'classReference' || through === 'classSelf';
  if (!lacksInstance || routine.isClassMember || (receiver && isLoose(receiver))) return;
  if (routine.keyword !== 'constructor' || routine.owner?.flavor === 'object')
    context.report(expressions.needsInstance, name, routine.text);
}
