import { advice, advised } from '../../diagnostics/catalogue/advice';
import { statements } from '../../diagnostics/catalogue/semantic-statements';
import { keyOf } from '../../syntax/names';
import type { Expression, For, ForIn, InlineVariable, Statement } from '../../syntax/tree';
import { UNFIT } from '../conversions/fit';
import { isByReference } from '../conversions/overloads';
import { rank } from '../conversions/rank';
import { Binder } from '../declarations/binder';
import { hasGaps } from '../declarations/enumerations';
import { inferredType } from '../declarations/inference';
import { isFoundAtRunTime } from '../expressions/addresses';
import { called, check, checkOperand, settle } from '../expressions/check';
import { boundSeverity, coerce } from '../expressions/coerce';
import { commonTypeOf } from '../expressions/conditional';
import { applyOverloadedOperator } from '../expressions/overloaded';
import { findMember, hasUnknownMembers, memberLevels } from '../lookup/members';
import { ANY_NAME, lookup } from '../lookup/names';
import { DEPENDENT, UNKNOWN } from '../model/builtin-types';
import type { Context } from '../model/context';
import { dialectAt } from '../model/modes';
import { findDirective, type PascalSymbol } from '../model/symbols';
import { typeName } from '../model/type-names';
import { characterOf, isLoose, isOrdinal } from '../model/type-queries';
import type { Type } from '../model/types';
import { looseValue, Trait, Value } from '../model/value';
import { checkStatement, checkTarget, declareInline } from './statements';

export function checkLoopBody(context: Context, body: Statement, counter?: PascalSymbol): void {
  const frame = context.scope.frame!;
  frame.loopDepth++;
  if (counter) frame.counters.push(counter);
  checkStatement(context, body);
  if (counter) frame.counters.pop();
  frame.loopDepth--;
}

/** The counter, and the context of the body, which has it when the loop itself declares it. */
function checkCounter(context: Context, counter: Expression | InlineVariable, given: () => Type): [Value, Context] {
  if (counter.kind !== 'inlineVariable') return [checkTarget(context, counter), context];
  const inner = declareInline(new Binder(context.open('block')), counter, counter.type ? undefined : given());
  return [checkOperand(inner, counter.names[0]), inner];
}

export function checkFor(context: Context, node: For): void {
  const [from, to] = [check(context, node.from), check(context, node.to)];
  const [counter, inner] = checkCounter(context, node.counter, () => inferredType(from));
  let { type } = counter;
  if (!isOrdinal(type) && !isLoose(type)) {
    context.report(statements.counterNotOrdinal, counter.node, typeName(type));
    type = UNKNOWN;
  } else if (!isLoose(type) && !isSimpleVariable(context, counter))
    context.report(statements.counterNotSimple, counter.node);
  for (const bound of [from, to]) coerce(context, bound, type, boundSeverity(node));
  checkLoopBody(inner, node.body, counter.symbol?.owner ? undefined : counter.symbol);
}

/** Turbo Pascal also counts with a field or an element of a variable. */
function isSimpleVariable(context: Context, { symbol, node }: Value): boolean {
  const dialect = dialectAt(node);
  if (symbol?.kind === 'variable' && isByReference(symbol) && !dialect.countsWithReferences) return false;
  if (dialect.countsWithAnyVariable)
    return symbol?.kind !== 'property' && (dialect.countsWithReferences || !isFoundAtRunTime(node));
  if (symbol?.kind === 'variable' && (symbol.role === 'typedConstant' || symbol.isThreadVariable))
    return dialect.countsWithReferences;
  const declaredIn = symbol?.scope?.frame;
  if (declaredIn && declaredIn !== context.scope.frame) return false;
  return symbol?.kind === 'variable' && (symbol.role !== 'field' || symbol.isClassMember);
}

export function checkForIn(context: Context, node: ForIn): void {
  const operand = checkOperand(context, node.collection);
  const collection =
    operand.is(Trait.Type) && (isOrdinal(operand.type) || operand.type.kind === 'set')
      ? operand
      : called(settle(context, operand));
  const wanted = node.counter.kind === 'name' ? lookup(context, node.counter.key, ANY_NAME)?.type : undefined;
  const items = itemsOf(context, collection, wanted);
  const [counter, inner] = checkCounter(context, node.counter, () =>
    items.length ? commonTypeOf(context, items) : DEPENDENT,
  );
  items.every((item) => coerce(context, innermostItem(item, counter.type), counter.type));
  checkLoopBody(inner, node.body, counter.symbol?.owner ? undefined : counter.symbol);
}

/** A loop over an array of arrays may take the elements of any of its levels. */
function innermostItem(item: Value, wanted: Type): Value {
  let { type } = item;
  while (type.kind === 'array' && type.form === 'static' && wanted.kind !== 'array' && wanted.kind !== 'string')
    type = type.element;
  return type === item.type ? item : new Value(item.node, type);
}

/** A value for each kind of item that a collection gives. */
export function itemsOf(context: Context, collection: Value, wanted: Type | undefined): readonly Value[] {
  const { node, type, elements } = collection;
  if (isLoose(type)) return [looseValue(node, type)];
  if (collection.is(Trait.Type) && isOrdinal(type) && !hasGaps(type)) return [new Value(node, type)];
  const enumerators = [
    applyOverloadedOperator(context, node, undefined, 'enumerator', [collection]),
    findMember(context, type, keyOf('GetEnumerator'), ANY_NAME),
  ];
  const currents = enumerators.flatMap((enumerator) => (enumerator ? [currentOf(context, node, enumerator.type)] : []));
  if (currents.length)
    return [currents.find((current) => wanted && rank(context, current, wanted) !== UNFIT) ?? currents[0]];
  if (elements) return elements;
  if (type.kind === 'array' || type.kind === 'set')
    return type.element.kind === 'void' ? [] : [new Value(node, type.element)];
  if (type.kind === 'string' || type.kind === 'char') return [new Value(node, characterOf(type))];
  if (!hasUnknownMembers(type))
    context.report(
      advised(statements.notEnumerable, type.kind === 'integer' ? advice.countInLoop : undefined),
      node,
      typeName(type),
    );
  return [looseValue(node)];
}

export const canMoveNext = (member: PascalSymbol): boolean =>
  member.kind === 'routine' &&
  member.signature.required === 0 &&
  (member.type.kind === 'boolean' || isLoose(member.type));

function currentOf(context: Context, node: Expression, enumerator: Type): Value {
  if (hasUnknownMembers(enumerator)) return looseValue(node, isLoose(enumerator) ? enumerator : UNKNOWN);
  const members = memberLevels(context, enumerator).flatMap((level) => level.members.symbols);
  const marked = (kind: 'routine' | 'property'): PascalSymbol | undefined =>
    members.find(
      (member) =>
        (member.kind === 'routine' || member.kind === 'property') &&
        member.kind === kind &&
        findDirective(
          member.kind === 'routine' ? member.declaration.signature.directives : member.declaration.directives,
          'enumerator',
        ),
    );
  const named = (name: string): PascalSymbol | undefined => members.find(({ key }) => key === keyOf(name));
  const [moveNext, current] = [
    marked('routine') ?? members.find((member) => member.key === keyOf('MoveNext') && canMoveNext(member)),
    marked('property') ?? named('Current'),
  ];
  if (moveNext?.kind === 'routine' && current?.kind === 'property') return new Value(node, current.type);
  context.report(
    statements.enumeratorLacks,
    node,
    typeName(enumerator),
    moveNext?.kind === 'routine' ? 'Current' : 'MoveNext',
  );
  return looseValue(node);
}
