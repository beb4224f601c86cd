import { advice, advised } from '../../diagnostics/catalogue/advice';
import { lexical } from '../../diagnostics/catalogue/lexical';
import { classes } from '../../diagnostics/catalogue/semantic-classes';
import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import { LARGEST_INTEGER } from '../../syntax/lexer/literal-values';
import type { Expression, NodeBase } from '../../syntax/tree';
import { conversionAdvice, literalFix } from '../conversions/advice';
import { UNFIT } from '../conversions/fit';
import { findConversionOperator } from '../conversions/operators';
import { formOf, matchingRoutine, rankToProcedure } from '../conversions/procedures';
import { rank } from '../conversions/rank';
import { symbolOf } from '../model/annotations';
import type { Context } from '../model/context';
import { dialectAt, switchesAt, takesBareRoutines } from '../model/modes';
import type { RoutineSymbol } from '../model/symbols';
import { constantText, describeSignature, typeName } from '../model/type-names';
import { isInterface, isLoose, isOpenArray, isOrdinal } from '../model/type-queries';
import type { Type } from '../model/types';
import { Trait, type Value } from '../model/value';
import { checkSetMembers } from './brackets';
import { settle } from './check';

/** What a value is, for a message. */
export function describeValue({ type, group, elements, traits, node }: Value): string {
  if (group && (type.kind === 'routine' || !(traits & Trait.Unsettled))) return describeRoutine(group.routines[0]);
  // Nobody thinks of `1` as a `ShortInt`.
  if (node.kind === 'integer' && type.kind === 'integer' && type.size <= 4) return 'Integer';
  if (elements) return `[${[...new Set(elements.map(describeValue))].slice(0, 3).join(', ')}]`;
  return typeName(type);
}

/** A value's type and the one that it does not suit. Namesakes from two units get their units' names. */
export function contrast(value: Value, to: Type): [found: string, wanted: string] {
  const [found, wanted] = [describeValue(value), typeName(to)];
  const [own, other] = [value.type, to].map(({ declaration }) => declaration?.module?.syntax.head().name?.name.text);
  return found === wanted && own && other && own !== other
    ? [`${own}.${found}`, `${other}.${wanted}`]
    : [found, wanted];
}

/** Whether it is a COM interface that has nothing to be found by. */
export const lacksGuid = (type: Type): boolean =>
  isInterface(type) &&
  !!type.node &&
  !type.node.guid &&
  !type.node.isForward &&
  !type.isCorba &&
  !type.module.options.interfaceOnly;

/** Where to report that these values do not suit: nowhere, if a gap may make one of them another than it seems. */
export const judgeOf = (context: Context, value: Value, other?: Value): Context =>
  value.gap || other?.gap ? context.tentative() : context;

/** Now that its use is known: a routine's name becomes the chosen overload's address, or a call. */
export function settleAs(context: Context, value: Value, to: Type): Value {
  const { group, elements } = value;
  if (!group && !elements && !value.is(Trait.Type)) return settle(context, value);
  if (group && to.kind === 'procedure' && rankToProcedure(value, to, switchesAt(value.node)) !== UNFIT) {
    context.bind(group.name, matchingRoutine(group, to) ?? group.routines[0]);
    context.annotate(value.node, to);
    return value;
  }
  const conversion = group && to.kind === 'structure' ? findConversionOperator(context, value, to) : undefined;
  const taken = conversion?.signature.parameters[0].type;
  if (taken?.kind === 'procedure') return settleAs(context, value, taken);
  if (group && isLoose(to) && takesBareRoutines(switchesAt(value.node))) return value;
  if (elements) {
    const element = to.kind === 'array' || to.kind === 'set' ? to.element : to;
    const items = elements.map((item) => settleAs(context, item, element));
    if (to.kind === 'set') checkSetMembers(context, items, element);
    else for (const item of items) checkRange(context, item, element);
    if (to.kind === 'array' || to.kind === 'set') context.annotate(value.node, to);
  }
  if (value.is(Trait.Type) && to.kind === 'structure' && to.flavor === 'record' && lacksGuid(value.type))
    context.report(classes.lacksGuid, value.node, value.type.name);
  return settle(context, value);
}

/** Converts a value to the type that its place demands. Undefined when it cannot be, which has been reported. */
export function coerce(context: Context, operand: Value, to: Type, outOfRange?: 'error'): Value | undefined {
  if (operand.group && to.kind === 'procedure' && rank(context, operand, to) === UNFIT) {
    reportWrongRoutine(context, operand, to);
    return undefined;
  }
  const value = settleAs(context, operand, to);
  if (rank(context, value, to) === UNFIT) {
    reportUnfit(judgeOf(context, value), value, to);
    return undefined;
  }
  if (isSlice(value) && !isOpenArray(to) && !isLoose(to)) context.report(expressions.sliceOutsideCall, value.node);
  if (value.constant === undefined) return value;
  if (exceedsFixedPoint(value, to)) context.report(expressions.overflow, value.node);
  checkRange(context, value, to, outOfRange);
  return value;
}

const isSlice = ({ type, node }: Value): boolean =>
  isOpenArray(type) && (node.kind === 'index' || node.kind === 'call');

/** `Comp` and `Currency` are 64-bit integers, the second in ten-thousandths. */
function exceedsFixedPoint({ constant }: Value, to: Type): boolean {
  if (typeof constant !== 'number' || to.kind !== 'real' || (to.form !== 'comp' && to.form !== 'currency'))
    return false;
  return Number.isFinite(constant) && Math.abs(constant) * (to.form === 'comp' ? 1 : 10_000) > 2 ** 63;
}

function reportUnfit(context: Context, value: Value, to: Type): void {
  const { node, type } = value;
  if (node.kind === 'real' && node.isWhole) return context.report(lexical.largeInteger, node, String(LARGEST_INTEGER));
  const message =
    type.kind === 'void'
      ? advised(expressions.noValue, callsRead(node) ? advice.readIntoArgument : undefined)
      : advised(expressions.incompatible, conversionAdvice(value, to));
  context.add({ message, span: node, args: contrast(value, to), fix: literalFix(value, to) });
}

function callsRead(node: Expression): boolean {
  const callee = node.kind === 'call' ? node.callee : node;
  const symbol = callee.kind === 'name' ? symbolOf(callee) : undefined;
  return symbol?.kind === 'intrinsic' && (symbol.text === 'Read' || symbol.text === 'ReadLn');
}

function reportWrongRoutine(context: Context, value: Value, to: Type): void {
  const {
    routines: [routine],
  } = value.group!;
  const lacksAt = value.is(Trait.Unsettled) && to.kind === 'procedure' && matchingRoutine(value.group!, to);
  if (lacksAt) context.report(expressions.needsAddressOperator, value.node, routine.text);
  else context.report(expressions.incompatible, value.node, describeRoutine(routine), typeName(to));
}

/** With all that can keep its address from suiting a procedural type. */
function describeRoutine(routine: RoutineSymbol): string {
  const { convention } = routine.signature;
  const form = { plain: '', method: ' of object', nested: ' is nested', reference: '' }[formOf(routine)];
  return `${describeSignature(routine.text, routine.signature)}${form}${convention && `; ${convention}`}`;
}

/** A constant outside its type's range is an error under `{$R+}` and in Delphi, and a warning elsewhere. */
export function checkRange(
  context: Context,
  { constant, type, traits, node }: Value,
  to: Type,
  outOfRange?: 'error',
): void {
  if (
    typeof constant !== 'bigint' ||
    // A cast has made it, as in `TAlign(-1)`.
    (type === to && traits & Trait.Static) ||
    !isOrdinal(to) ||
    !isOrdinal(type) ||
    (to.kind === 'boolean' && !to.host) ||
    (to.kind === 'char' && type.size > to.size)
  )
    return;
  if ((constant >= to.low && constant <= to.high) || context.scope.isGeneric) return;
  const switches = switchesAt(node);
  const isError = switches.rangeChecks || (!switches.dialect.toleratesEnumsOutOfRange && to.kind === 'enum');
  const args = [constantText(constant, type), constantText(to.low, to), constantText(to.high, to)];
  context.add({ message: expressions.outOfRange, span: node, args, severity: isError ? 'error' : outOfRange });
}

/** How bad it is when a loop's bound, or the neighbour of a constant, is out of range. */
export const boundSeverity = (node: NodeBase): 'error' | undefined =>
  dialectAt(node).toleratesBoundsOutOfRange ? undefined : 'error';
