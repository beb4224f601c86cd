import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import { notes } from '../../diagnostics/catalogue/semantic-names';
import type { Call, Expression } from '../../syntax/tree';
import { checkRange, describeValue } from '../expressions/coerce';
import { signatureIn } from '../conversions/procedures';
import { routinesOf } from '../declarations/implementations';
import { reportArgumentCount } from '../expressions/arguments';
import { callRoutines } from '../expressions/calls';
import { checkLoosely, checkCallee, checkOperand, settle } from '../expressions/check';
import { foldCall } from '../expressions/folding';
import { resultOf } from '../expressions/symbol-values';
import { requireVariable } from '../expressions/variables';
import { callIntrinsic } from '../intrinsics/table';
import { memberLevels } from '../lookup/members';
import { DEPENDENT } from '../model/builtin-types';
import type { Context } from '../model/context';
import type { RoutineSymbol } from '../model/symbols';
import { typeName } from '../model/type-names';
import { isLoose } from '../model/type-queries';
import type { RoutineSignature, Type } from '../model/types';
import { inDoubt, looseValue, type RoutineGroup, Trait, Value } from '../model/value';
import { checkAbcCast } from './casts';
import { IMPOSSIBLE, isSameType } from './conversions';
import { checkFormatted } from './formats';
import { checkLambda, checkLambdaAgainst, lambdaIn } from './lambdas';
import { extendedValue } from './members';
import { type Argument, type Attempt, bestOf, Trial } from './overloads';
import { INTEGER } from './simple-types';
import { convert } from './targets';

/** Overloads need no directive, and gather from every unit, or from every level of a type's members. */
function overloadsOf(context: Context, { routines, receiver, through }: RoutineGroup): RoutineSymbol[] {
  const { key } = routines[0];
  const further = receiver
    ? memberLevels(context, receiver).map((level) => level.members.get(key))
    : context.stage.units.find(key);
  const isClosed = through === 'inherited' || (receiver && routines[0].keyword === 'constructor');
  return [...new Set([...routines, ...(isClosed ? [] : further.flatMap(routinesOf))])];
}

function checkArgument(context: Context, written: Expression, signatures: readonly RoutineSignature[]): Argument {
  const [name, node] = written.kind === 'namedArgument' ? [written.name, written.value] : [undefined, written];
  const lambda = lambdaIn(node);
  if (lambda) return { node, name, lambda };
  if (node.kind === 'formatted') return { node, name, value: checkFormatted(context, node, signatures) };
  const value = checkOperand(context, node);
  const mayBeRoutine =
    value.is(Trait.Unsettled) &&
    signatures.some(({ parameters }) => parameters.some(({ type }) => type.kind === 'procedure')) &&
    !value.group!.routines.every(({ signature, arity }) => signature.parameters.length === 0 && arity > 0);
  return { node, name, value: mayBeRoutine ? value : settle(context, value) };
}

/** For a call that cannot be judged: its lambdas are still checked for their own mistakes. */
function passLoosely(context: Context, args: readonly Argument[]): void {
  for (const { lambda } of args) if (lambda) checkLambda(context, lambda, undefined);
}

function reportMisfit(context: Context, { routine, slots }: Attempt, value: Value, index: number, name: string): void {
  const { parameter, type } = slots[index];
  const message = parameter.mode === 'var' ? expressions.referenceTypeDiffers : expressions.argumentType;
  const args = [describeValue(value), typeName(type), parameter.text, name];
  if (routine) context.reportAbout(routine, notes.declaredHere, message, value.node, ...args);
  else context.report(message, value.node, ...args);
}

/** Only the first argument that does not fit is reported. */
function pass(context: Context, attempt: Attempt, args: readonly Argument[], name: string): void {
  const misfit = attempt.costs.indexOf(IMPOSSIBLE);
  args.forEach(({ lambda, value, name: label }, index) => {
    const { parameter, type } = attempt.slots[index];
    if (label) context.bind(label, parameter);
    if (lambda) checkLambdaAgainst(context, lambda, misfit < 0 || index <= misfit ? type : DEPENDENT);
    else if (index === misfit) reportMisfit(context, attempt, value!, index, name);
    else if (misfit >= 0) return;
    else if (parameter.mode === 'var') requireVariable(context, settle(context, value!), Trait.Referable);
    else if (value!.is(Trait.Unsettled)) convert(context, value!, type);
    else if (value!.constant !== undefined) checkRange(context, value!, type);
  });
}

/** With a loose argument no overload is certain, and the result has a type only when all that fit agree. */
function isCertain(attempts: readonly Attempt[], best: Attempt, args: readonly Argument[]): boolean {
  if (best.total === IMPOSSIBLE) return false;
  const hasLoose =
    args.some(({ value }) => value && isLoose(value.type)) ||
    attempts.some((each) => each !== best && each.total === best.total);
  return (
    !hasLoose ||
    attempts.every(
      ({ total, signature }) =>
        total > best.total + 8 * args.length || isSameType(signature.result, best.signature.result),
    )
  );
}

function folded(
  context: Context,
  node: Expression,
  routine: RoutineSymbol,
  args: readonly Argument[],
): Value['constant'] {
  const isFoldable = context.stage.units.isSystem(routine.module) && !routine.owner && args.length === 1;
  return isFoldable && args[0].value ? foldCall(context, node, routine, [args[0].value])?.constant : undefined;
}

export function callAbcRoutines(
  context: Context,
  node: Expression,
  group: RoutineGroup,
  written: readonly Expression[],
): Value {
  const extended = extendedValue(group);
  const routines = extended ? group.routines : overloadsOf(context, group);
  const all = routines.map((routine) => ({ routine, signature: signatureIn(group, routine) }));
  const signatures = all.map(({ signature }) => signature);
  const own = written.map((argument) => checkArgument(context, argument, signatures));
  const args = extended ? [{ node: extended.node, value: extended }, ...own] : own;
  const trial = new Trial(context, args);
  const attempts = routines.flatMap((routine) => trial.ofRoutine(group, routine) ?? []);
  const isDamaged = written.some(({ kind }) => kind === 'missing') || signatures.some((each) => each.isDamaged);
  if (isDamaged || attempts.length === 0) {
    if (!isDamaged)
      reportArgumentCount(
        context,
        node,
        args.map((argument) => argument.node),
        all,
        routines[0].text,
      );
    passLoosely(context, args);
    return looseValue(node);
  }
  const best = bestOf(attempts);
  const routine = best.routine!;
  context.bind(group.name, routine);
  pass(context, best, args, routine.text);
  if (!isCertain(attempts, best, args)) return looseValue(node);
  const type = resultOf(group, routine, best.signature);
  return new Value(node, type, Trait.Call | Trait.InMemory, folded(context, node, routine, args));
}

/** Calls what has a signature and is no routine: a procedural value, or the constructor that an auto class is given. */
export function callSignature(
  context: Context,
  node: Expression,
  signature: RoutineSignature,
  written: readonly Expression[],
  name: string,
): Value {
  const args = written.map((argument) => checkArgument(context, argument, [signature]));
  const attempt = new Trial(context, args).ofSignature(signature);
  if (attempt) pass(context, attempt, args, name);
  else {
    reportArgumentCount(context, node, written, [{ routine: undefined, signature }], name);
    passLoosely(context, args);
  }
  return new Value(node, signature.result, Trait.Call | Trait.InMemory);
}

/** The common intrinsics count in 64 bits, or in the fewest that do. */
const asInteger = ({ node, type, traits, constant }: Value, name: string): Value =>
  new Value(
    node,
    type.kind === 'integer' && !['Succ', 'Pred', 'Default'].includes(name) ? INTEGER : (type as Type),
    traits,
    constant,
  );

export function checkAbcCall(context: Context, node: Call): Value {
  const { args } = node;
  const operand = checkCallee(context, node.callee);
  const { symbol } = operand;
  if (operand.is(Trait.Unsettled)) return callRoutines(context, node, operand.group!, args);
  if (symbol?.kind === 'intrinsic' && symbol.text !== 'TypeOf')
    return asInteger(callIntrinsic(context, node, symbol, args), symbol.text);
  if (operand.is(Trait.Type) && args.length === 1 && !operand.gap)
    return checkAbcCast(context, node, operand.type, args[0]);
  const { type, gap } = operand.is(Trait.Type) ? operand : settle(context, operand);
  if (type.kind === 'procedure')
    return callSignature(context, node, type.signature(), args, symbol?.text ?? typeName(type));
  checkLoosely(
    context,
    args.filter(({ kind }) => kind !== 'missing'),
  );
  if (isLoose(type) || gap || symbol?.kind === 'intrinsic') return inDoubt(looseValue(node), gap);
  if (operand.is(Trait.Type)) context.report(expressions.castTakesOne, node, typeName(type));
  else context.report(expressions.notCallable, node.callee, typeName(type));
  return looseValue(node);
}
