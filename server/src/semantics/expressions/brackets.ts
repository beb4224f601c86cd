import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import type { Dialect } from '../../syntax/dialects/row';
import type { Brackets, Expression } from '../../syntax/tree';
import { BRACKETS, BYTE, CHAR, EMPTY_SET, WIDECHAR } from '../model/builtin-types';
import type { Context } from '../model/context';
import { dialectAt, switchesAt, takesBareRoutines } from '../model/modes';
import { setType } from '../model/type-factory';
import { constantText, typeName } from '../model/type-names';
import { hostOf, isLoose, isOrdinal, sameOrdinalFamily } from '../model/type-queries';
import type { OrdinalType, Type } from '../model/types';
import { looseValue, Trait, Value } from '../model/value';
import { called, check, checkOperand, settle } from './check';
import { checkRange } from './coerce';

const LARGEST_MEMBER = 255n;

export function checkBrackets(context: Context, node: Brackets): Value {
  const elements: Value[] = [];
  let members: Set<bigint> | undefined = new Set();
  for (const element of node.elements) {
    const bounds = element.kind === 'range' ? checkBounds(context, element.low, element.high) : undefined;
    const low = bounds?.[0] ?? checkElement(context, element);
    const high = bounds?.[1];
    elements.push(high ? rangeValue(element, low, high) : low);
    const first = low.constant;
    const last = (high ?? low).constant;
    if (typeof first !== 'bigint' || typeof last !== 'bigint' || !isOrdinal(low.type)) members = undefined;
    else
      for (let member = first < 0n ? 0n : first; member <= last && member <= LARGEST_MEMBER; member++)
        members?.add(member);
  }
  const value = new Value(node, BRACKETS, Trait.InMemory, members);
  value.elements = elements;
  return value;
}

function rangeValue(node: Expression, low: Value, high: Value): Value {
  const value = new Value(
    node,
    isLoose(high.type) ? high.type : low.type,
    Trait.Range,
    high.constant === undefined ? undefined : low.constant,
  );
  rangeEnds.set(value, high);
  return value;
}

/** The upper bound of each range in brackets, whose value is otherwise its lower one. */
const rangeEnds = new WeakMap<Value, Value>();

function checkElement(context: Context, node: Expression): Value {
  const value = checkOperand(context, node);
  // It may be one of an array of procedural values.
  const mayBeAddress = value.is(Trait.Unsettled) && takesBareRoutines(switchesAt(node));
  return mayBeAddress ? value : settle(context, value);
}

function checkBounds(context: Context, from: Expression, to: Expression): [Value, Value] {
  const [low, high] = [check(context, from), check(context, to)];
  if (
    isLoose(low.type) ||
    isLoose(high.type) ||
    (isOrdinal(low.type) && isOrdinal(high.type) && sameOrdinalFamily(low.type, high.type))
  )
    return [low, high];
  context.report(
    isOrdinal(low.type) ? expressions.incompatible : expressions.ordinalExpected,
    isOrdinal(low.type) ? to : from,
    typeName(isOrdinal(low.type) ? high.type : low.type),
    typeName(low.type),
  );
  return [looseValue(from), looseValue(to)];
}

const MEMBER_TYPES: Partial<Record<Type['kind'], OrdinalType>> = { integer: BYTE, char: CHAR };

/** Brackets taken as a set, of the type that their elements give it. */
export function asSet(context: Context, value: Value): Value {
  const { node, constant } = value;
  const elements = value.elements!.map((element) => called(settle(context, element)));
  const loose = elements.find((element) => isLoose(element.type));
  if (loose) return looseValue(node, loose.type);
  const type = elements[0]?.type;
  if (!type) return new Value(node, EMPTY_SET, Trait.InMemory, constant);
  const odd = elements.find(
    (element) => !isOrdinal(element.type) || (isOrdinal(type) && !sameOrdinalFamily(element.type, type)),
  );
  if (odd || !isOrdinal(type)) {
    context.report(
      isOrdinal(odd!.type) ? expressions.incompatible : expressions.ordinalExpected,
      odd!.node,
      typeName(odd!.type),
      typeName(type),
    );
    return looseValue(node);
  }
  const element = MEMBER_TYPES[type.kind] ?? hostOf(type);
  checkSetMembers(context, elements, element);
  const set = setType(undefined, element, element.high < 32n ? 4 : 32);
  context.annotate(node, set);
  return new Value(node, set, Trait.InMemory, constant);
}

/** Holds the elements of brackets, taken as a set of `element`, to what a set can hold. */
export function checkSetMembers(context: Context, items: readonly Value[], element: Type): void {
  if (!items.length || context.scope.isGeneric) return;
  const dialect = dialectAt(items[0].node);
  for (const item of items) {
    const high = rangeEnds.get(item);
    for (const bound of high ? [item, high] : [item]) checkMember(context, bound, element, dialect);
  }
  if (!dialect.repeatsSetElements) reportRepeatedElement(context, items);
}

function checkMember(context: Context, value: Value, element: Type, dialect: Dialect): void {
  const { type, constant, node } = value;
  if (type === WIDECHAR && constant === undefined && !dialect.narrowsWideSetMembers)
    return context.report(expressions.incompatible, node, typeName(type), typeName(CHAR));
  if (typeof constant !== 'bigint' || !isOrdinal(element) || type.kind === 'char') return;
  if (type.kind === 'enum' && constant > LARGEST_MEMBER)
    context.add({
      message: expressions.outOfRange,
      span: node,
      args: [String(constant), 0, String(LARGEST_MEMBER)],
      severity: 'error',
    });
  else if (constant < 0n || constant > LARGEST_MEMBER) checkRange(context, value, element);
  // The compiler does not hold a member to the set's own range.
  else if (constant < element.low || constant > element.high) {
    const bounds = [element.low, element.high].map((bound) => constantText(bound, element));
    context.report(expressions.outOfRange, node, constantText(constant, type), ...bounds);
  }
}

function reportRepeatedElement(context: Context, items: readonly Value[]): void {
  const seen = new Set<bigint>();
  for (const item of items) {
    const [low, high] = [item.constant, (rangeEnds.get(item) ?? item).constant];
    // Letters beyond ASCII have no certain code.
    const last = item.type.kind === 'char' ? 127n : LARGEST_MEMBER;
    if (typeof low !== 'bigint' || typeof high !== 'bigint' || low < 0n) continue;
    for (let member = low; member <= high && member <= last; member++) {
      if (seen.has(member)) return context.report(expressions.duplicateElement, item.node);
      seen.add(member);
    }
  }
}
