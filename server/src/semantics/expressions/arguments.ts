import { advised } from '../../diagnostics/catalogue/advice';
import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import { notes } from '../../diagnostics/catalogue/semantic-names';
import type { Argument, Message } from '../../diagnostics/diagnostic';
import type { Expression } from '../../syntax/tree';
import type { Span } from '../../text/span';
import { conversionAdvice } from '../conversions/advice';
import { UNFIT } from '../conversions/fit';
import { type Candidate, isByReference, rankArgument } from '../conversions/overloads';
import { matchingRoutine } from '../conversions/procedures';
import { rankBuiltIn } from '../conversions/rank';
import { INT64 } from '../model/builtin-types';
import type { Context } from '../model/context';
import { dialectAt, switchesAt, takesBareRoutines } from '../model/modes';
import { sizeOf } from '../model/sizes';
import type { VariableSymbol } from '../model/symbols';
import { typeName } from '../model/type-names';
import { isLoose, isOpenArray } from '../model/type-queries';
import type { Type } from '../model/types';
import { Trait, type Value } from '../model/value';
import { checkStringByReference, checkVariadic } from './argument-rules';
import { checkLoosely, checkOperand, settle } from './check';
import { checkRange, contrast, judgeOf, settleAs } from './coerce';
import { requireVariable } from './variables';

/** Checks arguments as far as can be done before an overload is chosen. */
export function checkArguments(
  context: Context,
  args: readonly Expression[],
  candidates: readonly Candidate[],
): Value[] {
  const values: Value[] = [];
  for (let index = 0; index < args.length; index++) {
    const node = args[index];
    const { kind } = node;
    if (kind === 'range' || (kind === 'formatted' && !candidates.length)) checkLoosely(context, [node]);
    const value = checkOperand(context, node);
    values.push(value.is(Trait.Unsettled) && mayStandForItself(candidates, index) ? value : settle(context, value));
  }
  return values;
}

/** Whether a routine's bare name may stand for itself as that argument, and not for a call. */
function mayStandForItself(candidates: readonly Candidate[], index: number): boolean {
  return (
    !candidates.length ||
    candidates.some(({ signature }) => {
      const type = signature.parameters[index]?.type;
      if (!type || isLoose(type)) return true;
      return (
        type.kind === 'procedure' || type.kind === 'untyped' || (type.kind === 'structure' && type.flavor === 'record')
      );
    })
  );
}

/** The candidate that gets furthest with these arguments: the one to report a mismatch against. */
export function nearestCandidate(
  context: Context,
  candidates: readonly Candidate[],
  args: readonly Value[],
): Candidate {
  if (candidates.length === 1) return candidates[0];
  const misfits = candidates.map(
    ({ signature: { parameters } }) =>
      args.filter((value, index) => parameters[index] && rankArgument(context, value, parameters[index]) === UNFIT)
        .length,
  );
  return candidates[misfits.indexOf(Math.min(...misfits))];
}

/** Passes each argument to its parameter. False when one does not fit; only the first such is reported. */
export function passArguments(context: Context, args: readonly Value[], candidate: Candidate, name: string): boolean {
  const { parameters, isDamaged } = candidate.signature;
  if (isDamaged || args.some(isMissing)) return false;
  for (let index = 0; index < args.length; index++) {
    if (index >= parameters.length) settle(context, args[index]);
    else if (!passArgument(context, args[index], parameters[index], candidate, name)) return false;
  }
  return true;
}

const isMissing = ({ type, node }: Value): boolean => isLoose(type) && node.kind === 'missing';

function passArgument(
  context: Context,
  operand: Value,
  parameter: VariableSymbol,
  candidate: Candidate,
  name: string,
): boolean {
  const to = parameter.type;
  // In Turbo Pascal a procedure's name, as an untyped argument, is its code.
  if (
    to.kind === 'untyped' &&
    operand.is(Trait.Unsettled) &&
    !hasValue(operand.type) &&
    takesBareRoutines(switchesAt(operand.node))
  )
    return true;
  const isRoutine = operand.group && to.kind === 'procedure';
  const value =
    isRoutine && rankArgument(context, operand, parameter) === UNFIT ? operand : settleAs(context, operand, to);
  const isReference = isByReference(parameter);
  if (isReference && !lendsElements(value, to) && !requireVariable(context, value, Trait.Referable)) return false;
  if (
    rankArgument(context, value, parameter) === UNFIT &&
    !(candidate.isProcedural && sharesStorage(context, value, to))
  ) {
    const lacksAt = to.kind === 'procedure' && value.is(Trait.Unsettled) && matchingRoutine(value.group!, to);
    if (lacksAt) report(context, candidate, expressions.needsAddressOperator, value.node, [lacksAt.text]);
    else
      report(judgeOf(context, value), candidate, mismatchMessage(value, parameter, name), value.node, [
        ...contrast(value, to),
        parameter.text,
        name,
      ]);
    return false;
  }
  if (to.kind === 'untyped' && !value.is(Trait.InMemory) && !isStoredText(value) && !value.group) {
    context.report(expressions.variableExpected, value.node);
    return false;
  }
  if (isReference) checkStringByReference(context, value, parameter, candidate, name);
  if (to.kind === 'array' && to.form === 'variadic') checkVariadic(context, value, candidate);
  if (value.constant !== undefined) checkRange(context, value, to);
  return true;
}

function mismatchMessage(value: Value, parameter: VariableSymbol, routineName: string): Message {
  if (isByReference(parameter)) return expressions.referenceTypeDiffers;
  // Pascal's `Int` takes a real, but whoever gives it text has Python's in mind.
  return advised(expressions.argumentType, conversionAdvice(value, routineName === 'Int' ? INT64 : parameter.type));
}

/** An open array refers to the elements, which can be changed though the array itself is no variable. */
function lendsElements(value: Value, to: Type): boolean {
  const { type } = value;
  return isOpenArray(to) && type.kind === 'array' && (type.form === 'dynamic' || value.is(Trait.Call));
}

/** Through a procedural value, Free Pascal passes by reference any variable that converts without changing its bits. */
function sharesStorage(context: Context, value: Value, to: Type): boolean {
  const { options } = context.stage.module;
  const isSameSize = value.type.kind === to.kind && sizeOf(value.type, options) === sizeOf(to, options);
  return (
    dialectAt(value.node).passesAlikeThroughProceduralValues && isSameSize && rankBuiltIn(context, value, to) !== UNFIT
  );
}

const hasValue = ({ kind }: Type): boolean => kind !== 'void' && kind !== 'routine';

/** A character constant is passed as a string of one. */
const isStoredText = ({ type, constant, elements }: Value): boolean =>
  elements !== undefined || (constant !== undefined && type.kind === 'char');

function report(context: Context, { routine }: Candidate, message: Message, span: Span, args: Argument[]): void {
  if (routine) context.reportAbout(routine, notes.declaredHere, message, span, ...args);
  else context.report(message, span, ...args);
}

export function reportArgumentCount(
  context: Context,
  node: Expression,
  args: readonly Expression[],
  candidates: readonly Candidate[],
  name: string,
): void {
  if (args.some((argument) => argument.kind === 'missing')) return;
  const gap = ({ signature: { required, parameters } }: Candidate): number =>
    Math.max(required - args.length, args.length - parameters.length);
  const nearest = candidates.reduce((best, candidate) => (gap(candidate) < gap(best) ? candidate : best));
  const { parameters } = nearest.signature;
  if (args.length > parameters.length)
    report(context, nearest, expressions.tooManyArguments, args[parameters.length], [
      name,
      parameters.length,
      args.length,
    ]);
  else
    report(context, nearest, expressions.tooFewArguments, endOfCall(node), [
      name,
      `${parameters[args.length].text}: ${typeName(parameters[args.length].type)}`,
    ]);
}

/** The closing bracket, where the missing argument belongs, or the name of a call without brackets. */
export function endOfCall(node: Expression): Span {
  if (node.kind === 'member') return node.name;
  return node.kind === 'call' || node.kind === 'index'
    ? { origin: node.origin, start: node.end - 1, end: node.end }
    : node;
}

/** Passes indices to an array property, as arguments to a routine. */
export function passIndices(
  context: Context,
  node: Expression,
  indices: readonly Expression[],
  candidates: readonly Candidate[],
  name: string,
): Candidate | undefined {
  const fitting = candidates.filter(
    ({ signature }) => indices.length >= signature.required && indices.length <= signature.parameters.length,
  );
  const values = checkArguments(context, indices, fitting);
  if (!fitting.length) {
    reportArgumentCount(context, node, indices, candidates, name);
    return undefined;
  }
  const candidate = nearestCandidate(context, fitting, values);
  passArguments(context, values, candidate, name);
  return candidate;
}
