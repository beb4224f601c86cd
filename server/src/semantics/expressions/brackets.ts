import { expressions } from '../../diagnostics/catalogue/semantic-expressions';
import type { Brackets, Expression } from '../../syntax/tree';
import { BRACKETS, BYTE, CHAR, EMPTY_SET } from '../model/builtin-types';
import type { Context } from '../model/context';
import { dialectAt, switchesAt, takesBareRoutines } from '../model/modes';
import { setType } from '../model/type-factory';
import { typeName } from '../model/type-names';
import { hostOf, isLoose, isOrdinal, sameOrdinalFamily } from '../model/type-queries';
import { looseValue, Trait, Value } from '../model/value';
import { called, check, checkOperand, settle } from './check';

const LARGEST_MEMBER = 255n;

export function checkBrackets(context: Context, node: Brackets): Value {
  const elements: Value[] = [];
  let members: Set<bigint> | undefined = new Set();
  for (const element of node.elements) {
    const bounds = element.kind === 'range' ? checkBounds(context, element.low, element.high) : undefined;
    const low = bounds?.[0] ?? checkElement(context, element);
    const high = bounds?.[1];
    elements.push(
      high
        ? new Value(
            element,
            isLoose(high.type) ? high.type : low.type,
            Trait.Range,
            high.constant === undefined ? undefined : low.constant,
          )
        : low,
    );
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
  reportRepeatedElement(context, elements);
  const element = type.kind === 'integer' ? BYTE : type.kind === 'char' ? CHAR : hostOf(type);
  const set = setType(undefined, element, element.high < 32n ? 4 : 32);
  context.annotate(node, set);
  return new Value(node, set, Trait.InMemory, constant);
}

export function reportRepeatedElement(context: Context, elements: readonly Value[]): void {
  if (elements.length < 2 || context.scope.isGeneric || dialectAt(elements[0].node).repeatsSetElements) return;
  const seen = new Set<Value['constant']>();
  for (const { constant, node, type } of elements) {
    // Letters beyond ASCII have no certain code.
    if (typeof constant !== 'bigint' || (type.kind === 'char' && constant > 127n)) continue;
    if (seen.has(constant)) return context.report(expressions.duplicateElement, node);
    seen.add(constant);
  }
}
